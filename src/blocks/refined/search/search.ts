/** Looks for the blocks with the most merit: from a few starts, from more, then by variations. */
import {likelihoodOf} from '../fit/fit.js';
import type {Model} from '../fit/model.js';
import {gainsOf} from '../judge/gains.js';
import {afterPrice, meritOf, spreadOf} from '../judge/merit.js';
import {FEWEST_TRIES} from '../modes/modes.js';
import type {Partition} from '../partition.js';
import type {Scope} from '../scope.js';
import {Contest, isBeyondDoubt, type Entry} from './contest.js';
import {rankMoves} from './moves.js';
import {startsFor} from './starts.js';

/** How many kinds of start, and how many fits, come before the search proper. */
const FIRST_STARTS = 2;

/** A smaller gain in log-likelihood, an edge, is the misfit that any large graph has. */
const NOTABLE_GAIN = 2e-4;

/**
 * The starts of every k, those that promise most first. Merit alone would overlook a long
 * cycle, whose rough start is beaten by its own harmonics, so every other goes by likelihood.
 */
function byPromise(scope: Scope, kinds: number): Partition[] {
  const {network, pattern, least, mostGroups} = scope;
  const leads = Array.from({length: mostGroups - least + 1}, (_, i) => least + i)
    .flatMap(k => [...startsFor(scope, k, 0, kinds)])
    .map(start => {
      const gains = gainsOf({pattern, ...start});
      const worth = afterPrice(network, meritOf(gains), start);
      return {start, worth, gain: gains.direction + gains.links};
    });
  const [byWorth, byGain] = (['worth', 'gain'] as const).map(by =>
    leads.toSorted((a, b) => b[by] - a[by])
  );
  return byWorth.flatMap(({start}, i) => [start, byGain[i].start]);
}

/** A fit or two: enough to tell whether blocks have a chance against the order. */
export function firstFits(scope: Scope): Contest {
  const contest = new Contest(scope);
  const starts =
    scope.least < scope.most
      ? new Set(byPromise(scope, FIRST_STARTS).slice(0, FIRST_STARTS))
      : startsFor(scope, scope.most, 0, FIRST_STARTS);
  for (const start of starts) {
    contest.enter(start);
    if (isBeyondDoubt(contest.leader)) break;
  }
  return contest;
}

/** A fit under other models, and with blocks split or merged. */
function variations(scope: Scope, fit: Entry): [Partition, Model][] {
  const {network, least, mostGroups, tries} = scope;
  const {model, k} = fit;
  // With tries to spare, some that promise no gain are refined too.
  const margin = tries > FEWEST_TRIES ? -Infinity : NOTABLE_GAIN * network.totalWeight;

  const current = likelihoodOf(network, model, fit);
  const models = [
    {...model, byDegree: !model.byDegree},
    {...model, rateFor: model.rateFor === 'step' ? 'pair' : 'step'} as const
  ].filter(other => likelihoodOf(network, other, fit) > current + margin);

  const moves = rankMoves(scope, model, fit);
  const chosen = [
    ...moves(0)
      .slice(0, 2)
      .filter(({gain}) => gain > margin),
    ...(k > least ? moves(-1).slice(0, 1) : []),
    ...(k < mostGroups ? moves(1).slice(0, 1) : [])
  ];
  return [
    ...models.map((other): [Partition, Model] => [fit, other]),
    ...chosen.map((move): [Partition, Model] => [move.start(), model])
  ];
}

/** Goes on from the first fits. Returns every distinct fit that was found, the best first. */
export function searchOn(contest: Contest): Entry[] {
  const {scope, entries} = contest;
  const {least, most, mostGroups, tries} = scope;
  const isLarge = tries === FEWEST_TRIES;
  if (least < most && !isLarge)
    for (const start of new Set(byPromise(scope, 2 * FIRST_STARTS).slice(0, tries)))
      contest.enter(start);
  // Once a start has led to the same blocks again, the rest would too. On a large network,
  // so would they once a true pattern leaves no node in doubt.
  if (!isLarge || !isBeyondDoubt(contest.leader))
    for (const start of startsFor(
      scope,
      contest.leader.k,
      least < most ? 0 : FIRST_STARTS,
      tries + 2
    ))
      if (contest.enter(start)) break;

  // A cycle with a block too many is open, yet one merge from the answer. So the worthiest
  // fit is varied as well as the leader, unless one as good with as many blocks has been.
  const varied: Entry[] = [];
  const isNew = ({k, merit, isLinked}: Entry): boolean =>
    !varied.some(
      old =>
        old.k === k &&
        old.isLinked === isLinked &&
        merit <= old.merit + spreadOf(scope.network, old.merit) / 4
    );
  for (let round = 0; round < 2 * mostGroups; round++) {
    const worthiest = entries.reduce((a, b) => (b.worth > a.worth && b.isReal ? b : a));
    const next = [contest.leader, worthiest].find(isNew);
    if (!next || (!next.isReal && isLarge)) break;
    varied.push(next);
    for (const [start, model] of variations(scope, next)) contest.enter(start, model);
  }
  return entries;
}
