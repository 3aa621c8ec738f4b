/** Turns weights of any unit and spread into something that behaves like counts. */
import {forEachMirrored, transpose, type SparseMatrix} from '../../linalg/sparse.js';
import {sampleOf, sum} from '../../linalg/vector.js';

export type Links = SparseMatrix<Float32Array>;

const MEDIAN_SAMPLE = 20_001;

/** A graph with next to no variance must not count as endless evidence. */
const SMALLEST_DISPERSION = 1e-3;

/** The median of the positive values, from a sample if there are many. */
export function positiveMedian(values: ArrayLike<number>): number {
  const positiveOf = (size: number): Float64Array =>
    sampleOf(values, size).filter(Boolean);
  const sample = positiveOf(MEDIAN_SAMPLE);
  const sorted = (sample.length > 0 ? sample : positiveOf(values.length)).sort();
  return sorted[sorted.length >> 1];
}

/**
 * Replaces a pair's heavier weight w by ½ + ½·log1p(w / median), with the logarithm scaled
 * to a mean of 1. The lighter one keeps its ratio to it, since that ratio is the direction.
 */
export function compress(out: Links): void {
  const {values} = out;
  const median = positiveMedian(values);
  const usual = Math.log1p(1);
  const logOf = (weight: number): number =>
    weight === median ? usual : Math.log1p(weight / median);
  let meanLog = 0;
  for (let e = 0; e < values.length; e++) meanLog += logOf(values[e]) / values.length;

  forEachMirrored(out, transpose(out), (entry, _, back) => {
    const heavier = Math.max(values[entry], back);
    values[entry] *= (0.5 + (0.5 * logOf(heavier)) / meanLog) / heavier;
  });
}

/**
 * Scales the weights so that, over all pairs of nodes, their variance equals their mean,
 * as a Poisson count's does. A sparse unweighted graph stays as it is; in a dense one,
 * small differences get their due.
 */
export function scaleToCounts({order, values}: Links): void {
  const total = sum(values);
  let squares = 0;
  for (let e = 0; e < values.length; e++) squares += values[e] * values[e];
  const weightedMean = squares / total;
  const dispersion = weightedMean - total / (order * (order - 1));
  const factor = 1 / Math.max(dispersion, SMALLEST_DISPERSION * weightedMean);
  for (let e = 0; e < values.length; e++) values[e] *= factor;
}
