import {fitBlocks, refit, type Fit} from '../fit/fit.js';
import {blocklessScore, type Model} from '../fit/model.js';
import {isCertain, judge, type Verdict} from '../judge/judge.js';
import {afterPrice} from '../judge/merit.js';
import {bestTurn, withoutEmptyBlocks, type Partition} from '../partition.js';
import type {Scope} from '../scope.js';

export interface Entry extends Fit, Verdict {
  /**
   * Whether its own model finds it likelier than no blocks at all. Blocks fitted to noise
   * remember the held-out edges through their neighbours, so the judge would pass them.
   */
  isReal: boolean;
  /** Its merit, less the price of its blocks where k is free. */
  worth: number;
}

/** A smaller gain in log-likelihood, an edge, is the misfit that any large graph has. */
const NOTABLE_GAIN = 2e-4;

/** Two fits that give this share of the nodes the same block are one, found again. */
const SAME_BLOCKS = 0.995;

/** A fit within this many spreads of the leader cannot be told from it. */
export const TOO_CLOSE_TO_CALL = 3;

/** A whole pattern, with overwhelming evidence, that leaves no node in doubt. */
export function isBeyondDoubt({isWhole, pValue, belief}: Entry): boolean {
  return isWhole && pValue === 0 && isCertain(belief);
}

function byStanding(a: Entry, b: Entry): number {
  return +b.isReal - +a.isReal || +b.isWhole - +a.isWhole || b.worth - a.worth;
}

/** Refines starts, has each new fit judged, and keeps them in order. */
export class Contest {
  /** The best first. */
  readonly entries: Entry[] = [];
  /** What a change must promise in log-likelihood to count as one. */
  readonly margin: number;
  private readonly blockless: number;

  constructor(private readonly scope: Scope) {
    this.margin = NOTABLE_GAIN * scope.network.totalWeight;
    this.blockless = blocklessScore(scope.network);
  }

  get leader(): Entry {
    return this.entries[0];
  }

  /** Returns whether the start led to the leader's blocks again, and those are sound. */
  enter(start: Partition, model: Model): boolean {
    const {scope, entries, leader} = this;
    const {network} = scope;
    const fit = this.refine(start, model);
    const isReal =
      fit.likelihood - this.blockless > fit.k * Math.log(network.out.columns.length);
    const known = entries.find(
      other =>
        other.k === fit.k &&
        other.isReal >= isReal &&
        bestTurn(model.pattern, other, fit).share >= SAME_BLOCKS
    );
    if (known) return known === leader && leader.isReal && leader.isWhole;

    const toEntry = (verdict: Verdict, bonus = 0): Entry => ({
      ...fit,
      ...verdict,
      isReal,
      worth:
        scope.least < scope.most
          ? afterPrice(network, verdict.merit + bonus, fit)
          : verdict.merit + bonus
    });
    const verdict = judge(
      scope,
      {
        ...model,
        places: fit,
        placeAgain: () => refit(scope, fit),
        shown: fit,
        belief: fit.belief
      },
      hopeful =>
        isReal &&
        (!leader ||
          byStanding(toEntry(hopeful, TOO_CLOSE_TO_CALL * leader.spread), leader) <= 0)
    );
    entries.push(toEntry(verdict));
    entries.sort(byStanding);
    return false;
  }

  /** Where k is free, blocks that a fit leaves empty are dropped. */
  private refine(start: Partition, model: Model): Fit {
    const fit = fitBlocks(this.scope, model, start);
    const used = model.hasOutside ? fit : withoutEmptyBlocks(fit);
    return used === fit || used.k < this.scope.least ? fit : this.refine(used, model);
  }
}
