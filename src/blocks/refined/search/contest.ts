import {fitBlocks, refit, type Fit} from '../fit/fit.js';
import {blocklessScore, type Model} from '../fit/model.js';
import {judge, type Verdict} from '../judge/judge.js';
import {afterPrice} from '../judge/merit.js';
import {bestTurn, withoutEmptyBlocks, type Partition} from '../partition.js';
import type {Scope} from '../scope.js';

export interface Entry extends Fit, Verdict {
  /**
   * Whether its own model finds it likelier than no blocks at all. Blocks fitted to noise
   * remember the held-out edges through their neighbours, so the judge would pass them.
   */
  isReal: boolean;
  /** Its merit, less the price of its blocks. */
  worth: number;
}

/** A smaller difference in log-likelihood, an edge, is the same optimum found again. */
const SAME_OPTIMUM = 2e-4;

/** Unless fewer nodes than this have the same block, and the tie is a coincidence. */
const SAME_BLOCKS = 0.9;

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
    this.margin = SAME_OPTIMUM * scope.network.totalWeight;
    this.blockless = blocklessScore(scope.network);
  }

  get leader(): Entry {
    return this.entries[0];
  }

  enter(start: Partition, model: Model): void {
    const {scope, entries} = this;
    const {network} = scope;
    const fit = this.refine(start, model);
    const {k, likelihood} = fit;
    const isKnown = (other: Fit): boolean =>
      other.k === k &&
      Math.abs(other.likelihood - likelihood) < this.margin &&
      bestTurn(model.pattern, other, fit).share > SAME_BLOCKS;
    if (entries.some(isKnown)) return;
    const place = (): Uint8Array => refit(scope, fit);
    const verdict = judge(network, scope.folds(), {...model, k, place, shown: fit});
    const isReal = likelihood - this.blockless > k * Math.log(network.out.columns.length);
    entries.push({
      ...fit,
      ...verdict,
      isReal,
      worth: afterPrice(network, verdict.merit, k)
    });
    entries.sort(byStanding);
  }

  /** Where k is free, blocks that a fit leaves empty are dropped. */
  private refine(start: Partition, model: Model): Fit {
    const fit = fitBlocks(this.scope, model, start);
    const used = model.hasOutside ? fit : withoutEmptyBlocks(fit);
    return used === fit || used.k < this.scope.least ? fit : this.refine(used, model);
  }
}
