/** What every step of one search shares: the network, the goal and the starts. */
import {createRandom, type Random} from '../../random.js';
import type {Settings} from '../settings.js';
import type {Pattern} from '../types.js';
import type {Model} from './model.js';
import {rankMoves, type Move} from './moves.js';
import type {Network} from './network.js';
import type {Dag} from './shape.js';
import type {Start} from './start.js';
import {Starts} from './starts/starts.js';
import {modeBudget} from './starts/walk-modes.js';

/** Steps of work that the tries of one race may add up to. */
const BUDGET = 6e6;
export const FEWEST_TRIES = 2;
const MOST_TRIES = 24;

export interface Goal {
  pattern: Pattern;
  /** The range of k. */
  least: number;
  most: number;
  cohesive: Model['cohesive'];
  settings: Settings;
  onStep: () => void;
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

  /** `starts` are those of an earlier search on the same network. */
  constructor(
    readonly network: Network,
    readonly goal: Goal,
    starts?: Starts
  ) {
    const {pattern, most, settings, onStep} = goal;
    this.pattern = pattern;
    this.random = createRandom(settings.seed);
    const budget = modeBudget(pattern, most, triesFor(network, most));
    this.starts =
      starts ??
      new Starts(network, pattern, {
        count: budget.count,
        tolerance: settings.tolerance ?? budget.tolerance,
        maxIterations: settings.maxIterations ?? budget.maxIterations,
        random: this.random,
        onStep
      });
  }

  moves(from: Start, model: Model, change: -1 | 0 | 1): Move[] {
    const levels = this.pattern === 'acyclic' ? this.starts.levels() : null;
    const moves = rankMoves(this.network, model, from, levels, change);
    this.goal.onStep();
    return moves;
  }

  /** Null unless a hierarchy is sought in a graph without cycles. */
  dag(): Dag | null {
    return this.pattern === 'acyclic' ? this.starts.dag() : null;
  }
}
