/** From the best fit to the blocks that are returned. */
import {argMax, sum} from '../../linalg/vector.js';
import {blockSizes} from '../flow.js';
import {fillEmptyBlocks, raiseAgreement, removeBackwardEdges} from './complete.js';
import {degreePriors} from './degree-priors.js';
import {beatsChance} from './evidence.js';
import {Fit} from './fit.js';
import type {Model} from './model.js';
import {triesFor, type Search} from './search.js';
import {agreementOf, toStart, withoutEmptyBlocks, type Start} from './start.js';

const SWEEPS_WITH_DEGREE_PRIORS = 2;

/** Small enough that evenness only decides between equal agreements. */
const TIE_BREAK = 1e-6;

export interface Settled {
  /** Exactly k non-empty blocks; on a DAG, with no edge running backward. */
  start: Start;
  /** The fit whose beliefs are the confidence in those blocks. */
  fit: Fit;
  converged: boolean;
  /** Whether the blocks are better than chance would give. */
  significant: boolean;
  /** How many blocks the fit had no use for. */
  spareBlocks: number;
}

function complete(search: Search, blocks: Uint8Array, k: number): Uint8Array {
  const {network, starts} = search;
  const dag = search.dag();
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

/** Where likelihood has nothing to say: the blocks most weight follows, then the evenest. */
function mostAgreeing(search: Search, candidates: Start[]): Start {
  const {network, pattern} = search;
  const keepForward = search.dag() !== null;
  const polished = candidates.map(({k, blocks: given}) => {
    const blocks = complete(search, given, k);
    raiseAgreement(network, pattern, blocks, k, keepForward);
    const start = toStart(network, blocks, k);
    const evenness = sum(blockSizes(blocks, k).map(Math.log)) / k;
    return {start, merit: agreementOf(start, pattern) + TIE_BREAK * evenness};
  });
  return polished[argMax(polished.map(({merit}) => merit))].start;
}

/** Makes up for blocks that the fit left empty, by the splits that suit the model best. */
function splitUpTo(search: Search, model: Model, used: Start, k: number): Uint8Array {
  const {network} = search;
  let start = used;
  for (let left = triesFor(network, k); left > 0 && start.k < k; left--) {
    const [best] = search.moves(start, model, 1);
    start = withoutEmptyBlocks(best.start());
  }
  return start.blocks;
}

/** `least` is the fewest blocks that may be returned. */
export function settle(search: Search, fit: Fit, least: number): Settled {
  const {network, starts} = search;
  const {model, converged} = fit;
  if (!beatsChance(fit)) {
    const candidates = starts.take(fit.k, triesFor(network, fit.k));
    const start = mostAgreeing(search, [...candidates, search.startOf(fit)]);
    return {
      start,
      fit: search.refine(start, model),
      converged: true,
      significant: false,
      spareBlocks: 0
    };
  }

  for (let i = 0; model.byDegree && i < SWEEPS_WITH_DEGREE_PRIORS; i++)
    fit.sweep(degreePriors(fit));
  const used = withoutEmptyBlocks(search.startOf(fit));
  const k = Math.max(used.k, least);
  const spareBlocks = k - used.k;
  const wanted = splitUpTo(search, model, used, k);
  const blocks = complete(search, wanted, k);
  // A DAG has no noise, so an edge left inside a block is a flaw rather than chance.
  if (search.dag()) raiseAgreement(network, search.pattern, blocks, k, true);
  const start = toStart(network, blocks, k);
  const settled = {start, fit, converged, significant: true, spareBlocks};
  if (used.k === fit.k && !search.dag()) return settled;

  // The blocks are no longer the fit's, so ask again. More sweeps would lead back to it.
  const again = new Fit(network, model, start, fit);
  again.sweep();
  return {...settled, fit: again};
}
