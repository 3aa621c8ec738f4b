/** The two descriptions of a network, blocks and a continuous order, and the choice of one. */
import type {Verdict} from './judge/judge.js';
import {afterPrice, gainByChance} from './judge/merit.js';
import {continuousOrder, type Order} from './order/order.js';
import type {Scope} from './scope.js';
import type {Entry} from './search/contest.js';
import {exactBlocks, type Blocks} from './search/exact.js';
import {searchBlocks} from './search/search.js';

export interface Finding {
  /** The fits of blocks, the best first. */
  fits: Entry[];
  order: Order;
  /** Whether the order is the better description. */
  continuous: boolean;
  best: Verdict & {k: number; converged: boolean};
  /** The chance of a pattern this strong, of either kind, if directions were coin tosses. */
  pValue: number;
}

/** Blocks remember a little of the held-out edges, so they must win by this many spreads. */
const CLEAR_WIN = 2;

export const SIGNIFICANCE = 0.01;

function blocksWin({network, least, most}: Scope, leader: Entry, order: Order): boolean {
  const merit = leader.merit - CLEAR_WIN * leader.spread;
  // Blocks that go on gaining up to the last k may be slices themselves, so they pay in full.
  if (least < most && leader.k === most)
    return (
      afterPrice(network, merit, leader.k) > afterPrice(network, order.merit, order.k)
    );
  return merit - Math.max(0, leader.k - order.k) * gainByChance(network) > order.merit;
}

export function describe(scope: Scope): Finding {
  const fits = searchBlocks(scope);
  const [leader] = fits;
  // Direction alone cannot tell once round a cycle from several times, but likelihood can.
  const likeliest = fits.reduce((a, b) => (b.likelihood > a.likelihood ? b : a));
  const order = continuousOrder(scope, likeliest);

  // A cycle's order is wound by a fit, so it is no more real than that is.
  const isOrderReal = scope.pattern === 'acyclic' || likeliest.isReal;
  const standing = +isOrderReal - +leader.isReal || +order.isWhole - +leader.isWhole;
  const continuous = standing === 0 ? !blocksWin(scope, leader, order) : standing > 0;
  const smallest = Math.min(
    isOrderReal ? order.pValue : 1,
    leader.isReal ? leader.pValue : 1
  );
  // Each description, of each of the two patterns, is one more chance.
  const pValue = Math.min(1, 2 * (fits.length + 1) * smallest);
  return {fits, order, continuous, best: continuous ? order : leader, pValue};
}

export type Outcome = Finding | {exact: Blocks};

/** The network's exact blocks if it has them, or else its better description. */
export function examine(scope: Scope): Outcome {
  const exact = exactBlocks(scope);
  return exact ? {exact} : describe(scope);
}
