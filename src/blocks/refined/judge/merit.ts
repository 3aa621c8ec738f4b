/** The one rule that compares descriptions of a network. */
import {sum} from '../../../linalg/vector.js';
import {blockSizes} from '../../flow.js';
import type {Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import {blocksInside, type Frame} from '../steps.js';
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

/** What one more block gains by chance on a small network, as held-out edges leak. */
export function gainByChance({out, totalWeight}: Network): number {
  return (2 * Math.log(out.columns.length)) / totalWeight;
}

/** What is left of a merit once the blocks are paid for. A small block costs about half. */
export function afterPrice(
  network: Network,
  merit: number,
  {k, blocks}: Partition
): number {
  const shares = blockSizes(blocks, k).map(size => size / blocks.length);
  const entropy = -sum(shares.map(share => share * Math.log(share || 1)));
  return (
    merit / Math.exp((PRICE_OF_BLOCKS * (Math.log(k) + entropy)) / 2) -
    k * gainByChance(network)
  );
}

/** A link that is clearly less one-way than this share of the whole cycle is missing. */
const WEAKEST_LINK = 1 / 2;

/** So is one that carries less than this share of the mean link's weight. */
const THINNEST_LINK = 1 / 50;

/** Whether the flow passes through every link of a cycle. `weight` is k×k. */
export function isClosed(frame: Frame, weight: Float64Array): boolean {
  const length = blocksInside(frame);
  const links = Array.from({length}, (_, from) => {
    const to = (from + 1) % length;
    const [forward, backward] = [
      weight[from * frame.k + to],
      weight[to * frame.k + from]
    ];
    return {net: length === 2 ? forward : forward - backward, all: forward + backward};
  });
  const total = sum(links.map(({all}) => all));
  const usual = sum(links.map(({net}) => net)) / total;
  return links.every(
    ({net, all}) =>
      net > 0 &&
      all > (THINNEST_LINK * total) / length &&
      net + 2 * Math.sqrt(all) > WEAKEST_LINK * usual * all
  );
}
