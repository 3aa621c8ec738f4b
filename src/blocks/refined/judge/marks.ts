import {scramble} from '../../../random.js';
import type {Network} from '../prepare/network.js';
import type {Links} from '../prepare/weights.js';

function addNeighbours(
  {order, offsets, columns}: Links,
  marks: Int32Array,
  sums: Int32Array
): void {
  for (let node = 0, e = 0; node < order; node++) {
    let total = sums[node];
    for (const end = offsets[node + 1]; e < end; e++)
      total = (total + marks[columns[e]]) | 0;
    sums[node] = total;
  }
}

/** A number for each node, from its degree and those of the nodes near it. */
export function shapeMarks({order, out, into}: Network): Int32Array {
  const degree = ({offsets}: Links, node: number): number =>
    offsets[node + 1] - offsets[node];
  const marks = new Int32Array(order);
  for (let node = 0; node < order; node++)
    marks[node] = scramble(degree(out, node) + degree(into, node));
  for (let round = 0; round < 2; round++) {
    const sums = new Int32Array(order);
    addNeighbours(out, marks, sums);
    addNeighbours(into, marks, sums);
    for (let node = 0; node < order; node++)
      marks[node] = scramble(sums[node] ^ scramble(marks[node]));
  }
  return withoutRepeats(marks);
}

/** Nodes that look alike get different marks, or all their edges would share one fold. */
function withoutRepeats(marks: Int32Array): Int32Array {
  const mask = 2 ** Math.ceil(Math.log2(2 * marks.length)) - 1;
  const [held, copies] = [new Int32Array(mask + 1), new Int32Array(mask + 1)];
  return marks.map(mark => {
    let slot = mark & mask;
    while (copies[slot] > 0 && held[slot] !== mark) slot = (slot + 1) & mask;
    held[slot] = mark;
    // Odd, so that the product of two marks loses no bits.
    return scramble(mark + copies[slot]++) | 1;
  });
}
