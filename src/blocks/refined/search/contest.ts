import {sum} from '../../../linalg/vector.js';
import {fitBlocks, modelFor, type Fit} from '../fit/fit.js';
import type {Model} from '../fit/model.js';
import {gainsOf} from '../judge/gains.js';
import {isLinked} from '../judge/links.js';
import {afterPrice, meritOf} from '../judge/merit.js';
import {evidenceFor} from '../judge/significance.js';
import {bestTurn, withoutEmptyBlocks, type Partition} from '../partition.js';
import type {Scope} from '../scope.js';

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
export function toEntry(scope: Scope, start: Partition, model: Model): Entry {
  const {network, least, most} = scope;
  const fit = fitBlocks(scope, model, start);
  const used = model.hasOutside ? fit : withoutEmptyBlocks(fit);
  if (used !== fit && used.k >= least) return toEntry(scope, used, model);
  const merit = meritOf(gainsOf({...model, k: fit.k, weight: fit.heldOut}));
  return {
    ...fit,
    isReal: evidenceFor(network, fit) > 0,
    isLinked: isLinked({...model, ...fit}),
    doubt: Math.max(0, 1 - sum(fit.belief) / network.order),
    merit,
    worth: least < most ? afterPrice(network, merit, fit) : merit
  };
}

/** Refines starts, and keeps the distinct fits in order. */
export class Contest {
  /** The best first. */
  readonly entries: Entry[] = [];

  constructor(readonly scope: Scope) {}

  get leader(): Entry {
    return this.entries[0];
  }

  /** Returns whether the start led to the leader's blocks again, and those are sound. */
  enter(start: Partition, model?: Model): boolean {
    const {scope, entries, leader} = this;
    const {network, pattern} = scope;
    const entry = toEntry(
      scope,
      start,
      model ?? modelFor(network, {pattern, rateFor: 'step'}, start)
    );
    const known = entries.find(
      other =>
        other.k === entry.k &&
        other.isReal >= entry.isReal &&
        bestTurn(pattern, other.blocks, entry).share >= SAME_BLOCKS
    );
    if (known) return known === leader && leader.isReal && leader.isLinked;
    entries.push(entry);
    entries.sort(
      (a, b) => +b.isReal - +a.isReal || +b.isLinked - +a.isLinked || b.worth - a.worth
    );
    return false;
  }
}
