/** Products with a tall basis, four vectors a pass, as memory traffic is their cost. */
import {addScaled, dot} from './vector.js';

/** Rows rotated at a time: few enough for the whole slab to stay in the cache. */
const SLAB = 2048;

/** Vᵀw */
export function project(basis: Float64Array[], w: Float64Array): Float64Array {
  const result = new Float64Array(basis.length);
  let j = 0;
  for (; j + 4 <= basis.length; j += 4) {
    const [a, b, c, d] = basis.slice(j, j + 4);
    let alongA = 0;
    let alongB = 0;
    let alongC = 0;
    let alongD = 0;
    for (let i = 0; i < w.length; i++) {
      const value = w[i];
      alongA += a[i] * value;
      alongB += b[i] * value;
      alongC += c[i] * value;
      alongD += d[i] * value;
    }
    result.set([alongA, alongB, alongC, alongD], j);
  }
  for (; j < basis.length; j++) result[j] = dot(basis[j], w);
  return result;
}

/** w ← w + V·factors */
export function addCombination(
  w: Float64Array,
  basis: Float64Array[],
  factors: Float64Array
): void {
  let j = 0;
  for (; j + 4 <= basis.length; j += 4) {
    const [a, b, c, d] = basis.slice(j, j + 4);
    const [ofA, ofB, ofC, ofD] = factors.subarray(j, j + 4);
    for (let i = 0; i < w.length; i++)
      w[i] += ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
  }
  for (; j < basis.length; j++) addScaled(w, factors[j], basis[j]);
}

/** Replaces the first vectors of the basis by the given combinations of all of them. */
export function rotate(basis: Float64Array[], combinations: Float64Array[]): void {
  const length = basis[0].length;
  const results = combinations.map(() => new Float64Array(Math.min(SLAB, length)));
  for (let start = 0; start < length; start += SLAB) {
    const slab = basis.map(vector => vector.subarray(start, start + SLAB));
    const parts = results.map(result => result.subarray(0, slab[0].length).fill(0));
    parts.forEach((part, j) => addCombination(part, slab, combinations[j]));
    parts.forEach((part, j) => slab[j].set(part));
  }
}
