/** Turns weights of any unit and spread into something that behaves like counts. */
import {
  forEachMirrored,
  transposeInto,
  type SparseMatrix
} from '../../../linalg/sparse.js';
import {correlation, sampleOf} from '../../../linalg/vector.js';

export type Links = SparseMatrix<Float32Array>;

/** A smaller share of reciprocal edges does no harm. */
const NOTABLE_RECIPROCITY = 0.05;

/** Blocks alone can make edges this many times as reciprocal as their degrees would. */
const RECIPROCITY_SLACK = 2;

/** Enough to place a node that has only mutual links. */
const LEAST_KEPT = 0.01;

/** The least correlation of the nodes' net flows, before and after taming, that keeps an order. */
const SAME_NET_FLOW = 0.45;

/** A graph with next to no variance must not count as endless evidence. */
const SMALLEST_DISPERSION = 1e-3;

export function degreeOf({offsets}: Links, node: number): number {
  return offsets[node + 1] - offsets[node];
}

/** The median of the positive values, from a sample if there are many. */
export function positiveMedian(values: ArrayLike<number>): number {
  const sample = sampleOf(values).filter(Boolean);
  const sorted = (
    sample.length > 0 ? sample : Float64Array.from(values).filter(Boolean)
  ).sort();
  return sorted[sorted.length >> 1];
}

/**
 * Replaces a pair's heavier weight w by ½ + ½·log1p(w / median), with the logarithm scaled
 * to a mean of 1. The lighter one keeps its ratio to it, since that ratio is the direction.
 */
function compress(out: Links, into: Links): void {
  const {values} = out;
  const median = positiveMedian(values);
  const logOf = (weight: number): number => Math.log1p(weight / median);
  let meanLog = 0;
  for (let e = 0; e < values.length; e++) meanLog += logOf(values[e]) / values.length;

  forEachMirrored(out, into, (entry, _, back) => {
    const heavier = Math.max(values[entry], back);
    values[entry] *= (0.5 + (0.5 * logOf(heavier)) / meanLog) / heavier;
  });
}

/** What each node receives, less what it sends. */
function netFlows({order, offsets, columns, values}: Links): Float64Array {
  const net = new Float64Array(order);
  for (let node = 0, e = 0; node < order; node++)
    for (; e < offsets[node + 1]; e++) {
      net[node] -= values[e];
      net[columns[e]] += values[e];
    }
  return net;
}

/**
 * Compresses the weights, unless that changes who sends and who receives. Each step of a
 * process passes on what it gets, and only the counts show where cases start and end.
 */
export function tame(
  out: Links,
  into: Links,
  keepNetFlow: boolean,
  onStep: () => void
): void {
  const before = netFlows(out);
  compress(out, into);
  onStep();
  const isLost = keepNetFlow && correlation(before, netFlows(out)) < SAME_NET_FLOW;
  // `into` still holds the raw weights.
  if (isLost) transposeInto(into, out, onStep);
  else transposeInto(out, into, onStep);
}

/** The share of reciprocal weight to keep: all that chance explains, next to none beyond. */
export function reciprocalShareToKeep(out: Links, into: Links): number {
  const {order, offsets, columns} = out;
  const sendsTo = new Int32Array(order).fill(-1);
  let seen = 0;
  for (let node = 0; node < order; node++) {
    for (let e = into.offsets[node]; e < into.offsets[node + 1]; e++)
      sendsTo[into.columns[e]] = node;
    for (let e = offsets[node]; e < offsets[node + 1]; e++)
      seen += +(sendsTo[columns[e]] === node);
  }
  if (seen < NOTABLE_RECIPROCITY * columns.length) return 1;

  let expected = 0;
  for (let node = 0; node < order; node++)
    for (let e = offsets[node]; e < offsets[node + 1]; e++)
      expected += Math.min(
        1,
        (degreeOf(out, columns[e]) * degreeOf(into, node)) / columns.length
      );
  const explained = Math.min(1, (RECIPROCITY_SLACK * expected) / seen);
  return Math.max(explained ** 4, LEAST_KEPT);
}

/**
 * Cuts the weight that runs both ways to the given share. Mutual links, such as peering
 * or friendship, say nothing of order, yet the model would spend its blocks on them.
 */
export function discountReciprocal(out: Links, into: Links, kept: number): void {
  const {values} = out;
  forEachMirrored(out, into, (entry, _, back) => {
    values[entry] -= (1 - kept) * Math.min(values[entry], back);
  });
}

/**
 * Scales the weights so that, over all pairs of nodes, their variance equals their mean,
 * as a Poisson count's does. A sparse unweighted graph stays as it is; in a dense one,
 * small differences get their due. Returns the factor.
 */
export function scaleToCounts(out: Links, into: Links): number {
  const {order, values} = out;
  let total = 0;
  let squares = 0;
  for (let e = 0; e < values.length; e++) {
    total += values[e];
    squares += values[e] * values[e];
  }
  const weightedMean = squares / total;
  const dispersion = weightedMean - total / (order * (order - 1));
  const factor = 1 / Math.max(dispersion, SMALLEST_DISPERSION * weightedMean);
  for (let e = 0; e < values.length; e++) {
    values[e] *= factor;
    into.values[e] *= factor;
  }
  return factor;
}
