/** Looks for the blocks that the judge likes best: from starts, then by variations. */
import {likelihoodOf, modelFor} from '../fit/fit.js';
import type {Model} from '../fit/model.js';
import {gainsInSample} from '../judge/judge.js';
import {afterPrice, meritOf} from '../judge/merit.js';
import type {Partition} from '../partition.js';
import type {Scope} from '../scope.js';
import {FEWEST_TRIES} from '../starts/modes.js';
import {startsFor} from '../starts/starts.js';
import {Contest, isBeyondDoubt, type Entry} from './contest.js';
import {rankMoves} from './moves.js';

/** Starts that are looked at, for each k, before any is refined. */
const KINDS_A_K = 4;

/**
 * The starts, of any k, that promise most. Merit alone would overlook a long cycle, whose
 * rough start is beaten by its own harmonics, so half of them go by likelihood.
 */
function leadsOverAllK(scope: Scope): Partition[] {
  const {network, least, most} = scope;
  const leads = Array.from({length: most - least + 1}, (_, i) => least + i)
    .flatMap(k => [...startsFor(scope, k, Math.min(KINDS_A_K, scope.tries - 1))])
    .map(start => {
      const gains = gainsInSample(network, scope, start);
      return {
        start,
        worth: afterPrice(network, meritOf(gains), start),
        gain: gains.direction + gains.links
      };
    });
  const best = (by: 'worth' | 'gain'): Partition[] =>
    leads
      .sort((a, b) => b[by] - a[by])
      .slice(0, scope.tries / 2)
      .map(({start}) => start);
  return [...new Set([...best('worth'), ...best('gain')])];
}

/** The leader under other models, and with blocks split or merged. */
function variations(scope: Scope, leader: Entry, margin: number): [Partition, Model][] {
  const {network, least, most, tries} = scope;
  const {model, k} = leader;
  // With tries to spare, some that promise no gain are refined too.
  const spare = Math.floor(tries / 4);

  const current = likelihoodOf(network, model, leader);
  const models = [
    {...model, byDegree: !model.byDegree},
    {...model, rateFor: model.rateFor === 'step' ? 'pair' : 'step'} as const
  ].filter(other => spare > 0 || likelihoodOf(network, other, leader) > current + margin);

  const moves = rankMoves(scope, model, leader);
  const chosen = [
    ...moves(0)
      .slice(0, 2)
      .filter(({gain}) => spare > 0 || gain > margin),
    ...(k > least ? moves(-1).slice(0, 1) : []),
    ...(k < most ? moves(1).slice(0, 1) : [])
  ];
  return [
    ...models.map((other): [Partition, Model] => [leader, other]),
    ...chosen.map((move): [Partition, Model] => [move.start(), model])
  ];
}

/** Every distinct fit that was found, the best first. */
export function searchBlocks(scope: Scope): Entry[] {
  const {network, pattern, least, most, tries} = scope;
  const contest = new Contest(scope);
  const enter = (start: Partition): boolean =>
    contest.enter(start, modelFor(network, {pattern, rateFor: 'step'}, start));

  if (least < most) leadsOverAllK(scope).forEach(enter);
  // Once enough starts have led to the same blocks, the rest would too. On a large network,
  // so would they once a true pattern leaves no node in doubt.
  let doubt = Math.ceil(tries / 6);
  for (const start of startsFor(scope, contest.leader?.k ?? most, tries + 2)) {
    if (enter(start) && --doubt === 0) break;
    if (tries === FEWEST_TRIES && isBeyondDoubt(contest.leader)) break;
  }
  // A cycle with a block too many is open, yet one merge from the answer. So the worthiest
  // fit is varied as well as the leader, unless one as good with as many blocks has been.
  const varied: Entry[] = [];
  const isNew = ({k, merit, isWhole}: Entry): boolean =>
    !varied.some(
      old => old.k === k && old.isWhole === isWhole && merit < old.merit + old.spread / 4
    );
  for (let round = 0; round < 2 * most; round++) {
    const worthiest = contest.entries.reduce((a, b) =>
      b.worth > a.worth && b.isReal ? b : a
    );
    const next = [contest.leader, worthiest].find(isNew);
    if (!next || (!next.isReal && tries === FEWEST_TRIES)) break;
    varied.push(next);
    for (const [start, model] of variations(scope, next, contest.margin))
      contest.enter(start, model);
  }
  return contest.entries;
}
