import {EigenvalueDecomposition, Matrix} from 'ml-matrix';
import {createRandom} from '../../src/random.js';

export const build = (n, entry) =>
  Array.from({length: n}, (_, i) =>
    Float64Array.from({length: n}, (_, j) => +entry(i, j))
  );

export function randomMatrix(n, seed, density = 1) {
  const random = createRandom(seed);
  return build(n, () => (random() < density ? random() - 0.5 : 0));
}

export const operator = rows => (x, y) =>
  rows.forEach((row, i) => (y[i] = row.reduce((sum, value, j) => sum + value * x[j], 0)));

export const toMatrix = rows => new Matrix(rows.map(row => [...row]));

export const moduli = values => values.map(({re, im}) => Math.hypot(re, im));

/** ml-matrix's eigenvalues, by falling modulus. */
export function oracle(rows) {
  const {realEigenvalues, imaginaryEigenvalues} = new EigenvalueDecomposition(
    toMatrix(rows)
  );
  return realEigenvalues
    .map((re, i) => ({re, im: imaginaryEigenvalues[i]}))
    .sort((a, b) => Math.hypot(b.re, b.im) - Math.hypot(a.re, a.im));
}

export const distanceTo = (values, {re, im}) =>
  Math.min(...values.map(value => Math.hypot(value.re - re, value.im - im)));
