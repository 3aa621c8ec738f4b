/** Cycle or hierarchy? A chain also fits a cycle, with a link to spare, so it wins a tie. */
import {MAX_K} from '../limits.js';
import {describe, type Finding} from './describe.js';
import {flowReturns} from './judge/links.js';
import {spreadOf} from './judge/merit.js';
import {SIGNIFICANCE} from './judge/significance.js';
import {toPartition} from './partition.js';
import {createScope, STRETCH, type Scope} from './scope.js';

export function isClosedCycle({isLinked, pValue}: Finding): boolean {
  return isLinked && pValue <= SIGNIFICANCE;
}

/** `hierarchy` is what `scope` describes. */
export function beatsHierarchy(
  cycle: Finding,
  scope: Scope,
  hierarchy: Finding
): boolean {
  const {network, most} = scope;
  const beats = ({best: {k, blocks}, merit, pValue}: Finding): boolean =>
    pValue > SIGNIFICANCE ||
    flowReturns(toPartition(network, blocks, k)) ||
    cycle.merit > merit + spreadOf(network, merit);
  if (!beats(hierarchy)) return false;
  // A noisy chain with more layers than were looked for can be wound round a cycle too.
  if ('cuts' in hierarchy.best || hierarchy.best.k < most - 2) return true;
  const layers = Math.min(STRETCH * most, MAX_K, network.order);
  return beats(describe(createScope({...scope, least: layers, most: layers})));
}
