// How a graph reaches each contestant's process: 32-bit words, being the order, the size,
// the sources, the targets and the planted blocks, if any.
import {appendFileSync, readFileSync, writeFileSync} from 'node:fs';
import type {PlantedGraph} from '../planted.js';

export function writeGraphFile(path: string, {edges, planted}: PlantedGraph): void {
  writeFileSync(path, Int32Array.of(edges.order, edges.sources.length));
  for (const words of [edges.sources, edges.targets, planted])
    appendFileSync(path, new Uint8Array(new Int32Array(words).buffer));
}

export function readGraphFile(path: string): PlantedGraph {
  const {buffer, byteOffset, length} = readFileSync(path);
  const words = new Int32Array(buffer, byteOffset, length / Int32Array.BYTES_PER_ELEMENT);
  const [order, size] = words;
  const rest = words.subarray(2);
  return {
    planted: rest.subarray(2 * size),
    edges: {
      order,
      sources: rest.subarray(0, size),
      targets: rest.subarray(size, 2 * size)
    }
  };
}
