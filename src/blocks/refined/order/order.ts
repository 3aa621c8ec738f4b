/** The other description of a network: a continuous order, with slices of it for blocks. */
import type {Estimate} from '../../../linalg/eigensolver.js';
import {blockSizes} from '../../flow.js';
import {obeying, refit} from '../fit/fit.js';
import {restsOnDirection} from '../judge/direction.js';
import {judge, type Verdict} from '../judge/judge.js';
import {sumsByBlock, toPartition, type Partition} from '../partition.js';
import type {Scope} from '../scope.js';
import type {Entry} from '../search/contest.js';
import {netFlowModes} from '../starts/modes.js';
import {toSectors} from '../starts/sectors.js';
import {heights, phases, type Levels} from './levels.js';
import {bestSlicings, cutAt, cutEvenly, type Slicing} from './slices.js';

export interface Order extends Levels, Partition, Verdict {
  cuts: number[];
  /** The length of a cycle's circle; Infinity for a hierarchy. */
  period: number;
  /** The blocks that a cycle's order is wound by. */
  wound?: Uint8Array;
}

/** The judge sees an order as this many thin slices. */
const FINE_SLICES = 48;

/** Under `'auto'`, the slices have to hold this share of the order's variance. */
const MOST_OF_IT = 0.93;

/** The fewest slices that say most of the order. */
function sliceUp({least, most}: Scope, slicings: Slicing[]): {k: number; cuts: number[]} {
  const k = slicings.findIndex(
    ({explained}, count) => count >= least && (explained >= MOST_OF_IT || count === most)
  );
  return {k, cuts: slicings[k].cuts};
}

/** Levels with their slices, and the way to find the levels again on other edges. */
interface Sliced extends Levels, Pick<Order, 'k' | 'cuts' | 'period' | 'wound'> {
  again: () => Levels;
}

/** Fixed nodes are pinned to the middle of their slice, and draw their neighbours along. */
function alongHierarchy(scope: Scope): Sliced {
  const free = scope.heights();
  const {k, cuts} = sliceUp(scope, scope.slicings());
  if (!scope.fixed)
    return {...free, k, cuts, period: Infinity, again: () => heights(scope)};
  const slices = cutAt(free.values, cuts);
  const sizes = blockSizes(slices, k);
  const middles = sumsByBlock(slices, k, free.values).map((total, b) => total / sizes[b]);
  const pins = Float64Array.from(scope.fixed, block =>
    block < 0 ? NaN : middles[block]
  );
  const again = (): Levels => heights(scope, pins);
  return {...again(), k, cuts, period: Infinity, again};
}

/** Without a fit to wind by, the net flow is cut into this many sectors, if k may be that. */
const SECTORS = 4;

/**
 * Direction alone cannot tell once round a cycle from several times, but likelihood can,
 * so the likeliest true cycle winds the springs. Failing one, the net flow does.
 */
function roundCycle(scope: Scope, fits: Entry[]): Sliced {
  const {least, most, fixed} = scope;
  const fit = fits
    .filter(({isReal, isWhole}) => isReal && isWhole)
    .sort((a, b) => b.likelihood - a.likelihood)
    .find(entry => restsOnDirection(scope, entry));
  const k = fit?.k ?? Math.min(Math.max(SECTORS, least), most);
  const sectors = (modes: Estimate[]): Uint8Array =>
    obeying(scope, scope, toSectors(scope, modes[0], k)).blocks;
  const wound = fit?.blocks ?? sectors(scope.netFlowModes());
  const levels = phases(scope, {k, blocks: wound});
  // Fixed nodes tie the slices to the blocks.
  const slices = fixed
    ? {k, cuts: Array.from({length: k - 1}, (_, cut) => cut + 1)}
    : sliceUp(scope, bestSlicings(levels.values, most));
  const again = (): Levels =>
    phases(scope, {
      k,
      blocks: fit ? refit(scope, fit) : sectors(netFlowModes(scope.network, scope.solver))
    });
  return {...levels, ...slices, period: k, wound, again};
}

/** `fits` are the blocks that it competes with, the best first. `mayWin` is the judge's. */
export function continuousOrder(
  scope: Scope,
  fits: Entry[],
  mayWin: (hopeful: Order) => boolean
): Order {
  const {network, pattern} = scope;
  const {again, ...sliced} =
    pattern === 'cyclic' ? roundCycle(scope, fits) : alongHierarchy(scope);
  const shown = toPartition(network, cutAt(sliced.values, sliced.cuts), sliced.k);

  const fine = Math.min(FINE_SLICES, network.order);
  const places = toPartition(network, cutEvenly(sliced.values, fine), fine);
  const placeAgain = (): Uint8Array => cutEvenly(again().values, fine);
  const toOrder = (verdict: Verdict): Order => ({...sliced, ...shown, ...verdict});
  const description = {pattern, places, placeAgain, shown, rival: fits[0].blocks};
  return toOrder(judge(scope, description, hopeful => mayWin(toOrder(hopeful))));
}
