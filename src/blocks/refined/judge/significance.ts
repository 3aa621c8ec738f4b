/** The chance of blocks this strong, if each linked pair's direction were a coin toss. */
import {undirectedLikelihood, type Fit} from '../fit/fit.js';
import {blocklessScore} from '../fit/model.js';
import type {Network, Setting} from '../prepare/network.js';
import {isTwoSided} from '../steps.js';
import {gainsOf} from './gains.js';

/** The largest p-value that counts as a pattern. */
export const SIGNIFICANCE = 0.01;

/** How much likelier than no blocks a fit is, in logarithms, once its rates are paid for. */
export function evidenceFor(network: Network, {k, likelihood}: Fit): number {
  return likelihood - blocklessScore(network) - k * Math.log(network.out.columns.length);
}

/**
 * A likelihood ratio of r has a chance of at most 1/r. Blocks can owe theirs to the links
 * alone, as on a bipartite graph, so they are also held against their undirected twin.
 */
export function pValueOfBlocks(setting: Setting, fit: Fit): number {
  const {network} = setting;
  const {order, out, totalWeight} = network;
  const table = {...fit.model, ...fit};
  let evidence = evidenceFor(network, fit);
  if (evidence > 0 && !isTwoSided(table)) {
    const {direction} = gainsOf(table);
    // A dense network's weights are scaled up, but a pair is still only one toss.
    const tosses = Math.min(totalWeight, out.columns.length);
    // What is left after naming each node's block needs no twin to vouch for it.
    const proven = direction * tosses - (order + fit.k) * Math.log(fit.k);
    if (proven > -Math.log(SIGNIFICANCE)) return Math.exp(-proven);
    const overTwin = fit.likelihood - undirectedLikelihood(setting, fit) - fit.k;
    evidence = Math.min(evidence, overTwin) - direction * (totalWeight - tosses);
  }
  return Math.min(1, Math.exp(-evidence));
}
