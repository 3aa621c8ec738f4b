/** Cuts one number a node into slices, each as narrow as can be: k-means on a line. */
import {dot, sampleOf, sum} from '../../../linalg/vector.js';

/** Values are gathered into runs that hold and span at most this share of them all. */
export const RESOLUTION = 1 / 128;

/** Divisions whose worth differs by less than this share tie, whatever the rounding. */
const TIE = 1e-6;

/** The share of the variance that a unit of entropy in the sizes is worth. Without it, a few
 * strays take a slice, and renumber all others as it comes and goes. */
const EVENNESS = 0.1;

interface Runs {
  /** The smallest value of each run. */
  firsts: number[];
  /** Running totals before each run, and after the last. */
  counts: number[];
  sums: number[];
}

function toRuns(sorted: Float32Array): Runs {
  const runs: Runs = {firsts: [], counts: [], sums: []};
  const widest = RESOLUTION * (sorted[sorted.length - 1] - sorted[0]);
  let total = 0;
  for (let i = 0, first = 0; i <= sorted.length; total += sorted[i++]) {
    const isFull =
      i - first >= RESOLUTION * sorted.length || sorted[i] - sorted[first] > widest;
    if (
      i > 0 &&
      i < sorted.length &&
      !(isFull && sorted[i] - sorted[i - 1] > 1e-4 * widest)
    )
      continue;
    first = i;
    runs.firsts.push((sorted[i - 1] + sorted[i]) / 2);
    runs.counts.push(i);
    runs.sums.push(total);
  }
  return runs;
}

export interface Slicing {
  /** Ascending. */
  cuts: number[];
  /** The share of the values' variance that lies between the slices. */
  explained: number;
}

/**
 * For k = 2, 3, …: the division of `length` items into k stretches with the highest total
 * worth, as where each stretch but the first starts. By dynamic programming.
 */
export function* bestStretches(
  length: number,
  worthOf: (from: number, to: number) => number
): Generator<number[]> {
  let best = new Float64Array(length + 1).map((_, to) => worthOf(0, to));
  const lastStarts: Int32Array[] = [];
  for (let k = 2; k <= length; k++) {
    const [before, lastStart] = [best, new Int32Array(length + 1)];
    best = new Float64Array(length + 1).fill(-Infinity);
    for (let to = k; to <= length; to++)
      for (let from = k - 1; from < to; from++) {
        const total = before[from] + worthOf(from, to);
        if (total - TIE * Math.abs(total) <= best[to]) continue;
        best[to] = total;
        lastStart[to] = from;
      }
    lastStarts.unshift(lastStart);
    let end = length;
    yield lastStarts.map(startOf => (end = startOf[end])).reverse();
  }
}

/** The narrowest slices for k = 2, 3, …, for as long as there are values to part. */
export function* bestSlicings(values: Float64Array): Generator<Slicing> {
  const {firsts, counts, sums} = toRuns(new Float32Array(values).sort());
  const between = (from: number, to: number): number =>
    (sums[to] - sums[from]) ** 2 / (counts[to] - counts[from]);
  const unsliced = between(0, firsts.length - 1);
  const variance = dot(values, values) - unsliced;
  function worthOf(from: number, to: number): number {
    const share = (counts[to] - counts[from]) / values.length;
    return between(from, to) - EVENNESS * variance * share * Math.log(share);
  }
  for (const starts of bestStretches(firsts.length - 1, worthOf)) {
    const held = [...starts, firsts.length - 1].map((to, i) =>
      between(starts[i - 1] ?? 0, to)
    );
    yield {
      cuts: starts.map(start => firsts[start]),
      explained: (sum(held) - unsliced) / variance
    };
  }
}

/** Each value's slice. */
export function cutAt(values: Float64Array, cuts: ArrayLike<number>): Uint8Array {
  const blocks = new Uint8Array(values.length);
  // A binary search without branches.
  const widest = 2 ** Math.floor(Math.log2(cuts.length || 1));
  const padded = new Float64Array(2 * widest).fill(Infinity);
  padded.set(cuts);
  for (let node = 0; node < values.length; node++) {
    let block = 0;
    for (let stride = widest; stride > 0; stride >>= 1)
      block += stride * +(values[node] >= padded[block + stride - 1]);
    blocks[node] = block;
  }
  return blocks;
}

/** The cuts into k slices of equal size. Equal values stay together. */
export function evenCuts(values: Float64Array, k: number): Float64Array {
  const sorted = sampleOf(values).sort();
  return new Float64Array(k - 1).map(
    (_, cut) => sorted[Math.floor(((cut + 1) * sorted.length) / k)]
  );
}

export function cutEvenly(values: Float64Array, k: number): Uint8Array {
  return cutAt(values, evenCuts(values, k));
}
