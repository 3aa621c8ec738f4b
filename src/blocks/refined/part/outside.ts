/**
 * A pattern in part of a graph: the same model, with one more block for the nodes outside.
 * Its starts are the blocks among the loudest nodes.
 */
import {reusingMemory} from '../../../kernels/memory.js';
import {sum} from '../../../linalg/vector.js';
import {blockSizes} from '../../flow.js';
import type {Job} from '../../types.js';
import {modelFor} from '../fit/fit.js';
import {pValueOfBlocks, SIGNIFICANCE} from '../judge/significance.js';
import {toPartition, type Blocks} from '../partition.js';
import {createScope, FEWEST_BLOCKS, type Scope} from '../scope.js';
import {likeliestOf, tiedOf, toEntry, type Entry} from '../search/contest.js';
import {firstFits} from '../search/search.js';
import {scopeAmong} from './among.js';
import {loudnessOf} from './loudness.js';
import {loosePiece} from './piece.js';

export type PartFit = Entry & {pValue: number};

/** A larger part grows from a start of the last size. */
const START_SIZES = [32, 64, 128, 512, 2048, 8192];

/** A part counts if it says this share as much, an edge of its own, as the plainest does. */
export const PLAIN_ENOUGH = 0.8;

/** The best blocks among `members`. All other nodes have the block k. */
function startAmong(
  job: Job,
  {network, onStep}: Scope,
  members: Int32Array
): Blocks | null {
  return reusingMemory(() => {
    const scope = scopeAmong(
      job,
      members.map(node => network.nodes[node]),
      onStep
    );
    if (!scope || scope.most < FEWEST_BLOCKS[job.pattern]) return null;
    const [{k, blocks}] = firstFits(createScope({...scope, isRough: true})).entries;
    const all = new Uint8Array(job.edges.order).fill(k);
    scope.network.nodes.forEach((node, i) => (all[node] = blocks[i]));
    return {
      k,
      blocks: new Uint8Array(network.order).map((_, i) => all[network.nodes[i]])
    };
  });
}

function fitFrom(whole: Scope, {k, blocks}: Blocks): Entry {
  const {network, pattern} = whole;
  const start = toPartition(network, blocks, k + 1);
  const rules = {pattern, rateFor: 'step', hasOutside: true} as const;
  return toEntry(whole, start, modelFor(network, rules, start));
}

const countOutside = ({k, blocks}: Blocks): number => blockSizes(blocks, k)[k - 1];

/** The fit of one ring alone, where a fit holds several. */
function apart(whole: Scope, fit: Entry): Entry {
  const k = fit.k - 1;
  const piece = loosePiece(whole.network, {k, blocks: fit.blocks}, whole.fixed);
  if (!piece) return fit;
  const smaller = fitFrom(whole, {
    k,
    blocks: fit.blocks.map((b, i) => (piece.has(i) ? b : k))
  });
  return countOutside(smaller) > countOutside(fit) ? apart(whole, smaller) : fit;
}

/** A fit's merit for each edge among its members. */
export function plainnessOf({k, weight, merit}: Entry): number {
  const inside = weight.filter((_, cell) => cell % k < k - 1 && cell < k * (k - 1));
  return (merit * sum(weight)) / sum(inside);
}

/** Fits from ever more of the loudest nodes. Fixed nodes are the loudest of all. */
function* fitsBy(job: Job, whole: Scope, loudness: Float64Array): Generator<Entry> {
  const {network, fixed} = whole;
  const given = loudness.map((x, node) => (fixed && fixed[node] >= 0 ? Infinity : x));
  const nodes = Int32Array.from(given.keys()).sort(
    (a, b) => given[b] - given[a] || a - b
  );
  for (const size of new Set(
    START_SIZES.map(size => Math.min(size, network.order >> 1))
  )) {
    const start = startAmong(job, whole, nodes.subarray(0, size));
    if (!start) continue;
    const fit = fitFrom(whole, start);
    yield fit;
    // Once a start has swollen to most of the network, larger ones would too.
    if (countOutside(fit) < network.order / 2) return;
  }
}

export function bestPart(job: Job, whole: Scope): PartFit | undefined {
  const fits = loudnessOf(whole).flatMap(loudness => [...fitsBy(job, whole, loudness)]);
  const sound = fits
    .filter(fit => fit.isReal && fit.isLinked)
    .map(fit => apart(whole, fit))
    // Each start is one more chance.
    .map(fit => ({...fit, pValue: fits.length * pValueOfBlocks(whole, fit)}))
    .filter(fit => fit.isLinked && fit.pValue <= SIGNIFICANCE);

  // A faint pattern of many nodes can explain more edges than a plain one of a few.
  const plainest = Math.max(...sound.map(plainnessOf));
  const plain = sound.filter(fit => plainnessOf(fit) >= PLAIN_ENOUGH * plainest);
  // A stray member costs held-out edges next to nothing, so likelihood settles a tie.
  plain.sort((a, b) => b.merit - a.merit);
  return likeliestOf(tiedOf(whole.network, plain));
}
