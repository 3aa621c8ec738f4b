/** The one rule that compares descriptions of a network. */
import {sum} from '../../../linalg/vector.js';
import {agreement, blockSizes} from '../../flow.js';
import type {Pattern} from '../../types.js';
import {toTable, type Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import type {Gains} from './gains.js';

/**
 * Direction is what an order is about. Who is linked counts a little, to tell apart
 * descriptions that direction cannot; any more, and eras or topics would pass for tiers.
 */
const SAY_OF_LINKS = 0.1;

/** Twice as many blocks have to explain 2 to this power times as much. */
export const PRICE_OF_BLOCKS = 0.13;

const LEAK = {sure: 0.5, doubtful: 3};

export function meritOf({direction, links}: Gains): number {
  return direction + SAY_OF_LINKS * links;
}

/** About how far a merit would move on other edges. */
export function spreadOf({totalWeight}: Network, merit: number): number {
  return Math.sqrt(merit / totalWeight);
}

/** What one more block gains by chance on a small network, as held-out edges leak. */
export function gainByChance({out, totalWeight}: Network): number {
  return (2 * Math.log(out.columns.length)) / Math.min(totalWeight, out.columns.length);
}

/** What blocks gain so over an order: more, the more of their nodes are in doubt. */
export function leakOf(network: Network, {k, doubt}: {k: number; doubt: number}): number {
  return (LEAK.sure + LEAK.doubtful * Math.sqrt(doubt)) * k * gainByChance(network);
}

/**
 * What is left of a merit once the blocks are paid for. A small block costs about half. A
 * cycle also pays for the flow that skips its stages, or any hub could pass for one.
 */
export function afterPrice(
  network: Network,
  pattern: Pattern,
  merit: number,
  given: Partition
): number {
  const {k, blocks} = given;
  const shares = blockSizes(blocks, k).map(size => size / blocks.length);
  const entropy = -sum(shares.map(share => share * Math.log(share || 1)));
  const onCycle = pattern === 'cyclic' ? agreement(toTable(given), pattern) : 1;
  const cost = (Math.log(k) + entropy) / 2 - 2 * Math.log(onCycle);
  return merit / Math.exp(PRICE_OF_BLOCKS * cost) - k * gainByChance(network);
}
