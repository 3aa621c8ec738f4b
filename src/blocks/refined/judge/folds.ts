/**
 * Folds of linked pairs to hold out. A pair's fold follows from the shape of the graph
 * round it, so neither the seed nor the order of the rows nor a direction can change it.
 */
import {forEachTile} from '../../../linalg/tiles.js';
import {scramble} from '../../../random.js';
import type {Network} from '../prepare/network.js';
import type {Links} from '../prepare/weights.js';

const FOLDS = 5;

/** More held-out edges than this add cost and little certainty. */
const ENOUGH_EDGES = 60_000;

export interface Fold {
  sources: Int32Array;
  targets: Int32Array;
  weights: Float32Array;
  /** What is left of each weight once the edge that runs back has cancelled it, if any. */
  surplus: Float32Array;
  /** Where these edges lie in each of the network's matrices. */
  places: [Float32Array, number[]][];
}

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
function shapeMarks({order, out, into}: Network): Int32Array {
  const degree = ({offsets}: Links, node: number): number =>
    offsets[node + 1] - offsets[node];
  let marks = new Int32Array(order);
  for (let node = 0; node < order; node++)
    marks[node] = scramble(degree(out, node) + degree(into, node));
  for (let round = 0; round < 2; round++) {
    const sums = marks.map(scramble);
    addNeighbours(out, marks, sums);
    addNeighbours(into, marks, sums);
    marks = sums.map(scramble);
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
    return scramble(mark + copies[slot]++);
  });
}

export function drawFolds(network: Network): Fold[] {
  const {out, into, tiles} = network;
  const share = Math.min(1 / FOLDS, ENOUGH_EDGES / out.columns.length);
  const count = Math.max(
    1,
    Math.min(FOLDS, Math.floor((FOLDS * ENOUGH_EDGES) / out.columns.length))
  );
  const marks = shapeMarks(network);
  const scale = 1 / (share * 2 ** 32);
  const foldOf = (a: number, b: number): number =>
    Math.floor((scramble((marks[a] + marks[b]) | 0) >>> 0) * scale);
  const lists = (): number[][] => Array.from({length: count}, () => []);

  function scan({order, offsets, columns}: Links): {
    rows: number[][];
    entries: number[][];
  } {
    const [rows, entries] = [lists(), lists()];
    for (let node = 0, e = 0; node < order; node++)
      for (const end = offsets[node + 1]; e < end; e++) {
        const fold = foldOf(node, columns[e]);
        if (fold >= count) continue;
        rows[fold].push(node);
        entries[fold].push(e);
      }
    return {rows, entries};
  }
  const [sent, received, tiled] = [scan(out), scan(into), lists()];
  forEachTile(tiles, (e, row, column) => {
    const fold = foldOf(row, column);
    if (fold < count) tiled[fold].push(e);
  });

  const back = new Float32Array(network.order);
  return sent.entries.map((entries, fold) => {
    const sources = new Int32Array(sent.rows[fold]);
    const targets = new Int32Array(entries).map(e => out.columns[e]);
    const weights = new Float32Array(entries.length).map(
      (_, i) => out.values[entries[i]]
    );
    const surplus = new Float32Array(entries.length);
    const [rows, mirrors] = [received.rows[fold], received.entries[fold]];
    for (let i = 0, first = 0; i < sources.length;) {
      const node = sources[i];
      while (rows[first] < node) first++;
      for (let j = first; rows[j] === node; j++)
        back[into.columns[mirrors[j]]] = into.values[mirrors[j]];
      for (; sources[i] === node; i++)
        surplus[i] = Math.max(0, weights[i] - back[targets[i]]);
      for (; rows[first] === node; first++) back[into.columns[mirrors[first]]] = 0;
    }
    const places: Fold['places'] = [
      [out.values, entries],
      [into.values, mirrors],
      [tiles.values, tiled[fold]]
    ];
    return {sources, targets, weights, surplus, places};
  });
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
