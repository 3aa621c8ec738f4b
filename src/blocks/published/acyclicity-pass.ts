import {inBatches} from '../../batch.js';
import {HEAP} from '../../kernels/workspace.js';
import {fromCoordinates, transpose, type SparseMatrix} from '../../linalg/sparse.js';
import {shuffledIndices, type Random} from '../../random.js';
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
  random: Random,
  onStep: () => void
): void {
  const {order, sources, targets, weights} = edges;
  const source = weights
    ? {values: new Float64Array(weights.length), at: (e: number) => weights[e]}
    : null;
  const out = fromCoordinates<Float64Array | null>(
    order,
    sources,
    targets,
    source,
    HEAP,
    onStep
  );
  const into = transpose(out, HEAP, onStep);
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

  const runs = shuffledIndices(Math.ceil(order / RUN), random);
  function visitRuns(first: number, end: number): void {
    for (const run of runs.subarray(first, end))
      for (const i of shuffledIndices(Math.min(RUN, order - run * RUN), random))
        visit(run * RUN + i);
  }
  inBatches(runs.length, 2 * sources.length, visitRuns, onStep);
}
