/** From the best fit to the blocks that are returned. */
import {argMax, sum} from '../../linalg/vector.js';
import {blockSizes} from '../flow.js';
import type {Fit} from './beliefs.js';
import {fillEmptyBlocks, raiseAgreement, removeBackwardEdges} from './complete.js';
import {sweepWithDegreePriors} from './degree-priors.js';
import {evidenceFor, type Evidence} from './evidence.js';
import type {Model} from './model.js';
import {converge, withBeliefs, type Entry} from './race.js';
import {triesFor, type Search} from './search.js';
import {agreementOf, toStart, withoutEmptyBlocks, type Start} from './start.js';

/** Small enough that evenness only decides between equal agreements. */
const TIE_BREAK = 1e-6;

export interface Settled {
  /** Exactly k non-empty blocks; on a DAG, with no edge running backward. */
  start: Start;
  confidence: Float32Array;
  converged: boolean;
  /** Null if the blocks are no better than chance, or were found without a fit. */
  evidence: Evidence | null;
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

function withDegreePriors(search: Search, fit: Fit): Fit {
  if (!fit.model.byDegree) return fit;
  return withBeliefs(search, {start: fit, model: fit.model}, beliefs => {
    sweepWithDegreePriors(converge(beliefs));
    return beliefs.toFit();
  });
}

/** Each block's probability given its neighbours'. More sweeps would lead back to the fit. */
export function confidenceIn(search: Search, entry: Entry): Float32Array {
  return withBeliefs(search, entry, beliefs => {
    beliefs.sweep();
    return beliefs.confidenceIn(entry.start.blocks);
  });
}

function settleWeak(search: Search, fit: Fit): Settled {
  const candidates = search.starts.take(fit.k, triesFor(search.network, fit.k));
  const start = mostAgreeing(search, [...candidates, fit]);
  // Left to converge, beliefs in blocks that are mere chance melt away.
  const confidence = withBeliefs(search, {start, model: fit.model}, beliefs =>
    converge(beliefs).confidenceIn(start.blocks)
  );
  return {start, confidence, converged: true, evidence: null, spareBlocks: 0};
}

/** `least` is the fewest blocks that may be returned. */
export function settle(search: Search, best: Fit, least: number): Settled {
  const {network, pattern} = search;
  const evidence = evidenceFor(network, best);
  if (!evidence) return settleWeak(search, best);

  const {model, converged} = best;
  const fit = withDegreePriors(search, best);
  const used = withoutEmptyBlocks(fit);
  const k = Math.max(used.k, least);
  const verdict = {converged, evidence, spareBlocks: k - used.k};
  if (used === fit && !search.dag())
    return {start: fit, confidence: fit.confidence, ...verdict};

  const blocks = complete(search, splitUpTo(search, model, used, k), k);
  // A DAG has no noise, so an edge left inside a block is a flaw rather than chance.
  if (search.dag()) raiseAgreement(network, pattern, blocks, k, true);
  const start = toStart(network, blocks, k);
  return {start, confidence: confidenceIn(search, {start, model}), ...verdict};
}
