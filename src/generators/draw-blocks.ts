import {shuffledIndices, type Random} from '../random.js';

/** Blocks whose sizes differ by one at most, scattered over the nodes. */
export function equalBlocks(order: number, k: number, random: Random): Int32Array {
  return shuffledIndices(order, random).map(index => index % k);
}

/**
 * Each node draws its block with the given odds (the paper's ρ), except for one node a
 * block that keeps it from being empty.
 */
export function drawBlocks(
  order: number,
  proportions: number[],
  random: Random
): Int32Array {
  const k = proportions.length;
  const largest = proportions.reduce((a, b) => Math.max(a, b));
  let total = 0;
  const cumulative = proportions.map(share => (total += share / largest));

  return shuffledIndices(order, random).map(index => {
    if (index < k) return index;
    const draw = random() * total;
    let [low, high] = [0, k - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (draw < cumulative[middle]) high = middle;
      else low = middle + 1;
    }
    return low;
  });
}

/** Nodes sorted by block, so that a run of blocks is a view and not a copy. */
export interface Members {
  k: number;
  /** The nodes of the blocks `first` to `last`. */
  of(first: number, last?: number): Int32Array;
}

/** Groups `nodes`, by default all of them, by their block. */
export function groupByBlock(
  blocks: Int32Array,
  k: number,
  nodes: Int32Array = blocks.map((_, node) => node)
): Members {
  const starts = new Int32Array(k + 1);
  for (const node of nodes) starts[blocks[node] + 1]++;
  for (let block = 0; block < k; block++) starts[block + 1] += starts[block];
  const sorted = new Int32Array(nodes.length);
  const next = starts.slice();
  for (const node of nodes) sorted[next[blocks[node]]++] = node;
  return {
    k,
    of: (first, last = first) => sorted.subarray(starts[first], starts[last + 1])
  };
}
