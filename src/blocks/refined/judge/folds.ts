/**
 * Folds of linked pairs to hold out. A pair's fold follows from the shape of the graph
 * round it, so neither the seed nor the order of the rows nor a direction can change it.
 */
import {columnOf, forEachTile, rowOf} from '../../../linalg/tiles.js';
import type {Network} from '../prepare/network.js';
import type {Links} from '../prepare/weights.js';
import {shapeMarks} from './marks.js';

const FOLDS = 5;

/** More held-out edges than this in a fold add cost and little certainty. */
const ENOUGH_EDGES = 60_000;

/** Some entries of a matrix, in its own order. */
interface Entries {
  rows: number[];
  places: number[];
}

export interface Fold {
  sources: number[];
  targets: Int32Array;
  weights: Float32Array;
  /** What is left of each weight once the edge that runs back has cancelled it, if any. */
  surplus: Float32Array;
  /** Where these edges lie in each of the network's matrices. */
  places: [Float32Array, number[]][];
}

/** Each pair draws a number below 2³⁰. Fold f has those from f to f + 1 times `width`. */
interface Lottery {
  marks: Int32Array;
  width: number;
  count: number;
}

const draw = (a: number, b: number): number => Math.imul(a, b) >>> 2;

function heldInRows(
  {order, offsets, columns}: Links,
  {marks, width, count}: Lottery
): Entries[] {
  const folds = Array.from({length: count}, (): Entries => ({rows: [], places: []}));
  const limit = width * count;
  for (let node = 0, e = 0; node < order; node++)
    for (const end = offsets[node + 1], own = marks[node]; e < end; e++) {
      const ticket = draw(own, marks[columns[e]]);
      if (ticket >= limit) continue;
      const {rows, places} = folds[Math.floor(ticket / width)];
      rows.push(node);
      places.push(e);
    }
  return folds;
}

function heldInTiles({tiles}: Network, {marks, width, count}: Lottery): number[][] {
  const folds = Array.from({length: count}, (): number[] => []);
  const {entries} = tiles;
  const limit = width * count;
  forEachTile(tiles, (first, end, top, left) => {
    for (let e = first; e < end; e++) {
      const ticket = draw(
        marks[top + rowOf(entries[e])],
        marks[left + columnOf(entries[e])]
      );
      if (ticket < limit) folds[Math.floor(ticket / width)].push(e);
    }
  });
  return folds;
}

/** A fold's edges. Both lists go node by node, so each node's way back is at hand. */
function readEdges(
  {order, out, into}: Network,
  sent: Entries,
  received: Entries
): Omit<Fold, 'places'> {
  const {length} = sent.rows;
  const targets = new Int32Array(length);
  const [weights, surplus] = [new Float32Array(length), new Float32Array(length)];
  const [back, backTo] = [new Float32Array(order), new Int32Array(order).fill(-1)];
  for (let i = 0, j = 0; i < length; i++) {
    for (; j < received.rows.length && received.rows[j] <= sent.rows[i]; j++) {
      const other = into.columns[received.places[j]];
      back[other] = into.values[received.places[j]];
      backTo[other] = received.rows[j];
    }
    const target = (targets[i] = out.columns[sent.places[i]]);
    weights[i] = out.values[sent.places[i]];
    surplus[i] = Math.max(
      0,
      weights[i] - (backTo[target] === sent.rows[i] ? back[target] : 0)
    );
  }
  return {sources: sent.rows, targets, weights, surplus};
}

/** All five folds of a small network; of a larger one, as many as it takes. */
export function drawFolds(network: Network): Fold[] {
  const {out, into, tiles} = network;
  const affordable = ENOUGH_EDGES / out.columns.length;
  const lottery = {
    marks: shapeMarks(network),
    width: Math.floor(2 ** 30 * Math.min(1 / FOLDS, affordable)),
    count: Math.max(1, Math.min(FOLDS, Math.floor(FOLDS * affordable)))
  };
  const received = heldInRows(into, lottery);
  const tiled = heldInTiles(network, lottery);
  return heldInRows(out, lottery).map((sent, fold) => ({
    ...readEdges(network, sent, received[fold]),
    places: [
      [out.values, sent.places],
      [into.values, received[fold].places],
      [tiles.values, tiled[fold]]
    ]
  }));
}

/** Runs `work` while the network's matrices lack the edges of a fold. */
export function without<T>({places}: Fold, work: () => T): T {
  const saved = places.map(([values, entries]) => {
    const copy = new Float32Array(entries.length);
    for (let i = 0; i < entries.length; i++) {
      copy[i] = values[entries[i]];
      values[entries[i]] = 0;
    }
    return copy;
  });
  const result = work();
  places.forEach(([values, entries], matrix) => {
    for (let i = 0; i < entries.length; i++) values[entries[i]] = saved[matrix][i];
  });
  return result;
}
