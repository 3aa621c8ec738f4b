import {kmeans} from 'ml-kmeans';
import {dot, sum} from '../linalg/vector.js';
import type {Random} from '../random.js';

export interface ClusterOptions {
  restarts: number;
  /** ml-kmeans fits this many points; the rest are only assigned. */
  sampleSize?: number;
  random: Random;
  onStep?: (fraction: number) => void;
}

const SAMPLE_SIZE = 1500;
const SAMPLE_PER_CLUSTER = 20;

/** On the squared move of a centre, for points scaled to a variance of 1. */
const TOLERANCE = 1e-5;

/** Points are given by coordinate: `columns[d][i]` is coordinate `d` of point `i`. */
type Columns = Float64Array[];

/** Each point's nearest centre so far, and the squared distance to it. */
class Assignment {
  readonly clusters: Int32Array;
  readonly distances: Float64Array;
  private readonly scratch: Float64Array;

  constructor(private readonly columns: Columns) {
    this.clusters = new Int32Array(columns[0].length);
    this.distances = new Float64Array(columns[0].length);
    this.scratch = new Float64Array(columns[0].length);
  }

  /** Centres are added in order; number 0 starts afresh. */
  add(centre: number[], cluster: number): void {
    const {clusters, distances, scratch} = this;
    scratch.fill(0);
    this.columns.forEach((column, d) => addSquaredGaps(scratch, column, centre[d]));
    for (let i = 0; i < scratch.length; i++)
      if (cluster === 0 || scratch[i] < distances[i]) {
        distances[i] = scratch[i];
        clusters[i] = cluster;
      }
  }
}

function addSquaredGaps(totals: Float64Array, column: Float64Array, value: number): void {
  for (let i = 0; i < totals.length; i++) {
    const gap = column[i] - value;
    totals[i] += gap * gap;
  }
}

function drawByWeight(weights: Float64Array, random: Random): number {
  let rest = random() * sum(weights);
  for (let i = 0; i < weights.length; i++) if ((rest -= weights[i]) < 0) return i;
  return 0;
}

function pointAt(columns: Columns, i: number): number[] {
  return columns.map(column => column[i]);
}

/**
 * k-means++ over all points, so that a tiny, distant cluster which the sample misses
 * still gets a centre. ml-kmeans's own seeding fails with fewer than k distinct points.
 */
function seedCentres(
  columns: Columns,
  k: number,
  nearest: Assignment,
  random: Random
): number[][] {
  const centres = [pointAt(columns, Math.floor(random() * columns[0].length))];
  for (let cluster = 1; cluster < k; cluster++) {
    nearest.add(centres[cluster - 1], cluster - 1);
    centres.push(pointAt(columns, drawByWeight(nearest.distances, random)));
  }
  return centres;
}

/** The best of several k-means runs. Clusters can be empty if points coincide. */
export function kMeans(
  columns: Columns,
  k: number,
  {restarts, sampleSize = SAMPLE_SIZE, random, onStep}: ClusterOptions
): Int32Array {
  const n = columns[0].length;
  const size = Math.min(n, Math.max(sampleSize, SAMPLE_PER_CLUSTER * k));
  const sample = Array.from({length: size}, (_, i) =>
    pointAt(columns, size === n ? i : Math.floor(random() * n))
  );
  const variance = sum(columns.map(x => dot(x, x) / n - (sum(x) / n) ** 2));
  const tolerance = TOLERANCE * Math.max(variance, 0);

  const nearest = new Assignment(columns);
  const best = new Int32Array(n);
  let leastInertia = Infinity;
  for (let run = 1; run <= restarts; run++) {
    const initialization = seedCentres(columns, k, nearest, random);
    const {centroids} = kmeans(sample, k, {initialization, tolerance});
    centroids.forEach((centre, cluster) => nearest.add(centre, cluster));
    const inertia = sum(nearest.distances);
    if (inertia < leastInertia) {
      leastInertia = inertia;
      best.set(nearest.clusters);
    }
    onStep?.(run / restarts);
  }
  return best;
}
