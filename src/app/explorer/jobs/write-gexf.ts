import {write} from 'graphology-gexf';
import type {Analysis} from '../model.js';
import {blockColor} from '../theme.js';
import {openSource} from './open-source.js';

/** The graph with all its own attributes, and the blocks, colours and places shown. */
export function writeGexf({source, blocks, placement}: Analysis): Blob {
  const graph = openSource(source);
  let node = -1;
  graph.updateEachNodeAttributes((_, attributes) => ({
    ...attributes,
    block: blocks.blockOf[++node],
    confidence: blocks.confidence?.[node],
    color: blockColor(blocks.blockOf[node], blocks.k),
    x: placement.x[node],
    y: placement.y[node]
  }));
  return new Blob([write(graph, {version: '1.3'})], {type: 'application/gexf+xml'});
}
