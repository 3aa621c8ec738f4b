import {sum} from '../../linalg/vector.js';
import {agreement, blockSizes} from '../flow.js';
import {inFlowOrder} from '../order/flow-order.js';
import type {Pattern} from '../types.js';
import type {Network} from './network.js';
import {regroupTable, toTable} from './tally.js';

/** Noise between two large blocks can outweigh the link between two small ones. */
const BYPASS_ALLOWED = 4;

/** A partition, with the weight between its blocks. Bytes keep it in the cache. */
export interface Start {
  k: number;
  blocks: Uint8Array;
  /** k×k */
  weight: Float64Array;
}

export function toStart({order, out}: Network, blocks: Uint8Array, k: number): Start {
  const {offsets, columns, values} = out;
  const weight = new Float64Array(k * k);
  for (let node = 0, e = 0; node < order; node++) {
    const row = blocks[node] * k;
    for (const end = offsets[node + 1]; e < end; e++)
      weight[row + blocks[columns[e]]] += values[e];
  }
  return {k, blocks, weight};
}

/** The partition after each block `b` joins the group `groupOf[b]`. */
export function regroupStart(start: Start, groupOf: ArrayLike<number>, k: number): Start {
  const blocks = new Uint8Array(start.blocks.length);
  for (let node = 0; node < blocks.length; node++)
    blocks[node] = groupOf[start.blocks[node]];
  return {k, blocks, weight: regroupTable(start.weight, groupOf, k)};
}

export function withoutEmptyBlocks(start: Start): Start {
  let used = 0;
  const groupOf = blockSizes(start.blocks, start.k).map(size => (size > 0 ? used++ : 0));
  return used === start.k ? start : regroupStart(start, groupOf, used);
}

export function orderStart(start: Start, pattern: Pattern): Start {
  const {k, weight} = start;
  const ids = Int32Array.from({length: k}, (_, block) => block);
  return regroupStart(start, inFlowOrder(ids, toTable(weight, k), pattern), k);
}

export function agreementOf({k, weight}: Start, pattern: Pattern): number {
  return agreement(toTable(weight, k), pattern);
}

/** The share of the weight that runs forward, less the share that runs backward. */
export function netForward({k, weight}: Start): number {
  const signed = weight.map(
    (value, cell) => value * Math.sign((cell % k) - Math.floor(cell / k))
  );
  return sum(signed) / sum(weight);
}

/**
 * Whether the flow passes through every link of the cycle. It does not in a chain, nor in
 * a shorter cycle padded with token blocks that the flow goes round.
 */
export function isClosed({k, weight}: Start): boolean {
  if (k === 2) return weight[1] > 0 && weight[2] > 0;
  let weakestLink = Infinity;
  let strongestBypass = 0;
  for (let from = 0; from < k; from++)
    for (let to = 0; to < k; to++) {
      const net = weight[from * k + to] - weight[to * k + from];
      if (to === (from + 1) % k) weakestLink = Math.min(weakestLink, net);
      else strongestBypass = Math.max(strongestBypass, net);
    }
  return weakestLink * BYPASS_ALLOWED > strongestBypass;
}
