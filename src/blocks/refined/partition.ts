import {argMax} from '../../linalg/vector.js';
import {blockSizes} from '../flow.js';
import type {Pattern} from '../types.js';
import type {Network} from './prepare/network.js';

/** Each node's block, with the weight between the blocks. Bytes keep it in the cache. */
export interface Partition {
  k: number;
  blocks: Uint8Array;
  /** k×k */
  weight: Float64Array;
}

export function toPartition(
  {order, out}: Network,
  blocks: Uint8Array,
  k: number
): Partition {
  const {offsets, columns, values} = out;
  const weight = new Float64Array(k * k);
  for (let node = 0, e = 0; node < order; node++) {
    const row = blocks[node] * k;
    for (const end = offsets[node + 1]; e < end; e++)
      weight[row + blocks[columns[e]]] += values[e];
  }
  return {k, blocks, weight};
}

export function regroupTable(
  table: Float64Array,
  groupOf: ArrayLike<number>,
  k: number
): Float64Array {
  const result = new Float64Array(k * k);
  for (let from = 0, cell = 0; from < groupOf.length; from++)
    for (let to = 0; to < groupOf.length; to++)
      result[groupOf[from] * k + groupOf[to]] += table[cell++];
  return result;
}

/** The partition after each block `b` joins the group `groupOf[b]`. */
export function regroup(
  given: Partition,
  groupOf: ArrayLike<number>,
  k: number
): Partition {
  const blocks = new Uint8Array(given.blocks.length);
  for (let node = 0; node < blocks.length; node++)
    blocks[node] = groupOf[given.blocks[node]];
  return {k, blocks, weight: regroupTable(given.weight, groupOf, k)};
}

export function withoutEmptyBlocks(given: Partition): Partition {
  let used = 0;
  const groupOf = blockSizes(given.blocks, given.k).map(size => (size > 0 ? used++ : 0));
  return used === given.k ? given : regroup(given, groupOf, used);
}

/** The sum of a value over each block's nodes. */
export function sumsByBlock(
  blocks: Uint8Array,
  k: number,
  values: Float64Array
): Float64Array {
  const sums = new Float64Array(k);
  for (let node = 0; node < blocks.length; node++) sums[blocks[node]] += values[node];
  return sums;
}

/** How far round a cycle to turn `own` to match `other`, and the share of nodes that then do. */
export function bestTurn(
  pattern: Pattern,
  other: {blocks: ArrayLike<number>},
  {k, blocks}: Pick<Partition, 'k' | 'blocks'>
): {turn: number; share: number} {
  const matches = new Float64Array(k);
  for (let node = 0; node < blocks.length; node++)
    if (other.blocks[node] >= 0) matches[(other.blocks[node] - blocks[node] + k) % k]++;
  const turn = pattern === 'cyclic' ? argMax(matches) : 0;
  return {turn, share: matches[turn] / blocks.length};
}

export function toTable({k, weight}: Partition): number[][] {
  return Array.from({length: k}, (_, from) => [
    ...weight.subarray(from * k, from * k + k)
  ]);
}
