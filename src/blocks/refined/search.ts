/** The search for the most likely blocks: a race between starts, then moves. */
import type {Pattern} from '../types.js';
import {Fit} from './fit.js';
import {estimate, type Model} from './model.js';
import {rankMoves, type Move} from './moves.js';
import type {Network} from './network.js';
import {agreementOf, toStart, type Start} from './start.js';
import type {Starts} from './starts/starts.js';
import {tallyBlocks} from './tally.js';

/** Steps of work that the tries of one race may add up to. */
const BUDGET = 4e6;
const FEWEST_TRIES = 2;
const MOST_TRIES = 24;

const MAX_SWEEPS = 100;

/** A fit is dropped if this many more sweeps like its last would still leave it behind. */
const PATIENCE = 4;

/** A smaller lead, in log-likelihood an edge, is the same optimum found again. */
const SAME_OPTIMUM = 2e-4;

export interface Entry {
  start: Start;
  model: Model;
  /** The log-likelihood before refinement. */
  score: number;
}

/** Small graphs have more local optima, and can afford more tries. */
export function triesFor({order, out}: Network, k: number): number {
  const tries = Math.round(BUDGET / (out.columns.length + order * k * k));
  return Math.min(MOST_TRIES, Math.max(FEWEST_TRIES, tries));
}

export class Search {
  private spare?: Fit;
  private readonly margin: number;

  constructor(
    readonly network: Network,
    readonly pattern: Pattern,
    readonly starts: Starts,
    private readonly onStep: () => void
  ) {
    this.margin = SAME_OPTIMUM * network.totalWeight;
  }

  /** Sweeps until the fit converges, or until it clearly will not reach `goal`. */
  refine(start: Start, model: Model, goal = -Infinity): Fit {
    const fit = new Fit(this.network, model, start, this.spare);
    this.spare = undefined;
    for (let sweep = 1; sweep <= MAX_SWEEPS && !fit.converged; sweep++) {
      const before = fit.score;
      fit.sweep();
      this.onStep();
      if (fit.score + PATIENCE * Math.abs(fit.score - before) < goal) break;
    }
    return fit;
  }

  /** Each start under both kinds of θ, the likeliest first. */
  entries(starts: Start[], flexible: boolean): Entry[] {
    const {network, pattern} = this;
    const entries = starts.flatMap(start =>
      [false, true].map(byDegree => {
        const model = {pattern, byDegree, flexible};
        const tally = tallyBlocks(
          start.blocks,
          start.weight,
          byDegree ? network.activity : null
        );
        return {start, model, score: estimate(network, model, tally).logLikelihood};
      })
    );
    return entries.sort((a, b) => b.score - a.score);
  }

  /** The best fit from the first `tries` entries, or `leader` if none beats it. */
  race(entries: Omit<Entry, 'score'>[], tries: number, leader?: Fit): Fit {
    const field = entries.slice(0, tries);
    let best = leader ?? this.refine(field[0].start, field[0].model);
    for (const {start, model} of leader ? field : field.slice(1)) {
      const goal = best.score + this.margin;
      const fit = this.refine(start, model, goal);
      [best, this.spare] = fit.score > goal ? [fit, best] : [best, fit];
    }
    return best;
  }

  moves(fit: Fit, change: -1 | 0 | 1): Move[] {
    const levels = this.pattern === 'acyclic' ? this.starts.levels() : null;
    const partition = {k: fit.k, blocks: fit.blocks()};
    return rankMoves(this.network, fit.model, partition, levels, change);
  }

  startOf(fit: Fit): Start {
    return toStart(this.network, fit.blocks(), fit.k);
  }

  /** The best fit with k blocks. `found` is a partition known to be good. */
  best(k: number, found: Start[]): Fit {
    const tries = triesFor(this.network, k);
    const starts = [...found, ...this.starts.take(k, Math.max(FEWEST_TRIES, tries >> 1))];
    const tied = this.climb(this.race(this.entries(starts, false), tries), tries);

    const loosened = estimate(this.network, {...tied.model, flexible: true}, tied.tally);
    if (loosened.logLikelihood <= tied.parameters.logLikelihood + this.margin)
      return tied;

    // Free rates can also sort nodes by role rather than by place in the order. They are
    // kept only where the blocks follow the pattern at least as well.
    const tiedStart = this.startOf(tied);
    const flexible = this.climb(
      this.race(this.entries([tiedStart, ...starts], true), tries),
      tries
    );
    const gain =
      agreementOf(this.startOf(flexible), this.pattern) -
      agreementOf(tiedStart, this.pattern);
    return gain >= 0 && flexible.score > tied.score ? flexible : tied;
  }

  /** Tries moves until none gains. Without tries to spare, only those that promise to. */
  private climb(from: Fit, tries: number): Fit {
    let fit = from;
    const spareTries = tries >> 2;
    for (let round = 0; round < 2 * fit.k; round++) {
      const moves = this.moves(fit, 0)
        .filter(
          ({gain}, rank) =>
            rank < spareTries || (rank < FEWEST_TRIES && gain > this.margin)
        )
        .map(move => ({start: move.start(), model: fit.model}));
      const winner = this.race(moves, moves.length, fit);
      if (winner === fit) break;
      fit = winner;
    }
    return fit;
  }
}
