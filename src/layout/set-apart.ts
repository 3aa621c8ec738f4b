/** Room for the nodes that `partial` leaves outside the pattern. */
import type {GraphEdges} from '../graph/read-edges.js';
import type {BlockId} from '../graph/read-partition.js';
import {SPACING, type Slot} from './fill-slots.js';

/** The grid's width over its height. */
const GRID_ASPECT = 5;

/** The gap to the grid: at least this share of the pattern's size. */
const GAP_SHARE = 0.25;

/** And this many times the widest gap within it, lest the grid look like one more block. */
const GAP_RATIO = 2;

/** Only in ids such as `partial` gives, −1 then 0, 1, …, is −1 more than the lowest id. */
export function hasOutside(ids: BlockId[]): boolean {
  return ids.length > 2 && ids.every((id, position) => id === position - 1);
}

/** Drops the edges that join the pattern to the outside, which is the first block. */
export function withoutCrossings(
  {order, sources, targets}: GraphEdges['edges'],
  blocks: Int32Array
): GraphEdges['edges'] {
  const stays = (_: number, edge: number): boolean =>
    (blocks[sources[edge]] === 0) === (blocks[targets[edge]] === 0);
  return {
    order,
    sources: sources.filter(stays),
    targets: targets.filter(stays),
    weights: null
  };
}

/** A grid of `count` slots, then the pattern's: above it, and enlarged to its width. */
export function withGridBelow(pattern: Slot[][], count: number): Slot[][] {
  const rows = Math.ceil(Math.sqrt(count / GRID_ASPECT));
  const gridWidth = SPACING * (Math.ceil(count / rows) - 1);
  const gridHeight = SPACING * (rows - 1);

  const slots = pattern.flat();
  const xs = Float64Array.from(slots, ({x}) => x).sort();
  const ys = Float64Array.from(slots, ({y}) => y).sort();
  const height = ys[ys.length - 1] - ys[0];
  const size = Math.max(xs[xs.length - 1] - xs[0], height);
  const widestGap = ys.reduce((most, y, i) => Math.max(most, y - (ys[i - 1] ?? y)), 0);
  const zoom = Math.max(1, gridWidth / size);
  const gap = Math.max(SPACING, zoom * GAP_SHARE * size, zoom * GAP_RATIO * widestGap);
  const bottom = -(gridHeight + gap + zoom * height) / 2;

  const grid = Array.from({length: count}, (_, i) => {
    const y = bottom + SPACING * (i % rows);
    return {x: SPACING * Math.floor(i / rows) - gridWidth / 2, y, along: y};
  });
  const enlarge = ({x, y, along}: Slot): Slot => ({
    x: zoom * x,
    y: zoom * (y - ys[0]) + bottom + gridHeight + gap,
    along
  });
  return [grid, ...pattern.map(block => block.map(enlarge))];
}
