// A small ring or chain of groups, hidden in a random graph.
import type {Pattern} from '../src/blocks/types.js';
import {createRandom, shuffledIndices} from '../src/random.js';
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

/** Nodes outside the part have the planted block −1. */
export function hiddenPart(
  {pattern, order, k, size, links}: HiddenPart,
  seed: number
): PlantedGraph {
  const random = createRandom(seed);
  const list = new EdgeList(order);
  for (let e = 0; e < BACKGROUND_DEGREE * order; e++)
    list.add(drawIndex(order, random), drawIndex(order, random));

  const planted = new Int32Array(order).fill(-1);
  const members = shuffledIndices(order, random).subarray(0, k * size);
  members.forEach((node, i) => {
    const block = (planted[node] = Math.floor(i / size));
    if (pattern === 'acyclic' && block === k - 1) return;
    for (const place of shuffledIndices(size, random).subarray(0, links))
      list.add(node, members[((block + 1) % k) * size + place]);
  });
  return {edges: list.toArrays(), planted};
}
