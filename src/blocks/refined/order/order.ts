/** The other description of a network: a continuous order, with slices of it for blocks. */
import {refit, type Fit} from '../fit/fit.js';
import {judge, type Verdict} from '../judge/judge.js';
import {toPartition, type Partition} from '../partition.js';
import type {Scope} from '../scope.js';
import {heights, phases, wrapped, type Levels} from './levels.js';
import {bestSlicings, cutAt, cutEvenly} from './slices.js';

export interface Order extends Levels, Partition, Verdict {
  cuts: number[];
  /** The length of a cycle's circle; Infinity for a hierarchy. */
  period: number;
}

/** The judge sees an order as this many thin slices. */
const FINE_SLICES = 48;

/** Under `'auto'`, the slices have to hold this share of the order's variance. */
const MOST_OF_IT = 0.93;

/** A cycle's order is wound as `fit` is. */
export function continuousOrder(scope: Scope, fit: Fit): Order {
  const {network, pattern, least, most, onStep} = scope;
  function round(blocks: Uint8Array): Levels {
    const {values, converged} = phases(network, {k: fit.k, blocks}, onStep);
    return {values: wrapped(values, fit.k), converged};
  }
  const isCycle = pattern === 'cyclic';
  const levels = isCycle ? round(fit.blocks) : scope.heights();
  const slicings = isCycle ? bestSlicings(levels.values, most) : scope.slicings();
  const k = slicings.findIndex(
    ({explained}, count) => count >= least && (explained >= MOST_OF_IT || count === most)
  );
  const {cuts} = slicings[k];
  const shown = toPartition(network, cutAt(levels.values, cuts), k);

  const fine = Math.min(FINE_SLICES, network.order);
  const place = (): Uint8Array =>
    cutEvenly(
      (isCycle ? round(refit(scope, fit)) : heights(network, onStep)).values,
      fine
    );
  const verdict = judge(network, scope.folds(), {pattern, k: fine, place, shown});
  return {...levels, ...shown, ...verdict, cuts, period: isCycle ? fit.k : Infinity};
}
