// The paper's random graph models (section 6.1), as regions for the sampler.
import type {Random} from '../random.js';
import {drawBlocks, groupByBlock, type Members} from './draw-blocks.js';
import type {Area, Region} from './sample-edges.js';

/** `probabilities[s][t]`, times `scale`, from block s of `from` to block t of `to`. */
export function blockModelRegions(
  probabilities: number[][],
  from: Members,
  to: Members = from,
  scale = 1
): Region[] {
  return probabilities.flatMap((row, s) =>
    row.flatMap((probability, t) =>
      probability === 0
        ? []
        : {sources: from.of(s), targets: to.of(t), probability: scale * probability}
    )
  );
}

/** A block model with blocks of its own and probabilities εQ, Q uniform in [0, 1]. */
export function blockNoiseRegions(
  order: number,
  proportions: number[],
  epsilon: number,
  random: Random
): Region[] {
  const members = groupByBlock(
    drawBlocks(order, proportions, random),
    proportions.length
  );
  const q = proportions.map(() => proportions.map(() => random()));
  return blockModelRegions(q, members, members, epsilon);
}

/** The number of nodes in the first of two halves. */
export function firstHalfOrder(order: number): number {
  return Math.ceil(order / 2);
}

/** One block model in each half of the nodes, and α times its probabilities between. */
export function joinedHalvesRegions(
  probabilities: number[][],
  blocks: Int32Array,
  alpha: number
): Region[] {
  const nodes = blocks.map((_, node) => node);
  const cut = firstHalfOrder(blocks.length);
  const halves = [nodes.subarray(0, cut), nodes.subarray(cut)].map(half =>
    groupByBlock(blocks, probabilities.length, half)
  );
  return halves.flatMap(from =>
    halves.flatMap(to =>
      blockModelRegions(probabilities, from, to, from === to ? 1 : alpha)
    )
  );
}

/** Regions that share `size` expected edges, the same probability for every pair. */
export function spreadEdges(size: number, areas: Area[]): Region[] {
  const probability = size / countPairs(areas);
  return areas.map(area => ({...area, probability}));
}

export function countPairs(areas: Area[]): number {
  return areas.reduce(
    (sum, {sources, targets}) => sum + sources.length * targets.length,
    0
  );
}
