/** Blocks that every edge follows step by step need no search. */
import {argMax} from '../../../linalg/vector.js';
import {blockSizes} from '../../flow.js';
import {bestTurn} from '../partition.js';
import type {Scope} from '../scope.js';
import {wrapHeights} from '../starts/sectors.js';

export interface Blocks {
  k: number;
  blocks: Uint8Array;
}

/** The layers of a DAG whose edges can all span one, if k may be their number. */
function exactLayers(scope: Scope): Blocks | null {
  if (!scope.dag() || scope.forest().period !== 0) return null;
  const {values} = scope.heights();
  const k = values[argMax(values)] + 1;
  return k >= scope.least && k <= scope.most ? {k, blocks: new Uint8Array(values)} : null;
}

/** The longest exact block-cycle: its blocks are the heights modulo k. */
function exactCycle(scope: Scope): Blocks | null {
  const {least, most} = scope;
  const forest = scope.forest();
  // With a period of 0 every k is exact, so exactness cannot choose one.
  if (forest.period === 0 && least < most) return null;
  for (let k = most; k >= least; k--) {
    if (forest.period % k !== 0) continue;
    const blocks = wrapHeights(forest, k);
    if (!blockSizes(blocks, k).includes(0)) return {k, blocks};
  }
  return null;
}

export function exactBlocks(scope: Scope): Blocks | null {
  const {pattern, fixed} = scope;
  const exact = pattern === 'cyclic' ? exactCycle(scope) : exactLayers(scope);
  if (!exact || !fixed) return exact;
  const {turn} = bestTurn(pattern, {blocks: fixed}, exact);
  const blocks = exact.blocks.map(block => (block + turn) % exact.k);
  return fixed.every((block, node) => block < 0 || block === blocks[node])
    ? {...exact, blocks}
    : null;
}
