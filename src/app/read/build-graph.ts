import graphology from 'graphology';
import type {AbstractGraph, GraphConstructor} from 'graphology-types';
import {addEdge} from 'graphology-utils/add-edge.js';
import type {GraphArrays} from './graph-arrays.js';

// Under nodenext, Graphology's types take its default export for the whole module.
const Graph = graphology as unknown as GraphConstructor;

/** The Graphology graph of the narrowest type. It costs many times what the reading did. */
export function buildGraph(arrays: GraphArrays): AbstractGraph {
  const {keys, nodeAttributes, edges, multi} = arrays;
  const {sources, targets, undirected} = edges;
  const typeIfUndirected = undirected.includes(0) ? 'mixed' : 'undirected';
  const graph = new Graph({
    type: undirected.includes(1) ? typeIfUndirected : 'directed',
    multi
  });
  graph.replaceAttributes(arrays.attributes);
  keys.forEach((key, node) => graph.addNode(key, nodeAttributes[node]));
  edges
    .details()
    .forEach(({key, attributes}, edge) =>
      addEdge(
        graph,
        undirected[edge] === 1,
        key && !graph.hasEdge(key) ? key : null,
        keys[sources[edge]],
        keys[targets[edge]],
        attributes
      )
    );
  return graph;
}
