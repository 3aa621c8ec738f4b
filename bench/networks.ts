import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {DirectedGraph} from 'graphology';
import type {EdgeArrays} from '../src/blocks/types.js';
import {readEdges} from '../src/graph/read-edges.js';

/** Real networks may not be redistributed, so they live outside the repository. */
export const DATA_FOLDER =
  process.env.BLOCKS_DATA ?? fileURLToPath(new URL('../../shared/data', import.meta.url));

export function hasNetwork(name: string, folder = DATA_FOLDER): boolean {
  return existsSync(join(folder, name, 'edges.tsv'));
}

function readTable(path: string): Record<string, string>[] {
  const [header, ...rows] = readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter(line => line !== '')
    .map(line => line.split('\t'));
  return rows.map(row => Object.fromEntries(header.map((name, i) => [name, row[i]])));
}

function withNumbers(row: Record<string, string>): Record<string, string | number> {
  return Object.fromEntries(
    Object.entries(row).map(([name, text]) => [
      name,
      text === '' || Number.isNaN(Number(text)) ? text : Number(text)
    ])
  );
}

/** Reads `nodes.tsv` (key, attributes) and `edges.tsv` (source, target, perhaps weight). */
export function loadNetwork(name: string, folder = DATA_FOLDER): DirectedGraph {
  const graph = new DirectedGraph();
  for (const {key, ...rest} of readTable(join(folder, name, 'nodes.tsv')))
    graph.addNode(key, withNumbers(rest));
  for (const {source, target, ...rest} of readTable(join(folder, name, 'edges.tsv')))
    graph.addEdge(source, target, withNumbers(rest));
  return graph;
}

export function loadEdges(name: string): EdgeArrays {
  return readEdges(name, loadNetwork(name)).edges;
}

export function hasCorpus(name: string): boolean {
  return existsSync(join(DATA_FOLDER, `${name}.json`));
}

/** Reads an array of small networks, each as edge arrays. */
export function loadCorpus(name: string): EdgeArrays[] {
  const corpus: EdgeArrays[] = JSON.parse(
    readFileSync(join(DATA_FOLDER, `${name}.json`), 'utf8')
  );
  return corpus.map(({order, sources, targets, weights}) => ({
    order,
    sources,
    targets,
    weights
  }));
}
