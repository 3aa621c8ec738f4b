import type {GraphEdges} from '../graph/read-edges.js';

/** The neighbours of node `i` are `nodes[starts[i]]` up to `nodes[starts[i + 1]]`. */
export interface Neighbours {
  starts: Int32Array;
  nodes: Int32Array;
}

/** Neighbours in either direction, since a crossing does not care for arrows. */
export function neighbourLists({
  order,
  sources,
  targets
}: GraphEdges['edges']): Neighbours {
  const starts = new Int32Array(order + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    starts[sources[edge] + 1]++;
    starts[targets[edge] + 1]++;
  }
  for (let node = 0; node < order; node++) starts[node + 1] += starts[node];

  const next = starts.slice();
  const nodes = new Int32Array(2 * sources.length);
  for (let edge = 0; edge < sources.length; edge++) {
    nodes[next[sources[edge]]++] = targets[edge];
    nodes[next[targets[edge]]++] = sources[edge];
  }
  return {starts, nodes};
}
