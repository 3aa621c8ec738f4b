/** Refines starts one after another, dropping each as soon as it clearly cannot win. */

import {Beliefs, type Fit} from './beliefs.js';
import {blocklessScore, estimate, type Model} from './model.js';
import type {Search} from './search.js';
import {isClosed, type Start} from './start.js';
import {tallyBlocks} from './tally.js';

const MAX_SWEEPS = 100;

/** A fit is dropped if this many more sweeps like its last would still leave it behind. */
const PATIENCE = 4;

/** A smaller lead, in log-likelihood an edge, is the same optimum found again. */
const SAME_OPTIMUM = 2e-4;

/** An open chain gets this share of the credit that a closed cycle would. */
const OPEN_CYCLE = 0.5;

export interface Entry {
  start: Start;
  model: Model;
}

export interface ScoredEntry extends Entry {
  /** The log-likelihood before refinement. */
  score: number;
}

export function withBeliefs<T>(
  search: Search,
  {start, model}: Entry,
  work: (beliefs: Beliefs) => T
): T {
  const {network, goal} = search;
  return network.workspace.borrow(() =>
    work(new Beliefs(network, model, start, goal.onStep))
  );
}

/** Sweeps until the beliefs converge, or until their score clearly will not reach `mark`. */
export function converge(beliefs: Beliefs, mark = -Infinity): Beliefs {
  for (let sweep = 1; sweep <= MAX_SWEEPS && !beliefs.converged; sweep++) {
    const before = beliefs.score;
    beliefs.sweep();
    if (beliefs.score + PATIENCE * Math.abs(beliefs.score - before) < mark) break;
  }
  return beliefs;
}

/** Each start with the kind of θ that suits it, the likeliest first. */
export function toEntries(
  {network, pattern, goal}: Search,
  starts: Start[],
  flexible: boolean
): ScoredEntry[] {
  function enter(start: Start, byDegree: boolean): ScoredEntry {
    const model = {pattern, byDegree, flexible, cohesive: goal.cohesive};
    const tally = tallyBlocks(
      start.blocks,
      start.weight,
      byDegree ? network.activity : null
    );
    return {start, model, score: estimate(network, model, tally).logLikelihood};
  }
  return starts
    .map(start => [enter(start, false), enter(start, true)])
    .map(([plain, byDegree]) => (byDegree.score > plain.score ? byDegree : plain))
    .sort((a, b) => b.score - a.score);
}

/** What a fit has to gain on another to count as better. */
export function margin({network}: Search): number {
  return SAME_OPTIMUM * network.totalWeight;
}

/** Dense noise can hold a short chain that is likelier than the true cycle. */
function finish({network, pattern}: Search, beliefs: Beliefs): Fit {
  const fit = beliefs.toFit();
  if (pattern !== 'cyclic' || isClosed(fit)) return fit;
  const explained = Math.max(0, fit.score - blocklessScore(network));
  return {...fit, score: fit.score - (1 - OPEN_CYCLE) * explained};
}

/** The best fit from these entries, or `leader` if none beats it. */
export function race(search: Search, field: Entry[], leader?: Fit): Fit {
  let best =
    leader ?? withBeliefs(search, field[0], beliefs => finish(search, converge(beliefs)));
  for (const entry of leader ? field : field.slice(1)) {
    const mark = best.score + margin(search);
    const fit = withBeliefs(search, entry, beliefs =>
      converge(beliefs, mark).score > mark ? finish(search, beliefs) : null
    );
    if (fit && fit.score > mark) best = fit;
  }
  return best;
}
