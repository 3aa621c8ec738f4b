import {netTableFlow} from '../net-flow.js';
import type {Pattern} from '../types.js';
import {cycleOrder} from './cycle.js';
import {rankOrder} from './rank.js';

/** Renumbers `blocks` in the order of `flow`, their k×k table. */
export function inFlowOrder(
  blocks: Int32Array,
  flow: number[][],
  pattern: Pattern
): Int32Array {
  const order = pattern === 'cyclic' ? cycleOrder(flow) : rankOrder(netTableFlow(flow));
  const placeOf = new Int32Array(order.length);
  order.forEach((block, place) => (placeOf[block] = place));
  return blocks.map(block => placeOf[block]);
}
