/** Ways to cut a circle into blocks. */
import type {Eigenpair} from '../../../linalg/schur-vectors.js';
import {argMax, SAMPLE_SIZE} from '../../../linalg/vector.js';
import {regroup, toPartition, type Partition} from '../partition.js';
import type {Forest} from '../prepare/shape.js';
import type {Network} from '../prepare/network.js';

/** Cuts the phases of a complex vector into k sectors, turned to suit each component. */
function cutIntoSectors(
  re: Float64Array,
  im: Float64Array,
  k: number,
  {components, componentCount}: Forest
): Uint8Array {
  const turns = new Float32Array(re.length);
  const cosines = new Float64Array(componentCount);
  const sines = new Float64Array(componentCount);
  for (let node = 0; node < re.length; node++) {
    turns[node] = k * Math.atan2(im[node], re[node]);
    // A few thousand nodes tell how a single component is turned.
    if (node < SAMPLE_SIZE || componentCount > 1) {
      cosines[components[node]] += Math.cos(turns[node]);
      sines[components[node]] += Math.sin(turns[node]);
    }
  }
  const offsets = sines.map((sine, component) => Math.atan2(sine, cosines[component]));
  const blocks = new Uint8Array(re.length);
  for (let node = 0; node < re.length; node++)
    blocks[node] =
      (Math.round((turns[node] - offsets[components[node]]) / (2 * Math.PI)) + k) % k;
  return blocks;
}

/** A harmonic goes round in strides of several sectors. This numbers them by the stride. */
function byHeaviestStride(sectors: Partition): Partition {
  const {k, weight} = sectors;
  const tours = Array.from({length: k - 1}, (_, i) =>
    Array.from({length: k}, (_, place) => (place * (i + 1)) % k)
  ).filter(tour => new Set(tour).size === k);
  const carried = tours.map(tour =>
    tour.reduce(
      (total, from, place) => total + weight[from * k + tour[(place + 1) % k]],
      0
    )
  );
  const tour = tours[argMax(carried)];
  return regroup(
    sectors,
    tour.map((_, block) => tour.indexOf(block)),
    k
  );
}

/** An eigenvector's phases as the k stages of a cycle. */
export function toSectors(network: Network, {re, im}: Eigenpair, k: number): Partition {
  return byHeaviestStride(
    toPartition(network, cutIntoSectors(re, im, k, network.forest), k)
  );
}
