// A small ring or chain of groups, hidden in a larger graph.
import type {EdgeArrays, Pattern} from '../src/blocks/types.js';
import {createRandom, shuffledIndices, type Random} from '../src/random.js';
import {drawIndex, EdgeList} from './draws.js';
import type {PlantedGraph} from './planted.js';

export interface HiddenPart {
  pattern: Pattern;
  order: number;
  k: number;
  /** The nodes of each group, and the edges from each of them to the next group. */
  size: number;
  links: number;
}

const BACKGROUND_DEGREE = 6;

/** Links the members, group by group, and returns the block of each node. */
function plant(
  list: EdgeList,
  {pattern, order, k, size, links}: HiddenPart,
  members: Int32Array,
  random: Random
): Int32Array {
  const planted = new Int32Array(order).fill(-1);
  members.subarray(0, k * size).forEach((node, i) => {
    const block = (planted[node] = Math.floor(i / size));
    if (pattern === 'acyclic' && block === k - 1) return;
    for (const place of shuffledIndices(size, random).subarray(0, links))
      list.add(node, members[((block + 1) % k) * size + place]);
  });
  return planted;
}

/** Nodes outside the part have the planted block −1. */
export function hiddenPart(part: HiddenPart, seed: number): PlantedGraph {
  const {order} = part;
  const random = createRandom(seed);
  const list = new EdgeList(order);
  for (let e = 0; e < BACKGROUND_DEGREE * order; e++)
    list.add(drawIndex(order, random), drawIndex(order, random));
  const planted = plant(list, part, shuffledIndices(order, random), random);
  return {edges: list.toArrays(), planted};
}

export type RingShape = Pick<HiddenPart, 'k' | 'size' | 'links'>;

/** A background, without its weights, with rings among its nodes. No node is in two. */
export function withRings(
  {order, sources, targets}: EdgeArrays,
  shapes: RingShape[],
  seed: number
): {edges: EdgeArrays; rings: Int32Array[]} {
  const random = createRandom(seed);
  const list = new EdgeList(order);
  for (let e = 0; e < sources.length; e++) list.add(sources[e], targets[e]);
  let free = shuffledIndices(order, random);
  const rings = shapes.map(shape => {
    const planted = plant(list, {...shape, pattern: 'cyclic', order}, free, random);
    free = free.subarray(shape.k * shape.size);
    return planted;
  });
  return {edges: list.toArrays(), rings};
}
