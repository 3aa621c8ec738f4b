import {
  forEachMirrored,
  fromCoordinates,
  simplify,
  transpose,
  type SparseMatrix
} from '../linalg/sparse.js';
import type {EdgeArrays} from './types.js';

/** 0.1 + 0.2 one way and 0.3 the other is no net flow. */
const ROUNDING = 1e-12;

export interface NetFlow extends EdgeArrays {
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

export function weightMatrix(edges: EdgeArrays): SparseMatrix<Float64Array> {
  const {order, sources, targets, weights} = edges;
  const values = new Float64Array(sources.length);
  return fromCoordinates(order, sources, targets, {values, at: e => weights?.[e] ?? 1});
}

/** (W − Wᵀ)₊: what is left of each link after its two directions cancel. */
export function netFlow(edges: EdgeArrays): NetFlow {
  const matrix = simplify(weightMatrix(edges));
  const {columns: targets, values: weights} = matrix;
  const sources = new Int32Array(targets.length);
  let size = 0;
  // Compacting in place is safe: it never writes ahead of the entry being read.
  forEachMirrored(matrix, transpose(matrix), (entry, source, back) => {
    const net = weights[entry] - back;
    if (net <= ROUNDING * back) return;
    sources[size] = source;
    targets[size] = targets[entry];
    weights[size++] = net;
  });
  return {
    order: edges.order,
    sources: sources.subarray(0, size),
    targets: targets.subarray(0, size),
    weights: weights.subarray(0, size)
  };
}

/** The net flow between blocks: the paper's G^B. */
export function netBlockFlow(
  {sources, targets, weights}: EdgeArrays,
  blocks: Int32Array,
  k: number
): NetFlow {
  return netFlow({
    order: k,
    sources: Int32Array.from(sources, node => blocks[node]),
    targets: Int32Array.from(targets, node => blocks[node]),
    weights
  });
}

/** The same from a k×k flow table. */
export function netTableFlow(flow: number[][]): NetFlow {
  const k = flow.length;
  const weights = flow.flat();
  return netFlow({
    order: k,
    sources: weights.map((_, cell) => Math.floor(cell / k)),
    targets: weights.map((_, cell) => cell % k),
    weights
  });
}
