/** From the best fit to the blocks that are returned. */
import {blockSizes} from '../flow.js';
import {fillEmptyBlocks, raiseAgreement, removeBackwardEdges} from './complete.js';
import {degreePriors} from './degree-priors.js';
import {beatsChance} from './evidence.js';
import type {Fit} from './fit.js';
import {triesFor, type Search} from './search.js';
import {agreementOf, toStart, type Start} from './start.js';

const SWEEPS_WITH_DEGREE_PRIORS = 2;

export interface Settled {
  /** Exactly k non-empty blocks; on a DAG, with no edge running backward. */
  start: Start;
  /** The fit whose beliefs are the confidence in those blocks. */
  fit: Fit;
  /** Whether the blocks are better than chance would give. */
  significant: boolean;
  /** How many blocks the fit had no use for. */
  spareBlocks: number;
}

function complete(search: Search, blocks: Uint8Array, k: number): Uint8Array {
  const {network, pattern, starts} = search;
  const dag = pattern === 'acyclic' ? starts.dag() : null;
  return fillEmptyBlocks(
    dag ? removeBackwardEdges(network, dag, blocks) : blocks.slice(),
    k,
    () => {
      if (dag) return dag.sorted;
      const levels = starts.levels();
      return new Int32Array(network.order)
        .map((_, node) => node)
        .sort((a, b) => levels[a] - levels[b]);
    }
  );
}

/** Where likelihood has nothing to say, the blocks that most weight follows. */
function mostAgreeing(search: Search, candidates: Start[]): Start {
  const {network, pattern, starts} = search;
  const keepForward = pattern === 'acyclic' && starts.dag() !== null;
  return candidates
    .map(({k, blocks: given}) => {
      const blocks = complete(search, given, k);
      raiseAgreement(network, pattern, blocks, k, keepForward);
      return toStart(network, blocks, k);
    })
    .reduce((a, b) => (agreementOf(b, pattern) > agreementOf(a, pattern) ? b : a));
}

export function settle(search: Search, fit: Fit): Settled {
  const {network, starts} = search;
  const {k, model} = fit;
  if (!beatsChance(fit)) {
    const start = mostAgreeing(search, [
      ...starts.take(k, triesFor(network, k)),
      search.startOf(fit)
    ]);
    return {start, fit: search.refine(start, model), significant: false, spareBlocks: 0};
  }

  const {converged} = fit;
  for (let i = 0; model.byDegree && i < SWEEPS_WITH_DEGREE_PRIORS; i++)
    fit.sweep(degreePriors(fit));
  fit.converged = converged;
  const blocks = fit.blocks();
  const spareBlocks = blockSizes(blocks, k).filter(size => size === 0).length;
  const start = toStart(network, complete(search, blocks, k), k);
  return {
    start,
    fit: spareBlocks > 0 ? search.refine(start, model) : fit,
    significant: true,
    spareBlocks
  };
}
