import {DirectedGraph} from 'graphology';
import type {EdgeArrays} from '../src/blocks/types.js';

/** The arrays as a Graphology graph, keyed by index. A repeated pair stands once. */
export function toGraph({order, sources, targets, weights}: EdgeArrays): DirectedGraph {
  const graph = new DirectedGraph();
  for (let node = 0; node < order; node++) graph.addNode(node);
  for (let e = 0; e < sources.length; e++)
    graph.mergeEdge(sources[e], targets[e], weights ? {weight: weights[e]} : undefined);
  return graph;
}
