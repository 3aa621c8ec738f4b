/** Cheap first guesses at the blocks. What they are cut from is computed once, for all k. */
import type {Estimate} from '../../../linalg/eigensolver.js';
import {rowSums} from '../../../linalg/sparse.js';
import {kMeans} from '../../k-means.js';
import {inFlowOrder} from '../../order/flow-order.js';
import {sliceUp} from '../order/order.js';
import {cutEvenly} from '../order/slices.js';
import {regroup, toPartition, toTable, type Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import type {Scope} from '../scope.js';
import {byLikeness, embed} from '../modes/modes.js';
import {patchwork} from './patchwork.js';
import {toSectors, wrapHeights} from '../modes/sectors.js';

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

type Start = () => Partition;

function hierarchies(scope: Scope, k: number): Start[] {
  const {network} = scope;
  const order = scope.heights();
  const narrowest = (values: Float64Array): Partition =>
    toPartition(network, sliceUp({least: k, most: k}, {...order, values}).blocks, k);
  return [
    () => toPartition(network, cutEvenly(order.values, k), k),
    // Levels tell only the ends of a long, noisy chain apart. Eigenvectors see its middle too.
    () => clusters(scope, embed(scope.walkModes(), k, false), k),
    // Both can put one branch of a tree above another. A node's own surplus cannot.
    () => narrowest(surplusOf(network)),
    () => narrowest(order.values),
    () => clusters(scope, embed(scope.netFlowModes(), Infinity, false), k)
  ];
}

function cycles(scope: Scope, k: number): Start[] {
  const {network} = scope;
  const {forest} = network;
  const sectors =
    (mode: Estimate): Start =>
    () =>
      toSectors(network, mode, k);
  const alike = byLikeness(scope.walkModes(), k);
  // A cycle that takes many steps to go round has a leading eigenvalue unlike e^(2πi/k).
  const leading = scope.walkModes().find(({value}) => value.im > 0);
  const first = [...new Set([alike[0], leading])].filter(mode => mode !== undefined);
  function byComponent(): Partition {
    const alongTree = toPartition(network, wrapHeights(forest, k), k);
    const starts = [alongTree, ...alike.map(mode => sectors(mode)())];
    return toPartition(network, patchwork(network, forest, starts), k);
  }
  return [
    ...(forest.componentCount > 1 ? [byComponent] : []),
    ...first.map(sectors),
    () => clusters(scope, embed(scope.walkModes(), k, true), k),
    () => toSectors(network, scope.netFlowModes()[0], k),
    ...alike
      .slice(0, k)
      .filter(mode => !first.includes(mode))
      .map(sectors)
  ];
}

/** The starts with k blocks from `first` to before `end`, the more promising kinds first. */
export function* startsFor(
  scope: Scope,
  k: number,
  first: number,
  end: number
): Generator<Partition> {
  const kinds = (scope.pattern === 'cyclic' ? cycles : hierarchies)(scope, k);
  for (const make of kinds.slice(first, end)) {
    scope.onStep();
    yield make();
  }
}
