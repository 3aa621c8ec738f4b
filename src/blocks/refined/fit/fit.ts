/** Refines a partition by the likelihood of a block model. */
import {bestTurn, toPartition, type Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import type {Frame} from '../steps.js';
import {Beliefs, type Setting} from './beliefs.js';
import {sweepWithDegreePriors} from './degree-priors.js';
import {estimate, type Model} from './model.js';
import type {RateRules} from './rates.js';
import {tallyBlocks} from './tally.js';

export interface Fit extends Partition {
  model: Model;
  /** The probability of each node's block under the model. */
  belief: Float32Array;
  /** A lower bound on the log-likelihood of the graph, with the blocks summed out. */
  likelihood: number;
  converged: boolean;
}

const MAX_SWEEPS = 100;

/** Blocks that have converged once need only a few to answer a change in the edges. */
const SWEEPS_TO_REFIT = 4;

function withBeliefs<T>(
  setting: Setting,
  model: Model,
  start: Partition,
  sweeps: number,
  read: (beliefs: Beliefs) => T
): T {
  return setting.network.workspace.borrow(() => {
    const beliefs = new Beliefs(setting, model, start);
    for (let sweep = 0; sweep < sweeps && !beliefs.converged; sweep++) beliefs.sweep();
    return read(beliefs);
  });
}

/** The log-likelihood of a partition as it stands. */
export function likelihoodOf(
  network: Network,
  model: Model,
  {blocks, weight}: Partition
): number {
  const tally = tallyBlocks(blocks, weight, model.byDegree ? network.activity : null);
  return estimate(network, model, tally).logLikelihood;
}

/** The model with the kind of θ that suits a partition. */
export function modelFor(network: Network, rules: RateRules, start: Partition): Model {
  const [plain, byDegree] = [false, true].map(byDegree => ({...rules, byDegree}));
  return likelihoodOf(network, byDegree, start) > likelihoodOf(network, plain, start)
    ? byDegree
    : plain;
}

/** A start with its fixed nodes in their blocks. A cycle is first turned to suit them. */
export function obeying(
  {network, fixed}: Setting,
  model: Omit<Frame, 'k'>,
  start: Partition
): Partition {
  if (!fixed) return start;
  const {k, blocks} = start;
  const turn = model.hasOutside
    ? 0
    : bestTurn(model.pattern, {blocks: fixed}, start).turn;
  const moved = blocks.map((block, node) =>
    fixed[node] < 0 ? (block + turn) % k : fixed[node]
  );
  return toPartition(network, moved, k);
}

export function fitBlocks(setting: Setting, model: Model, given: Partition): Fit {
  const start = obeying(setting, model, given);
  return withBeliefs(setting, model, start, MAX_SWEEPS, beliefs => {
    const {score: likelihood, converged} = beliefs;
    if (model.byDegree) sweepWithDegreePriors(beliefs);
    const blocks = beliefs.likeliestBlocks();
    const belief = beliefs.confidenceIn(blocks);
    return {
      ...toPartition(setting.network, blocks, start.k),
      model,
      belief,
      likelihood,
      converged
    };
  });
}

/** Where the nodes of a fit go when the network has lost some of its edges. */
export function refit(setting: Setting, {model, blocks, k}: Fit): Uint8Array {
  const start = toPartition(setting.network, blocks, k);
  return withBeliefs(setting, model, start, SWEEPS_TO_REFIT, beliefs =>
    beliefs.likeliestBlocks()
  );
}
