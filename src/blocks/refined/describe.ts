/** The two descriptions of a network, blocks and a continuous order, and the choice of one. */
import {refit} from './fit/fit.js';
import {restsOnDirection} from './judge/direction.js';
import {gainsInSample, isCertain, SIGNIFICANCE} from './judge/judge.js';
import {gainByChance, meritOf} from './judge/merit.js';
import {continuousOrder, type Order} from './order/order.js';
import {cutAt} from './order/slices.js';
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
  best: Entry | Order;
  /** The chance of a pattern this strong, of either kind, if directions were coin tosses. */
  pValue: number;
}

export type Outcome = Finding | {exact: Blocks};

/** Fixed nodes are evidence too: whether tiers place clearly more of them unaided than levels do. */
function fixedNodesFavour(scope: Scope, leader: Entry, {cuts}: Order): boolean {
  const {fixed} = scope;
  if (!fixed || scope.pattern === 'cyclic') return false;
  const unaided = [
    refit({...scope, fixed: null}, leader),
    cutAt(scope.heights().values, cuts)
  ];
  const [byBlocks, byOrder] = unaided.map(
    blocks => fixed.filter((block, node) => block >= 0 && block !== blocks[node]).length
  );
  return byOrder - byBlocks > 2 * Math.sqrt(byOrder + byBlocks);
}

/** `isSound` is whether the blocks beat chance. */
function orderWins(scope: Scope, order: Order, leader: Entry, isSound: boolean): boolean {
  const {network, pattern} = scope;
  if (isSound !== order.pValue <= SIGNIFICANCE) return !isSound;
  if (!isSound) {
    // With no evidence either way, heights are at least steady. A cycle has nothing as steady.
    const [ofOrder, ofBlocks] = [order, leader].map(shown =>
      meritOf(gainsInSample(network, scope, shown))
    );
    return pattern === 'acyclic' || ofOrder > ofBlocks;
  }
  if (order.isWhole !== leader.isWhole) return order.isWhole;
  if (fixedNodesFavour(scope, leader, order)) return false;
  // Unless the blocks stand wholly apart, the more the order goes on within them, the more
  // they have to win by. Blocks beyond the order's few slices pay for themselves.
  const price = Math.max(0, leader.k - order.k) * gainByChance(network);
  const lean = isCertain(leader.belief) ? 0 : order.lean;
  return order.merit * (1 + lean) > leader.merit - price;
}

export function describe(scope: Scope): Finding {
  const fits = searchBlocks(scope);
  const [leader] = fits;
  const isSound =
    leader.isReal && leader.pValue <= SIGNIFICANCE && restsOnDirection(scope, leader);
  const order = continuousOrder(scope, fits, hopeful =>
    orderWins(scope, {...hopeful, pValue: 0}, leader, isSound)
  );
  const continuous = orderWins(scope, order, leader, isSound);
  // Each description, of each of the two patterns, is one more chance.
  const pValue = Math.min(
    1,
    2 * (fits.length + 1) * Math.min(order.pValue, isSound ? leader.pValue : 1)
  );
  return {fits, order, continuous, best: continuous ? order : leader, pValue};
}

/** The network's exact blocks if it has them, or else its better description. */
export function examine(scope: Scope): Outcome {
  const exact = exactBlocks(scope);
  return exact ? {exact} : describe(scope);
}
