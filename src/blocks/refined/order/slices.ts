/** Cuts one number a node into slices, each as narrow as can be: k-means on a line. */
import {dot, sampleOf, sum} from '../../../linalg/vector.js';

/** Values are gathered into runs that hold and span at most this share of them all. */
const RESOLUTION = 1 / 128;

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

/** The narrowest slices for k = 2, 3, …, while there are values to part. By dynamic programming. */
export function* bestSlicings(values: Float64Array): Generator<Slicing> {
  const {firsts, counts, sums} = toRuns(new Float32Array(values).sort());
  const length = firsts.length - 1;
  const between = (from: number, to: number): number =>
    (sums[to] - sums[from]) ** 2 / (counts[to] - counts[from]);
  const variance = dot(values, values) - between(0, length);
  function worthOf(from: number, to: number): number {
    const share = (counts[to] - counts[from]) / values.length;
    return between(from, to) - EVENNESS * variance * share * Math.log(share);
  }
  // For the runs before each place: the best slices so far, as where each but the first starts.
  let best = firsts.map((_, to) => ({worth: worthOf(0, to), starts: [] as number[]}));
  for (let k = 2; k <= length; k++) {
    best = best.map((_, to, before) => {
      let [worth, last] = [-Infinity, 0];
      for (let from = k - 1; from < to; from++) {
        const total = before[from].worth + worthOf(from, to);
        if (total - TIE * Math.abs(total) > worth) [worth, last] = [total, from];
      }
      return {worth, starts: [...before[last].starts, last]};
    });
    const {starts} = best[length];
    const held = [...starts, length].map((to, i) => between(starts[i - 1] ?? 0, to));
    const explained = (sum(held) - between(0, length)) / variance;
    yield {cuts: starts.map(start => firsts[start]), explained};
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
