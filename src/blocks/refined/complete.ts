/** Makes a partition keep the promises that likelihood alone does not. */
import {argMax} from '../../linalg/vector.js';
import {blockSizes, follows} from '../flow.js';
import type {Pattern} from '../types.js';
import type {Network} from './network.js';
import type {Dag} from './shape.js';
import type {Links} from './weights.js';

const MAX_PASSES = 10;

/**
 * Closes the gaps between the blocks in use, then halves the largest until there are k.
 * `sequence` lists the nodes in order, so the halves keep any order that it has.
 */
export function fillEmptyBlocks(
  blocks: Uint8Array,
  k: number,
  sequence: () => Int32Array
): Uint8Array {
  if (!blockSizes(blocks, k).includes(0)) return blocks;
  const members = Array.from({length: k}, (): number[] => []);
  for (const node of sequence()) members[blocks[node]].push(node);
  const groups = members.filter(group => group.length > 0);
  while (groups.length < k) {
    const largest = argMax(groups.map(group => group.length));
    groups.splice(largest + 1, 0, groups[largest].splice(groups[largest].length >> 1));
  }
  const filled = new Uint8Array(blocks.length);
  groups.forEach((group, block) => group.forEach(node => (filled[node] = block)));
  return filled;
}

function extremeNeighbour(
  {offsets, columns}: Links,
  blocks: Uint8Array,
  node: number,
  pick: (a: number, b: number) => number,
  initial: number
): number {
  let extreme = initial;
  for (let e = offsets[node]; e < offsets[node + 1]; e++)
    extreme = pick(extreme, blocks[columns[e]]);
  return extreme;
}

/**
 * Moves nodes of a DAG until no edge runs backward: either all of them up or all of them
 * down, whichever moves fewer. Blocks may empty.
 */
export function removeBackwardEdges(
  network: Network,
  {sorted}: Dag,
  blocks: Uint8Array
): Uint8Array {
  const raised = blocks.slice();
  const lowered = blocks.slice();
  for (const node of sorted)
    raised[node] = extremeNeighbour(network.into, raised, node, Math.max, raised[node]);
  for (const node of sorted.slice().reverse())
    lowered[node] = extremeNeighbour(network.out, lowered, node, Math.min, lowered[node]);
  const moved = (result: Uint8Array): number =>
    result.reduce((count, block, node) => count + +(block !== blocks[node]), 0);
  return moved(raised) <= moved(lowered) ? raised : lowered;
}

/**
 * Moves single nodes to where more of their weight follows the pattern, emptying no block.
 * With `keepForward`, no edge is turned backward.
 */
export function raiseAgreement(
  network: Network,
  pattern: Pattern,
  blocks: Uint8Array,
  k: number,
  keepForward: boolean
): void {
  const {order, out, into} = network;
  const sizes = blockSizes(blocks, k);
  const following = new Float64Array(k);
  function count(
    {offsets, columns, values}: Links,
    node: number,
    outward: boolean
  ): void {
    for (let e = offsets[node]; e < offsets[node + 1]; e++) {
      const other = blocks[columns[e]];
      for (let s = 0; s < k; s++)
        if (outward ? follows(pattern, s, other, k) : follows(pattern, other, s, k))
          following[s] += values[e];
        else if (keepForward && s !== other) following[s] = -Infinity;
    }
  }

  for (let pass = 0, moved = true; moved && pass < MAX_PASSES; pass++) {
    moved = false;
    for (let node = 0; node < order; node++) {
      if (sizes[blocks[node]] === 1) continue;
      following.fill(0);
      count(out, node, true);
      count(into, node, false);
      const best = argMax(following);
      if (following[best] <= following[blocks[node]]) continue;
      sizes[blocks[node]]--;
      sizes[best]++;
      blocks[node] = best;
      moved = true;
    }
  }
}
