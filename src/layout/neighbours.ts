import type {GraphEdges} from '../graph/read-edges.js';
import {fromCoordinates} from '../linalg/sparse.js';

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
  const ends = new Int32Array(2 * sources.length).map(
    (_, i) => (i % 2 ? targets : sources)[i >> 1]
  );
  const otherEnds = ends.map((_, i) => ends[i ^ 1]);
  const {offsets, columns} = fromCoordinates(order, ends, otherEnds, null);
  return {starts: offsets, nodes: columns};
}
