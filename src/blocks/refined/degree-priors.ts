import type {Fit, Priors} from './fit.js';

/** Nodes are grouped by activity in steps of √2, from a quarter of the mean up. */
const KINDS = 8;

/** Each group's shares start from this many nodes, spread as in the whole graph. */
const PRIOR_SIZE = 20;

/**
 * Each block's share among nodes of like degree. A degree-corrected fit takes degrees as
 * given, and so ignores what they say: the first and last tiers, for one, have fewer edges.
 */
export function degreePriors(fit: Fit): Priors {
  const {k, network, parameters} = fit;
  const kindOf = new Uint8Array(network.order);
  const sizes = new Float64Array(KINDS * k).map(
    (_, cell) => PRIOR_SIZE * Math.exp(parameters.logShares[cell % k])
  );
  for (let node = 0; node < network.order; node++) {
    const step = 2 * Math.log2(4 * network.activity[node]);
    const kind = (kindOf[node] = Math.min(KINDS - 1, Math.max(0, Math.floor(step))));
    for (let s = 0; s < k; s++) sizes[kind * k + s] += fit.belief(node, s);
  }
  return {kindOf, logShares: sizes.map(Math.log)};
}
