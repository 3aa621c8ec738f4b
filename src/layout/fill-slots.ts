import type {GraphEdges} from '../graph/read-edges.js';

/** A place for one node. `along` grows in the direction of the flow. */
export interface Slot {
  x: number;
  y: number;
  along: number;
}

/** No two slots are closer. At its default settings, noverlap wants 12. */
export const SPACING = 15;

/** Stepping by the golden ratio spreads any number of points evenly over any shape. */
export const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

/** From -1 to 1: whether a node belongs on its block's upstream or downstream side. */
export function leanings(
  {order, sources, targets}: GraphEdges['edges'],
  blocks: Int32Array,
  k: number,
  cyclic: boolean
): Float64Array {
  const pulls = new Float64Array(order);
  const degrees = new Int32Array(order);
  sources.forEach((source, edge) => {
    const target = targets[edge];
    let ahead = blocks[target] - blocks[source];
    if (cyclic) ahead -= k * Math.round(ahead / k);
    // Ends in two blocks draw together. Ends in one move apart, to point with the flow.
    const pull = ahead > 0 ? 1 : -1;
    pulls[source] += pull;
    pulls[target] -= pull;
    degrees[source]++;
    degrees[target]++;
  });
  return pulls.map((pull, node) => pull / (degrees[node] || 1));
}

/**
 * Seats each block's nodes strip by strip. The order across the flow picks the strip,
 * and the leaning picks the slot in it.
 */
export function fillSlots(
  members: number[][],
  slots: Slot[][],
  leaning: Float64Array
): {x: number; y: number}[] {
  const positions = new Array<{x: number; y: number}>(leaning.length);
  members.forEach((nodes, block) => {
    const strip = stripLength(slots[block]);
    for (let start = 0; start < nodes.length; start += strip) {
      const seats = slots[block].slice(start, start + strip);
      seats.sort((a, b) => a.along - b.along);
      nodes
        .slice(start, start + strip)
        .sort((a, b) => leaning[a] - leaning[b])
        .forEach((node, i) => (positions[node] = {x: seats[i].x, y: seats[i].y}));
    }
  });
  return positions;
}

/** Narrow enough that trading places within a strip hardly disturbs the order. */
function stripLength(slots: Slot[]): number {
  return Math.max(1, Math.floor(Math.sqrt(slots.length) / 3));
}
