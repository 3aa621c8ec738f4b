import {fromCoordinates, transpose, type SparseMatrix} from '../../linalg/sparse.js';
import {shuffledIndices, type Random} from '../../random.js';
import {weightMatrix} from '../net-flow.js';
import type {EdgeArrays} from '../types.js';

/** A gain smaller than this share is rounding, and must not depend on the weights' unit. */
const ROUNDING = 1e-12;

/** Sums a node's links to the block before its own, to its own and to the one after. */
function sumNearby(
  {offsets, columns, values}: SparseMatrix,
  blocks: Uint8Array,
  node: number,
  sums: Float64Array
): void {
  sums[0] = sums[1] = sums[2] = 0;
  const before = blocks[node] - 1;
  for (let e = offsets[node]; e < offsets[node + 1]; e++) {
    const place = blocks[columns[e]] - before;
    if (place >= 0 && place < 3 && columns[e] !== node)
      sums[place] += values ? values[e] : 1;
  }
}

/** The paper's postprocessing: each node once moves one block if that raises C_A. */
export function raiseAcyclicity(
  edges: EdgeArrays,
  blocks: Uint8Array,
  k: number,
  random: Random
): void {
  const out: SparseMatrix = edges.weights
    ? weightMatrix(edges)
    : fromCoordinates(edges.order, edges.sources, edges.targets, null);
  const into = transpose(out);
  const sent = new Float64Array(3);
  const received = new Float64Array(3);

  for (const node of shuffledIndices(edges.order, random)) {
    sumNearby(out, blocks, node, sent);
    sumNearby(into, blocks, node, received);
    const up = blocks[node] < k - 1 ? received[1] - sent[2] * (1 + ROUNDING) : 0;
    const down = blocks[node] > 0 ? sent[1] - received[0] * (1 + ROUNDING) : 0;
    if (up > 0 || down > 0) blocks[node] += up > down * (1 + ROUNDING) ? 1 : -1;
  }
}
