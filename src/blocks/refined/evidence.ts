import type {Fit} from './beliefs.js';
import {blocklessScore, blockPrice} from './model.js';
import type {Network} from './network.js';

/** How much likelier the edges' directions are under the fit than under a coin toss. */
function directionScore({k, tally, parameters: {rates}}: Fit): number {
  let score = 0;
  for (let s = 0; s < k; s++)
    for (let t = 0; t < k; t++) {
      const share = rates[s * k + t] / (rates[s * k + t] + rates[t * k + s]);
      score += tally.weight[s * k + t] * Math.log(2 * share);
    }
  return score;
}

/** A fit's gain in log-likelihood: on the edges as a whole, and on their directions. */
export interface Evidence {
  edges: number;
  direction: number;
}

/** Null unless the fit explains both better than chance would. */
export function evidenceFor(network: Network, fit: Fit): Evidence | null {
  const price = fit.k * blockPrice(network);
  const edges = fit.score - blocklessScore(network);
  const direction = directionScore(fit);
  // In a cycle of two, both directions follow the pattern.
  const hasDirection = fit.model.pattern === 'acyclic' || fit.k > 2;
  return edges > price && (!hasDirection || direction > price)
    ? {edges, direction}
    : null;
}
