/**
 * A walk to and fro on a tree, such as a row of states, is similar to a symmetric matrix
 * that factors without fill. So its eigenvalues can be counted, and found by bisection,
 * however strong its drift and however close they lie.
 */
import {forEachMove, hasHub} from './entries.js';
import type {Chain, Findings, Goal} from './types.js';

/** From an interval of 4 down to rounding. */
const BISECTIONS = 52;
const SMALLEST_PIVOT = 1e-300;

export interface Tree {
  stays: Float64Array;
  /** The states, each after its parent. */
  descending: number[];
  parents: Int32Array;
  /** The chance of the move to the parent, times that of the move back. */
  roundTrips: Float64Array;
}

/** Takes a strongly connected chain, and gives `null` unless it is a tree. */
export function asTree(chain: Chain): Tree | null {
  const {order, offsets, columns} = chain.moves;
  if (hasHub(chain) || columns.length !== 2 * (order - 1)) return null;
  const parents = new Int32Array(order).fill(-1, 1);
  const descending = [0];
  for (const state of descending)
    for (let entry = offsets[state]; entry < offsets[state + 1]; entry++) {
      const child = columns[entry];
      if (child === parents[state]) continue;
      if (parents[child] >= 0) return null;
      parents[child] = state;
      descending.push(child);
    }
  const roundTrips = new Float64Array(order).fill(1, 1);
  forEachMove(chain, (row, column, value) => {
    roundTrips[parents[column] === row ? column : row] *= value;
  });
  return {stays: chain.stays, descending, parents, roundTrips};
}

/** Sylvester's law: as many as A − shift·I has negative pivots. */
function countBelow(tree: Tree, shift: number, pivots: Float64Array): number {
  const {stays, descending, parents, roundTrips} = tree;
  pivots.set(stays);
  let negative = 0;
  for (let at = descending.length - 1; at >= 0; at--) {
    const state = descending[at];
    const pivot = pivots[state] - shift || SMALLEST_PIVOT;
    if (pivot < 0) negative++;
    pivots[parents[state]] -= roundTrips[state] / pivot;
  }
  return negative;
}

export function treeEigenvalues(tree: Tree, {count, onStep}: Goal): Findings {
  const pivots = tree.stays.slice();
  function ascending(position: number): number {
    let low = -2;
    for (let step = 0, width = 2; step < BISECTIONS; step++, width /= 2)
      if (countBelow(tree, low + width, pivots) <= position) low += width;
    onStep();
    return low;
  }

  let [bottom, top] = [0, pivots.length - 1];
  let [lowest, highest] = [ascending(bottom), ascending(top)];
  const values = Array.from({length: Math.min(count, pivots.length)}, () => {
    const re = -lowest > highest ? lowest : highest;
    if (-lowest > highest) lowest = ascending(++bottom);
    else highest = ascending(--top);
    return {re, im: 0};
  });
  return {values, doubt: 0};
}
