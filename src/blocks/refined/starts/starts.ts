/** Cheap first guesses at the blocks. What they are cut from is computed once, for all k. */
import type {Estimate} from '../../../linalg/eigensolver.js';
import {rowSums} from '../../../linalg/sparse.js';
import {kMeans} from '../../k-means.js';
import {inFlowOrder} from '../../order/flow-order.js';
import {bestSlicings, cutAt, cutEvenly} from '../order/slices.js';
import {regroup, toPartition, toTable, type Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import type {Scope} from '../scope.js';
import {byLikeness, embed} from './modes.js';
import {patchwork} from './patchwork.js';
import {toSectors, wrapHeights} from './sectors.js';

/** A start need not be k-means at its best. */
const QUICK_K_MEANS = {restarts: 3, sampleSize: 300};

function clusters(
  {network, pattern, random}: Scope,
  columns: Float64Array[],
  k: number
): Partition {
  const blocks = new Uint8Array(
    kMeans(columns, Math.min(k, network.order), {...QUICK_K_MEANS, random})
  );
  const found = toPartition(network, blocks, k);
  const ids = Int32Array.from({length: k}, (_, block) => block);
  return regroup(found, inFlowOrder(ids, toTable(found), pattern), k);
}

/** From −1 to 1: how much more each node receives than it sends, as far as its edges show. */
function surplusOf({out, into}: Network): Float64Array {
  const sent = rowSums(out);
  return rowSums(into).map(
    (received, node) => (received - sent[node]) / (received + sent[node] + 1)
  );
}

function* hierarchies(scope: Scope, k: number): Generator<Partition> {
  const {network} = scope;
  const {values} = scope.heights();
  yield toPartition(network, cutEvenly(values, k), k);
  // Levels tell only the ends of a long, noisy chain apart. Eigenvectors see its middle too.
  yield clusters(scope, embed(scope.walkModes(), k, false), k);
  // Both can put one branch of a tree above another. A node's own surplus cannot.
  const surplus = surplusOf(network);
  yield toPartition(network, cutAt(surplus, bestSlicings(surplus, k)[k].cuts), k);
  yield toPartition(network, cutAt(values, scope.slicings()[k].cuts), k);
  yield clusters(scope, embed(scope.netFlowModes(), Infinity, false), k);
}

function* cycles(scope: Scope, k: number): Generator<Partition> {
  const {network} = scope;
  const forest = scope.forest();
  const sectors = (mode: Estimate): Partition => toSectors(scope, mode, k);
  const alike = byLikeness(scope.walkModes(), k);
  // A cycle that takes many steps to go round has a leading eigenvalue unlike e^(2πi/k).
  const leading = scope.walkModes().find(({value}) => value.im > 0);
  const first = new Set([alike[0], leading]);

  if (forest.componentCount > 1) {
    const alongTree = toPartition(network, wrapHeights(forest, k), k);
    yield toPartition(
      network,
      patchwork(network, forest, [alongTree, ...alike.map(sectors)]),
      k
    );
  }
  for (const mode of first) if (mode) yield sectors(mode);
  yield clusters(scope, embed(scope.walkModes(), k, true), k);
  yield sectors(scope.netFlowModes()[0]);
  for (const mode of alike.slice(0, k)) if (!first.has(mode)) yield sectors(mode);
}

/** Up to `count` starts with k blocks in flow order, the more promising kinds first. */
export function* startsFor(scope: Scope, k: number, count: number): Generator<Partition> {
  let made = 0;
  for (const start of (scope.pattern === 'cyclic' ? cycles : hierarchies)(scope, k)) {
    scope.onStep();
    yield start;
    if (++made >= count) return;
  }
}
