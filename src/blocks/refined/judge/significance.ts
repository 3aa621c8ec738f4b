/** The chance of blocks this strong, if each linked pair's direction were a coin toss. */
import {undirectedLikelihood, type Fit} from '../fit/fit.js';
import type {Network, Setting} from '../prepare/network.js';
import {isTwoSided} from '../steps.js';
import {gainsOf} from './gains.js';

/** The largest p-value that counts as a pattern. */
export const SIGNIFICANCE = 0.01;

/** What a fit gains on direction, and how much of that is real: a pair is only one toss. */
function directionOf(
  {out, totalWeight}: Network,
  fit: Fit
): {tossed: number; inflated: number} {
  const {direction} = gainsOf({...fit.model, ...fit});
  // A dense network's weights have been scaled up.
  const tosses = Math.min(totalWeight, out.columns.length);
  return {tossed: direction * tosses, inflated: direction * (totalWeight - tosses)};
}

/** How much likelier than no blocks a fit is, in logarithms, once its rates are paid for. */
export function evidenceFor(network: Network, fit: Fit): number {
  // A part has rates for its forward steps only.
  const rates = fit.model.hasOutside ? fit.k / 2 : 2 * fit.k;
  const price = (rates / 2) * Math.log(network.out.columns.length);
  return (
    fit.likelihood - directionOf(network, fit).inflated - price - network.blocklessScore
  );
}

/**
 * A likelihood ratio of r has a chance of at most 1/r. Blocks can owe theirs to the links
 * alone, as on a bipartite graph, so they are also held against their undirected twin.
 */
export function pValueOfBlocks(setting: Setting, fit: Fit): number {
  const {network} = setting;
  const {k, model, likelihood} = fit;
  let evidence = evidenceFor(network, fit);
  if (evidence > 0 && !isTwoSided({...model, k})) {
    const {tossed, inflated} = directionOf(network, fit);
    // What is left after naming each node's block needs no twin to vouch for it.
    const proven = tossed - (network.order + k) * Math.log(k);
    if (proven > -Math.log(SIGNIFICANCE)) return Math.exp(-proven);
    evidence = Math.min(
      evidence,
      likelihood - inflated - k - undirectedLikelihood(setting, fit)
    );
  }
  return Math.min(1, Math.exp(-evidence));
}
