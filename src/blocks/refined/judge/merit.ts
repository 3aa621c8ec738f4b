/** The one rule that compares descriptions of a network. */
import {sum} from '../../../linalg/vector.js';
import {blockSizes} from '../../flow.js';
import type {Blocks} from '../partition.js';
import type {Network} from '../prepare/network.js';
import type {Gains} from './gains.js';

/**
 * Direction is what an order is about. Who is linked counts a little, to tell apart
 * descriptions that direction cannot; any more, and eras or topics would pass for tiers.
 */
const SAY_OF_LINKS = 0.1;

/** Twice as many blocks have to explain 2 to this power times as much. */
const PRICE_OF_BLOCKS = 0.13;

export function meritOf({direction, links}: Gains): number {
  return direction + SAY_OF_LINKS * links;
}

/** About how far a merit would move on other edges. */
export function spreadOf({totalWeight}: Network, merit: number): number {
  return Math.sqrt(merit / totalWeight);
}

/** What one more block gains by chance on a small network, as held-out edges leak. */
export function gainByChance({out, totalWeight}: Network): number {
  return (2 * Math.log(out.columns.length)) / totalWeight;
}

/** What is left of a merit once the blocks are paid for. A small block costs about half. */
export function afterPrice(network: Network, merit: number, {k, blocks}: Blocks): number {
  const shares = blockSizes(blocks, k).map(size => size / blocks.length);
  const entropy = -sum(shares.map(share => share * Math.log(share || 1)));
  return (
    merit / Math.exp((PRICE_OF_BLOCKS * (Math.log(k) + entropy)) / 2) -
    k * gainByChance(network)
  );
}
