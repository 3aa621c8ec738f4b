import type {EdgeArrays, Pattern} from './types.js';

export function blockSizes(blocks: ArrayLike<number>, k: number): number[] {
  const sizes = new Array<number>(k).fill(0);
  for (let node = 0; node < blocks.length; node++) sizes[blocks[node]]++;
  return sizes;
}

/** The k×k edge weight from block to block. */
export function blockFlow(
  {sources, targets, weights}: EdgeArrays,
  blocks: ArrayLike<number>,
  k: number
): number[][] {
  const flow = new Float64Array(k * k);
  for (let edge = 0; edge < sources.length; edge++)
    flow[blocks[sources[edge]] * k + blocks[targets[edge]]] += weights
      ? weights[edge]
      : 1;
  return Array.from({length: k}, (_, from) => [...flow.subarray(from * k, from * k + k)]);
}

/** The block that lies `turn` steps further round a cycle of k, either way. */
export function turned(block: number, turn: number, k: number): number {
  return (((block + turn) % k) + k) % k;
}

/** Whether an edge between these two blocks follows the pattern. */
export function follows(pattern: Pattern, from: number, to: number, k: number): boolean {
  return pattern === 'acyclic' ? from < to : to === (from + 1) % k;
}

/** The share of the weight that follows the pattern: the paper's C_A when acyclic. */
export function agreement(flow: number[][], pattern: Pattern): number {
  let following = 0;
  let total = 0;
  flow.forEach((row, from) =>
    row.forEach((weight, to) => {
      total += weight;
      if (follows(pattern, from, to, flow.length)) following += weight;
    })
  );
  return total > 0 ? following / total : 0;
}
