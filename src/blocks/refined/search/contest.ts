import {sum} from '../../../linalg/vector.js';
import {fitBlocks, modelFor, type Fit} from '../fit/fit.js';
import type {Model} from '../fit/model.js';
import {gainsOf} from '../judge/gains.js';
import {isLinked} from '../judge/links.js';
import {afterPrice, meritOf, spreadOf} from '../judge/merit.js';
import {evidenceFor} from '../judge/significance.js';
import {bestTurn, withoutEmptyBlocks, type Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import {once, type Scope} from '../scope.js';
import {startsFor, type Start} from './starts.js';

export interface Entry extends Fit {
  /**
   * Whether its own model finds it likelier than no blocks at all. Blocks fitted to noise
   * remember the held-out edges through their neighbours, so merit would pass them.
   */
  isReal: boolean;
  isLinked: boolean;
  /** The share of the nodes that it expects to have wrong. */
  doubt: number;
  merit: number;
  /** Its merit, less the price of its blocks where k is free. */
  worth: number;
}

/** Two fits that give this share of the nodes the same block are one, found again. */
const SAME_BLOCKS = 0.995;

/** With less doubt than this, a search could not improve on a fit. */
const NO_DOUBT = 0.01;

export function isBeyondDoubt({isReal, isLinked, doubt}: Entry): boolean {
  return isReal && isLinked && doubt < NO_DOUBT;
}

/** Where k is free, blocks that a fit leaves empty are dropped. */
export function toEntry(
  scope: Scope,
  start: Partition,
  model: Model,
  sweeps?: number
): Entry {
  const {network, least, most} = scope;
  const fit = fitBlocks(scope, model, start, sweeps);
  const used = model.hasOutside ? fit : withoutEmptyBlocks(fit);
  if (used !== fit && used.k >= least) return toEntry(scope, used, model, sweeps);
  const merit = meritOf(gainsOf({...model, k: fit.k, weight: fit.heldOut}));
  return {
    ...fit,
    isReal: evidenceFor(network, fit) > 0,
    isLinked: isLinked({...model, ...fit}),
    doubt: Math.max(0, 1 - sum(fit.belief) / network.order),
    merit,
    worth: least < most ? afterPrice(network, model.pattern, merit, fit) : merit
  };
}

export function likeliestOf<T extends Entry>(fits: T[]): T {
  return [...fits].sort((a, b) => b.likelihood - a.likelihood)[0];
}

/** The fits whose merit cannot be told from the first's. */
export function tiedOf<T extends Entry>(network: Network, fits: T[]): T[] {
  return fits.filter(
    fit => fit.merit >= fits[0].merit - spreadOf(network, fits[0].merit)
  );
}

/** Refines starts, and keeps the distinct fits in order. */
export class Contest {
  /** The best first. */
  readonly entries: Entry[] = [];

  private readonly starts: Start[][] = [];
  private readonly entered = new WeakSet<Partition>();

  constructor(
    readonly scope: Scope,
    public sweeps?: number
  ) {}

  get leader(): Entry {
    return this.entries[0];
  }

  /** Lets the first `count` entries settle, and drops the others that had only a trial. */
  settle(count: number): void {
    this.sweeps = undefined;
    const trials = this.entries.splice(0);
    this.entries.push(...trials.filter(entry => entry.converged));
    for (const trial of trials.slice(0, count))
      if (!trial.converged) this.enter(trial, trial.model);
  }

  /** The ways to start with k blocks, the more promising first. */
  startsFor(k: number): Start[] {
    return (this.starts[k] ??= startsFor(this.scope, k).map(once));
  }

  /** Returns the entry that the start led to, or nothing if it was entered before. */
  enter(start: Partition, model?: Model): Entry | undefined {
    const {scope, entries, entered} = this;
    if (!model && entered.has(start)) return;
    entered.add(start);
    const {network, pattern} = scope;
    const chosen = model ?? modelFor(network, {pattern, rateFor: 'step'}, start);
    const entry = toEntry(scope, start, chosen, this.sweeps);
    const known = entries.find(
      other =>
        other.k === entry.k &&
        other.isReal >= entry.isReal &&
        bestTurn(pattern, other.blocks, entry).share >= SAME_BLOCKS
    );
    if (known) return known;
    entries.push(entry);
    entries.sort(
      (a, b) => +b.isReal - +a.isReal || +b.isLinked - +a.isLinked || b.worth - a.worth
    );
    return entry;
  }
}
