/** Looks for the blocks with the most merit: from a few starts, from more, then by variations. */
import {likelihoodOf, SWEEPS} from '../fit/fit.js';
import type {Model} from '../fit/model.js';
import {gainsOf} from '../judge/gains.js';
import {afterPrice, meritOf, spreadOf} from '../judge/merit.js';
import type {Partition} from '../partition.js';
import type {Scope} from '../scope.js';
import {Contest, isBeyondDoubt, likeliestOfTied, type Entry} from './contest.js';
import {rankMoves} from './moves.js';

/** Directions are worth ln 2 at most, so no other start can add much to this. */
const AMPLE_MERIT = 0.5;

/** A smaller gain in log-likelihood, an edge, is the misfit that any large graph has. */
const NOTABLE_GAIN = 2e-4;

/**
 * Fits the starts, of any k, that promise most. Merit alone would overlook a long cycle, whose
 * rough start is beaten by its own harmonics, so as many again go by likelihood.
 */
function enterLeads(contest: Contest, kinds: number, count: number): Contest {
  const {network, pattern, least, mostGroups} = contest.scope;
  const leads = Array.from({length: mostGroups - least + 1}, (_, i) => least + i)
    .flatMap(k => contest.startsFor(k).slice(0, kinds))
    .map(make => {
      const start = make();
      const gains = gainsOf({pattern, ...start});
      const worth = afterPrice(network, pattern, meritOf(gains), start);
      return {start, worth, gain: gains.direction + gains.links};
    });
  for (const by of ['worth', 'gain'] as const)
    for (const {start} of leads.sort((a, b) => b[by] - a[by]).slice(0, count))
      contest.enter(start);
  return contest;
}

/** A fit or two. A hierarchy's come from its heights, and have no seed in them. */
export function firstFits(scope: Scope): Contest {
  const kinds = scope.pattern === 'cyclic' && !scope.isLarge ? 2 : 1;
  return enterLeads(new Contest(scope, SWEEPS.trial), kinds, 1);
}

/** A fit with the other kind of rates, and with blocks split or merged. */
function variations(scope: Scope, fit: Entry, varied: Entry[]): [Partition, Model][] {
  const {network, least, mostGroups, isLarge} = scope;
  const {model, k} = fit;
  // Where fits are cheap and this one is in doubt, some that promise no gain are refined too.
  const margin =
    isLarge || isBeyondDoubt(fit) ? NOTABLE_GAIN * network.totalWeight : -Infinity;

  const other = {...model, rateFor: model.rateFor === 'step' ? 'pair' : 'step'} as const;
  const gain = likelihoodOf(network, other, fit) - likelihoodOf(network, model, fit);

  const seen = (count: number): boolean => varied.some(old => old.k === count);
  const moves = rankMoves(scope, model, fit);
  const chosen = [
    ...(k > least && !seen(k - 1) ? moves(-1).slice(0, 1) : []),
    ...(k < mostGroups && !seen(k + 1) ? moves(1).slice(0, 1) : []),
    ...moves(0)
      .slice(0, isLarge ? 1 : 2)
      .filter(({gain}) => gain > margin)
  ];
  const moved = chosen.map((move): [Partition, Model] => [move.start(), model]);
  return gain > margin ? [...moved, [fit, other]] : moved;
}

/** Goes on from the first fits. Returns every distinct fit that was found, the best first. */
export function searchOn(contest: Contest): Entry[] {
  const {scope, entries} = contest;
  const {least, most, mostGroups, isLarge} = scope;
  if (!isLarge) contest.settle(entries.length);
  const isEnough = (): boolean =>
    isLarge && (isBeyondDoubt(contest.leader) || contest.leader.merit > AMPLE_MERIT);
  if (least < most && !isEnough()) enterLeads(contest, isLarge ? 2 : 3, isLarge ? 1 : 3);
  // Small networks have more local optima. A large one stops at a start that gains nothing.
  for (const make of contest.startsFor(contest.leader.k)) {
    if (isEnough()) break;
    const {leader} = contest;
    const entry = contest.enter(make());
    const isNoGain = entry === leader || (isLarge && entry && contest.leader === leader);
    if (isNoGain && leader.isReal && leader.isLinked) break;
  }

  // The leader is varied, unless one as good with as many blocks has been.
  const varied: Entry[] = [];
  for (let round = 0; round < 2 * mostGroups; round++) {
    const next = contest.leader;
    const isOld = varied.some(
      old =>
        old.k === next.k &&
        old.isLinked === next.isLinked &&
        next.merit <= old.merit + spreadOf(scope.network, old.merit) / 4
    );
    if (isOld || (!next.isReal && isLarge)) break;
    varied.push(next);
    for (const [start, model] of variations(scope, next, varied)) {
      contest.enter(start, model);
      if (isLarge && contest.leader.k !== next.k) break;
    }
  }
  if (isLarge) contest.settle(1);
  const {k, isReal, isLinked} = contest.leader;
  const alike = entries.filter(
    fit => fit.k === k && fit.isReal === isReal && fit.isLinked === isLinked
  );
  return [...new Set([likeliestOfTied(scope.network, alike), ...entries])];
}
