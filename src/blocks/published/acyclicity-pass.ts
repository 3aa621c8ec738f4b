import {fromCoordinates, transpose, type SparseMatrix} from '../../linalg/sparse.js';
import {shuffledIndices, type Random} from '../../random.js';
import {weightMatrix} from '../net-flow.js';
import type {EdgeArrays} from '../types.js';

/** A gain smaller than this share is rounding, and must not depend on the weights' unit. */
const ROUNDING = 1e-12;

/** The order is random within runs this long and between them, to spare the cache. */
const RUN = 2048;

/** `sums[b + 1]` gets a node's links with block b; it is valid for the three nearest b. */
function sumNearby(
  {offsets, columns, values}: SparseMatrix,
  blocks: Uint8Array,
  node: number,
  sums: Float64Array
): void {
  const own = blocks[node];
  sums[own] = sums[own + 1] = sums[own + 2] = 0;
  for (let e = offsets[node], end = offsets[node + 1]; e < end; e++)
    if (columns[e] !== node) sums[blocks[columns[e]] + 1] += values ? values[e] : 1;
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
  const sent = new Float64Array(k + 2);
  const received = new Float64Array(k + 2);

  function visit(node: number): void {
    sumNearby(out, blocks, node, sent);
    sumNearby(into, blocks, node, received);
    const own = blocks[node] + 1;
    const up = own < k ? received[own] - sent[own + 1] * (1 + ROUNDING) : 0;
    const down = own > 1 ? sent[own] - received[own - 1] * (1 + ROUNDING) : 0;
    if (up > 0 || down > 0) blocks[node] += up > down * (1 + ROUNDING) ? 1 : -1;
  }

  for (const run of shuffledIndices(Math.ceil(edges.order / RUN), random))
    for (const i of shuffledIndices(Math.min(RUN, edges.order - run * RUN), random))
      visit(run * RUN + i);
}
