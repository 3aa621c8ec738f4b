/** Ways to cut one number a node into blocks. */
import {sampleOf} from '../../../linalg/vector.js';
import type {Forest} from '../shape.js';

const QUANTILE_SAMPLE = 5000;

/** Cuts where the given shares of the nodes lie below. Equal values stay together. */
export function cutAtShares(values: Float64Array, shares: number[]): Uint8Array {
  const sorted = sampleOf(values, QUANTILE_SAMPLE).sort();
  const cuts = Float64Array.from(
    shares,
    share => sorted[Math.floor(share * sorted.length)]
  );
  const blocks = new Uint8Array(values.length);
  for (let node = 0; node < values.length; node++) {
    let block = 0;
    for (let cut = 0; cut < cuts.length; cut++) block += +(values[node] >= cuts[cut]);
    blocks[node] = block;
  }
  return blocks;
}

export function equalShares(k: number): number[] {
  return Array.from({length: k - 1}, (_, cut) => (cut + 1) / k);
}

/** Cuts the phases of a complex vector into k sectors, turned to suit each component. */
export function cutIntoSectors(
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
    if (node < QUANTILE_SAMPLE || componentCount > 1) {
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

export function wrapHeights({heights}: Forest, k: number): Uint8Array {
  const blocks = new Uint8Array(heights.length);
  for (let node = 0; node < blocks.length; node++)
    blocks[node] = ((heights[node] % k) + k) % k;
  return blocks;
}
