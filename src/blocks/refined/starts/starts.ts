/** Cheap first guesses at the blocks. What they are cut from is computed once, for all k. */
import type {Estimate} from '../../../linalg/eigensolver.js';
import {argMax} from '../../../linalg/vector.js';
import {kMeans} from '../../k-means.js';
import {inFlowOrder} from '../../order/flow-order.js';
import {cutAt, cutEvenly} from '../order/slices.js';
import {regroup, toPartition, toTable, type Partition} from '../partition.js';
import type {Scope} from '../scope.js';
import {byLikeness, embed} from './modes.js';
import {patchwork} from './patchwork.js';
import {cutIntoSectors, wrapHeights} from './sectors.js';

/** A start need not be k-means at its best. */
const QUICK_K_MEANS = {restarts: 3, sampleSize: 300};

function clusters(
  {network, pattern, random}: Scope,
  columns: Float64Array[],
  k: number
): Partition {
  const blocks = new Uint8Array(kMeans(columns, k, {...QUICK_K_MEANS, random}));
  const found = toPartition(network, blocks, k);
  const ids = Int32Array.from({length: k}, (_, block) => block);
  return regroup(found, inFlowOrder(ids, toTable(found), pattern), k);
}

function* hierarchies(scope: Scope, k: number): Generator<Partition> {
  const {network} = scope;
  const {values} = scope.heights();
  yield toPartition(network, cutEvenly(values, k), k);
  // Levels tell only the ends of a long, noisy chain apart. Eigenvectors see its middle too.
  yield clusters(scope, embed(scope.walkModes(), k, false), k);
  yield toPartition(network, cutAt(values, scope.slicings()[k].cuts), k);
  yield clusters(scope, embed(scope.netFlowModes(), Infinity, false), k);
}

/** A harmonic goes round in strides of several sectors. This numbers them by the stride. */
function byHeaviestStride(sectors: Partition): Partition {
  const {k, weight} = sectors;
  const tours = Array.from({length: k - 1}, (_, i) =>
    Array.from({length: k}, (_, place) => (place * (i + 1)) % k)
  ).filter(tour => new Set(tour).size === k);
  const carried = tours.map(tour =>
    tour.reduce(
      (total, from, place) => total + weight[from * k + tour[(place + 1) % k]],
      0
    )
  );
  const tour = tours[argMax(carried)];
  return regroup(
    sectors,
    tour.map((_, block) => tour.indexOf(block)),
    k
  );
}

function* cycles(scope: Scope, k: number): Generator<Partition> {
  const {network} = scope;
  const forest = scope.forest();
  const sectors = ({re, im}: Estimate): Partition =>
    byHeaviestStride(toPartition(network, cutIntoSectors(re, im, k, forest), k));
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
  yield sectors(scope.netFlowModes()[0]);
  yield clusters(scope, embed(scope.walkModes(), k, true), k);
  for (const mode of alike.slice(0, k)) if (!first.has(mode)) yield sectors(mode);
}

/** Up to `count` starts with k blocks in flow order, the more promising kinds first. */
export function startsFor(scope: Scope, k: number, count: number): Partition[] {
  const starts: Partition[] = [];
  for (const start of (scope.pattern === 'cyclic' ? cycles : hierarchies)(scope, k)) {
    scope.onStep();
    if (starts.push(start) >= count) break;
  }
  return starts;
}
