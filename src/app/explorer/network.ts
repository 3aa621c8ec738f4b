import {MultiGraph} from 'graphology';
import type {AbstractGraph} from 'graphology-types';
import type {AttributeValue, Network} from './model.js';

/** Each takes a cell for every node, and a file may give every node names of its own. */
const MAX_ATTRIBUTES = 200;

function toValue(value: unknown): AttributeValue {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (value === undefined || value === null || value === '') return null;
  if (value instanceof Date) return value.toJSON();
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function attributesOf(graph: AbstractGraph): Network['attributes'] {
  const columns: Network['attributes'] = new Map();
  let node = 0;
  graph.forEachNode((_key, attributes) => {
    for (const [name, given] of Object.entries(attributes)) {
      const value = name === 'label' ? null : toValue(given);
      if (value === null) continue;
      if (!columns.has(name) && columns.size < MAX_ATTRIBUTES)
        columns.set(name, new Array<AttributeValue>(graph.order).fill(null));
      const column = columns.get(name);
      if (column) column[node] = value;
    }
    node++;
  });
  return columns;
}

export function toNetwork(graph: AbstractGraph): Network {
  const keys = graph.nodes();
  const indexOf = new Map(keys.map((key, index) => [key, index]));
  const network: Network = {
    keys,
    labels: graph.mapNodes((key, {label}) => String(label ?? '') || key),
    attributes: attributesOf(graph),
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

export function toGraph(network: Network): AbstractGraph {
  const {keys, sources, targets, undirected, weights} = network;
  const graph = new MultiGraph();
  for (const key of keys) graph.addNode(key);
  for (let edge = 0; edge < sources.length; edge++) {
    const add = undirected[edge] ? 'addUndirectedEdgeWithKey' : 'addDirectedEdgeWithKey';
    // An error names the edge by its key, so the key is its number in the file.
    graph[add](edge + 1, keys[sources[edge]], keys[targets[edge]], {
      weight: weights[edge]
    });
  }
  return graph;
}
