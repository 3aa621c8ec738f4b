/** Two kinds of graph mislead the first search. Each gets another, kept if it does better. */
import {crossGroups, divideOut} from './cross-groups.js';
import {likeliest} from './likeliest.js';
import {blocklessScore} from './model.js';
import {toEntries} from './race.js';
import {Search} from './search.js';
import type {Settled} from './settle.js';
import {netForward, toStart} from './start.js';

/** Blocks that keep less of the direction than this have lost the pattern with it. */
const DIRECTION_TO_KEEP = 0.8;

/** Unless they are fewer, cohesive blocks must explain this many times as much. */
const COHESIVE_LEAD = 1.5;

/** The cap must cost this much log-likelihood an edge to be worth lifting. */
const COSTLY_CAP = 0.05;

const SMALL_K = 3;

/** With more of the flow running forward, there is little left to mend. */
const CLEAN_FLOW = 0.95;

/** For blocks that are communities as well, and so denser inside than the model allows. */
export function withCohesiveBlocks(search: Search, first: Settled): Settled {
  const {network, goal, starts} = search;
  const lifted = new Search(network, {...goal, cohesive: true}, starts);
  // Under the cap, k: 'auto' cuts such blocks up, so a small k has to be looked at too.
  const ks = new Set([first.start.k, Math.min(Math.max(goal.least, SMALL_K), goal.most)]);
  const trials = [first.start, ...[...ks].flatMap(k => starts.take(k, 2))];
  const isHeldBack = trials.some(start => {
    const [capped, free] = [search, lifted].map(
      s => toEntries(s, [start], false)[0].score
    );
    return (
      free - capped > COSTLY_CAP * network.totalWeight && free > blocklessScore(network)
    );
  });
  if (!isHeldBack) return first;

  const second = likeliest(lifted);
  if (!second.evidence || !first.evidence) return second.evidence ? second : first;
  const lead = second.start.k < first.start.k ? 1 : COHESIVE_LEAD;
  const isBetter =
    second.evidence.edges >= lead * first.evidence.edges &&
    second.evidence.direction >= DIRECTION_TO_KEEP * first.evidence.direction;
  return isBetter ? second : first;
}

/** For a hierarchy with a second set of groups that cuts across its tiers. */
export function withoutCrossGroups(search: Search, first: Settled): Settled {
  const {network, goal, random} = search;
  if (netForward(first.start) > CLEAN_FLOW) return first;
  const groups = crossGroups(network, first.start, random, goal.onStep);
  if (!groups) return first;

  const even = divideOut(network, groups, goal.most);
  const second = likeliest(new Search(even, goal));
  const flowOf = ({start}: Settled, on = network): number =>
    netForward(toStart(on, start.blocks, start.k));
  const isBetter =
    second.evidence !== null &&
    flowOf(second) >= DIRECTION_TO_KEEP * flowOf(first) &&
    (second.start.k < first.start.k || flowOf(second, even) > flowOf(first, even));
  return isBetter ? second : first;
}
