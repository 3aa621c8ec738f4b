/** Refines a partition by the likelihood of a block model. */
import {obeying, toPartition, type Partition} from '../partition.js';
import type {Network, Setting} from '../prepare/network.js';
import {Beliefs} from './beliefs.js';
import {sweepWithDegreePriors} from './degree-priors.js';
import {estimate, type Model} from './model.js';
import type {RateRules} from './rates.js';
import {tallyBlocks} from './tally.js';

export interface Fit extends Partition {
  model: Model;
  /** The probability of each node's block under the model. */
  belief: Float32Array;
  /** k×k: the weight between blocks, if each pair's ends are placed without that pair. */
  heldOut: Float64Array;
  /** A lower bound on the log-likelihood of the graph, with the blocks summed out. */
  likelihood: number;
  converged: boolean;
}

/** A trial tells what a start is worth. Its last nodes can take far longer to settle. */
export const SWEEPS = {trial: 6, full: 100};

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

function settled(
  setting: Setting,
  model: Model,
  start: Partition,
  sweeps: number
): Beliefs {
  const beliefs = new Beliefs(setting, model, start);
  for (let sweep = 0; sweep < sweeps && !beliefs.converged; sweep++) beliefs.sweep();
  return beliefs;
}

/** A cycle settles before it is turned to suit the fixed nodes, or it could lie a block off. */
function withFixedNodes(setting: Setting, model: Model, start: Partition): Partition {
  const {network, fixed} = setting;
  if (!fixed) return start;
  const pattern = model.hasOutside ? 'acyclic' : model.pattern;
  const free =
    pattern === 'cyclic' ? fitBlocks({...setting, fixed: null}, model, start) : start;
  return toPartition(network, obeying(pattern, fixed, free), start.k);
}

export function fitBlocks(
  setting: Setting,
  model: Model,
  given: Partition,
  sweeps = SWEEPS.full
): Fit {
  const {network} = setting;
  const start = withFixedNodes(setting, model, given);
  return network.workspace.borrow(() => {
    const beliefs = settled(setting, model, start, sweeps);
    const likelihood = beliefs.score;
    const isCutShort = model.byDegree && sweeps < SWEEPS.full;
    const converged = beliefs.converged && !isCutShort;
    if (model.byDegree && !isCutShort) sweepWithDegreePriors(beliefs);
    const {blocks, belief} = beliefs.likeliest();
    return {
      ...toPartition(network, blocks, start.k),
      model,
      belief,
      heldOut: beliefs.heldOut(),
      likelihood,
      converged
    };
  });
}

/** The likelihood of a fit's twin, whose rates are the same both ways. */
export function undirectedLikelihood(setting: Setting, fit: Fit): number {
  const twin = {...fit.model, undirected: true};
  return setting.network.workspace.borrow(
    () => settled(setting, twin, fit, SWEEPS.full).score
  );
}
