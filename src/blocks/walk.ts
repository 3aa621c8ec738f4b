import {modulus, type Complex} from '../linalg/complex.js';
import {
  largestEigenpairs,
  type EigenOptions,
  type EigenResult
} from '../linalg/eigensolver.js';
import {normalise, type Eigenpair} from '../linalg/schur-vectors.js';
import {multiply, rowSums, type SparseMatrix} from '../linalg/sparse.js';
import {dot, sum} from '../linalg/vector.js';

/** Closer to 1 than this, an eigenvalue is another closed class's 1. */
const SAME_AS_ONE = 1e-6;

/**
 * The leading eigenpairs of the random walk (W + τ/n) / (d_out + τ), without the constant
 * one. With τ = 0 this is the paper's P_a, in which a sink leads to every node.
 */
export function walkEigenpairs(
  matrix: SparseMatrix,
  tau: number,
  options: EigenOptions
): EigenResult {
  const {order} = matrix;
  const degrees = rowSums(matrix);

  // The uniform jumps are a rank-one term, never stored.
  function step(x: Float64Array, y: Float64Array): number {
    const mean = sum(x) / order;
    multiply(matrix, x, y);
    let total = 0;
    for (let i = 0; i < order; i++) {
      const degree = degrees[i] + tau;
      total += y[i] = degree > 0 ? (y[i] + tau * mean) / degree : mean;
    }
    return total / order;
  }

  // Centring removes the constant eigenvector and keeps every other eigenvalue.
  function centredStep(x: Float64Array, y: Float64Array): void {
    const mean = step(x, y);
    for (let i = 0; i < order; i++) y[i] -= mean;
  }

  // It also shifts each eigenvector y by a constant: P's own is y + mean(Py) / (λ − 1).
  function restoreConstant(pair: Eigenpair, scratch: Float64Array): void {
    const {value, re, im} = pair;
    const gap = Float64Array.of(value.re - 1, value.im);
    const gapSquared = dot(gap, gap);
    if (gapSquared < SAME_AS_ONE ** 2) return;
    const meanRe = step(re, scratch);
    const meanIm = value.im === 0 ? 0 : step(im, scratch);
    const shiftRe = (meanRe * gap[0] + meanIm * gap[1]) / gapSquared;
    const shiftIm = (meanIm * gap[0] - meanRe * gap[1]) / gapSquared;
    for (let i = 0; i < order; i++) {
      re[i] += shiftRe;
      im[i] += shiftIm;
    }
    normalise(pair);
  }

  const result = largestEigenpairs(centredStep, order, options);
  const scratch = new Float64Array(order);
  for (const pair of result.pairs) restoreConstant(pair, scratch);
  return result;
}

/** The first `count` eigenvalues of the walk, with 1 and the conjugates put back. */
export function walkEigenvalues(pairs: Eigenpair[], count: number): Complex[] {
  // Adding 0 turns −0, which JSON cannot hold, into 0.
  const others = pairs
    .map(({value}) => ({re: value.re + 0, im: value.im + 0}))
    .sort((a, b) => modulus(b) - modulus(a))
    .flatMap(value => (value.im > 0 ? [value, {re: value.re, im: -value.im}] : [value]));
  return [{re: 1, im: 0}, ...others].slice(0, count);
}
