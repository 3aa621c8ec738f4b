import {MultiGraph} from 'graphology';
import type {AbstractGraph} from 'graphology-types';
import type {Network} from './model.js';

/** How many nodes or edges are added before the page gets its turn. */
const SLICE = 4000;

export function toNetwork(graph: AbstractGraph): Network {
  const keys = graph.nodes();
  const indexOf = new Map(keys.map((key, index) => [key, index]));
  const network: Network = {
    keys,
    labels: graph.mapNodes((key, {label}) => String(label ?? '') || key),
    sources: new Int32Array(graph.size),
    targets: new Int32Array(graph.size),
    undirected: new Uint8Array(graph.size),
    weights: []
  };
  graph.forEachEdge((_edge, {weight}, source, target, _from, _to, undirected) => {
    const edge = network.weights.push(weight) - 1;
    network.sources[edge] = indexOf.get(source) as number;
    network.targets[edge] = indexOf.get(target) as number;
    network.undirected[edge] = Number(undirected);
  });
  return network;
}

/** Fills the graph, and pauses after each slice. */
function* fill(graph: AbstractGraph, network: Network): Generator<void> {
  const {keys, sources, targets, undirected, weights} = network;
  for (let node = 0; node < keys.length; node++) {
    graph.addNode(keys[node]);
    if (node % SLICE === SLICE - 1) yield;
  }
  for (let edge = 0; edge < sources.length; edge++) {
    const add = undirected[edge] ? 'addUndirectedEdgeWithKey' : 'addDirectedEdgeWithKey';
    // An error names the edge by its key, so the key is its number in the file.
    graph[add](edge + 1, keys[sources[edge]], keys[targets[edge]], {
      weight: weights[edge]
    });
    if (edge % SLICE === SLICE - 1) yield;
  }
}

export function toGraph(network: Network): AbstractGraph {
  const graph = new MultiGraph();
  Array.from(fill(graph, network));
  return graph;
}

/** For the main thread, where clicks and keys must get through meanwhile. */
export async function toGraphInSlices(
  network: Network,
  signal: AbortSignal
): Promise<AbstractGraph> {
  const graph = new MultiGraph();
  const slices = fill(graph, network);
  while (!slices.next().done) {
    await new Promise(resume => setTimeout(resume));
    signal.throwIfAborted();
  }
  return graph;
}
