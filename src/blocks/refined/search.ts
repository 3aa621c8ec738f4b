/** The search for the most likely blocks: a race between starts, then moves. */
import {createRandom, type Random} from '../../random.js';
import type {Settings} from '../settings.js';
import type {Pattern} from '../types.js';
import {Fit} from './fit.js';
import {estimate, type Model} from './model.js';
import {rankMoves, type Move} from './moves.js';
import type {Network} from './network.js';
import type {Dag} from './shape.js';
import {agreementOf, toStart, withoutEmptyBlocks, type Start} from './start.js';
import {Starts} from './starts/starts.js';
import {modeBudget} from './starts/walk-modes.js';
import {tallyBlocks} from './tally.js';

/** Steps of work that the tries of one race may add up to. */
const BUDGET = 6e6;
const FEWEST_TRIES = 2;
const MOST_TRIES = 24;

const MAX_SWEEPS = 100;

/** A fit is dropped if this many more sweeps like its last would still leave it behind. */
const PATIENCE = 4;

/** A smaller lead, in log-likelihood an edge, is the same optimum found again. */
const SAME_OPTIMUM = 2e-4;

/** Free rates must gain this much an edge. Less is the misfit that any large graph has. */
const WORTH_LOOSENING = 0.004;

/**
 * Free rates can sort nodes by role rather than by place in the order. So an edge that
 * follows the pattern is worth this much log-likelihood when the two fits are compared.
 */
const WORTH_OF_AGREEMENT = 6;

export interface Goal {
  pattern: Pattern;
  /** The range of k. */
  least: number;
  most: number;
  settings: Settings;
  onStep: () => void;
}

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
  readonly pattern: Pattern;
  readonly starts: Starts;
  readonly random: Random;
  private readonly margin: number;
  private spare?: Fit;

  constructor(
    readonly network: Network,
    readonly goal: Goal
  ) {
    const {pattern, most, settings, onStep} = goal;
    this.pattern = pattern;
    this.margin = SAME_OPTIMUM * network.totalWeight;
    this.random = createRandom(settings.seed);
    const budget = modeBudget(pattern, most, triesFor(network, most));
    this.starts = new Starts(network, pattern, {
      count: budget.count,
      tolerance: settings.tolerance ?? budget.tolerance,
      maxIterations: settings.maxIterations ?? budget.maxIterations,
      random: this.random,
      onStep
    });
  }

  /** Sweeps until the fit converges, or until it clearly will not reach `mark`. */
  refine(start: Start, model: Model, mark = -Infinity): Fit {
    const fit = new Fit(this.network, model, start, this.spare);
    this.spare = undefined;
    for (let sweep = 1; sweep <= MAX_SWEEPS && !fit.converged; sweep++) {
      const before = fit.score;
      fit.sweep();
      this.goal.onStep();
      if (fit.score + PATIENCE * Math.abs(fit.score - before) < mark) break;
    }
    return fit;
  }

  private entry(start: Start, byDegree: boolean, flexible: boolean): Entry {
    const {network, pattern} = this;
    const model = {pattern, byDegree, flexible};
    const tally = tallyBlocks(
      start.blocks,
      start.weight,
      byDegree ? network.activity : null
    );
    return {start, model, score: estimate(network, model, tally).logLikelihood};
  }

  /** Each start with the kind of θ that suits it, the likeliest first. */
  entries(starts: Start[], flexible: boolean): Entry[] {
    return starts
      .map(start => [false, true].map(byDegree => this.entry(start, byDegree, flexible)))
      .map(([plain, byDegree]) => (byDegree.score > plain.score ? byDegree : plain))
      .sort((a, b) => b.score - a.score);
  }

  /** The best fit from these entries, or `leader` if none beats it. */
  race(field: Omit<Entry, 'score'>[], leader?: Fit): Fit {
    let best = leader ?? this.refine(field[0].start, field[0].model);
    for (const {start, model} of leader ? field : field.slice(1)) {
      const mark = best.score + this.margin;
      const fit = this.refine(start, model, mark);
      [best, this.spare] = fit.score > mark ? [fit, best] : [best, fit];
    }
    return best;
  }

  moves(
    partition: Pick<Start, 'k' | 'blocks'>,
    model: Model,
    change: -1 | 0 | 1
  ): Move[] {
    const levels = this.pattern === 'acyclic' ? this.starts.levels() : null;
    return rankMoves(this.network, model, partition, levels, change);
  }

  /** Null unless a hierarchy is sought in a graph without cycles. */
  dag(): Dag | null {
    return this.pattern === 'acyclic' ? this.starts.dag() : null;
  }

  startOf(fit: Fit): Start {
    return toStart(this.network, fit.blocks(), fit.k);
  }

  /** The best fit with k blocks. `found` are partitions known to be good. */
  best(k: number, found: Start[]): Fit {
    const tries = triesFor(this.network, k);
    const starts = [...found, ...this.starts.take(k, tries)];
    const tied = this.optimise(starts, false, tries);
    const tiedStart = this.startOf(tied);
    const [{score: before}] = this.entries([tiedStart], false);
    const [{score: loosened}] = this.entries([tiedStart], true);
    const {totalWeight} = this.network;
    const usesAll = withoutEmptyBlocks(tiedStart).k === k;
    if (usesAll && loosened - before <= WORTH_LOOSENING * totalWeight) return tied;

    const flexible = this.optimise([tiedStart, ...starts], true, tries);
    const merit = (fit: Fit): number =>
      fit.score / totalWeight +
      WORTH_OF_AGREEMENT * agreementOf(this.startOf(fit), this.pattern);
    return merit(flexible) > merit(tied) ? flexible : tied;
  }

  private optimise(starts: Start[], flexible: boolean, tries: number): Fit {
    const entries = this.entries(starts, flexible);
    const fit = this.climb(this.race(entries), tries);

    // Poor starts make degrees look more needed than they are, so the other θ gets a turn.
    const model = {...fit.model, byDegree: !fit.model.byDegree};
    const own = this.startOf(fit);
    const others = entries.slice(0, tries >> 2).map(({start}) => start);
    if (
      others.length === 0 &&
      this.entries([own], flexible)[0].model.byDegree !== model.byDegree
    )
      return fit;
    const winner = this.race(
      [own, ...others].map(start => ({start, model})),
      fit
    );
    return winner === fit ? fit : this.climb(winner, tries);
  }

  /** Tries moves until none gains. Without tries to spare, only those that promise to. */
  private climb(from: Fit, tries: number): Fit {
    let fit = from;
    const spareTries = tries >> 2;
    for (let round = 0; round < 2 * fit.k; round++) {
      const moves = this.moves({k: fit.k, blocks: fit.blocks()}, fit.model, 0)
        .filter(
          ({gain}, rank) =>
            rank < spareTries || (rank < FEWEST_TRIES && gain > this.margin)
        )
        .map(move => ({start: move.start(), model: fit.model}));
      const winner = this.race(moves, fit);
      if (winner === fit) break;
      fit = winner;
    }
    return fit;
  }
}
