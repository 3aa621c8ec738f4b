/**
 * The eigenpairs of largest modulus of a real, non-symmetric operator.
 *
 * G. W. Stewart, "A Krylov–Schur algorithm for large eigenproblems", SIAM J. Matrix
 * Anal. Appl. 23 (2002).
 */
import type {Random} from '../random.js';
import {addCombination} from './basis.js';
import {modulus} from './complex.js';
import {identity, zeros} from './dense.js';
import {KrylovDecomposition} from './krylov.js';
import {realSchur} from './schur.js';
import {sortSchur} from './schur-sort.js';
import {leadingEigenpairs, type Eigenpair} from './schur-vectors.js';
import type {Operator} from './sparse.js';
import {addScaled, dot, norm, sum} from './vector.js';

export interface EigenOptions {
  /** How many eigenvalues. One more is found rather than cut a conjugate pair in half. */
  count: number;
  /** The largest residual ‖Ax − λx‖ accepted, relative to |λ|. */
  tolerance: number;
  /** The most times the basis is filled. */
  maxIterations: number;
  random: Random;
  basisSize?: number;
  /** Operators up to this order are solved as dense matrices. */
  denseLimit?: number;
  /**
   * One start vector reaches only one copy of a repeated eigenvalue. After convergence,
   * this many iterations look for further copies from a new one. Default: 1.
   */
  repeatSearches?: number;
  /** Given the estimates so far, says whether they are all the caller needs. */
  isEnough?: (estimates: Estimate[]) => boolean;
  /** Called after each product with the share of `maxIterations` used. */
  onStep?: (fraction: number) => void;
}

export interface Estimate extends Eigenpair {
  converged: boolean;
}

export interface EigenResult {
  /** By falling modulus, with unit vectors. */
  pairs: Estimate[];
  converged: boolean;
}

const DENSE_LIMIT = 128;
const SMALLEST_BASIS = 20;

/** A residual cannot be relative to an eigenvalue of 0, nor smaller than rounding. */
const SMALLEST_RELATIVE_MODULUS = 1e-3;
const SMALLEST_RESIDUAL = 1e-12;

/** The true residual may exceed its estimate by what locking and rounding dropped. */
const RESIDUAL_SLACK = 10;

/** Steps between looks at convergence, where a look costs less than a step. */
const STEPS_BETWEEN_CHECKS = 2;

function allowedResidual(pair: Eigenpair, tolerance: number, magnitude: number): number {
  const size = Math.max(modulus(pair.value), SMALLEST_RELATIVE_MODULUS * magnitude);
  return Math.max(tolerance * size, SMALLEST_RESIDUAL * magnitude);
}

function trueResidual(apply: Operator, {value, re, im}: Eigenpair): number {
  const product = new Float64Array(re.length);
  function part(own: Float64Array, other: Float64Array, sign: number): number {
    apply(own, product);
    addScaled(product, -value.re, own);
    addScaled(product, sign * value.im, other);
    return norm(product);
  }
  return Math.hypot(part(re, im, 1), value.im === 0 ? 0 : part(im, re, -1));
}

function verify(
  apply: Operator,
  pairs: Estimate[],
  tolerance: number,
  magnitude: number
): EigenResult {
  for (const pair of pairs)
    pair.converged &&=
      trueResidual(apply, pair) <=
      RESIDUAL_SLACK * allowedResidual(pair, tolerance, magnitude);
  return {pairs, converged: pairs.every(pair => pair.converged)};
}

function solveDense(apply: Operator, order: number, options: EigenOptions): EigenResult {
  const matrix = zeros(order);
  const column = new Float64Array(order);
  identity(order).forEach((axis, j) => {
    apply(axis, column);
    column.forEach((value, i) => (matrix[i][j] = value));
  });
  const schur = realSchur(matrix);
  const pairs = leadingEigenpairs(schur, sortSchur(schur, options.count));
  const estimates = pairs.map(pair => ({...pair, converged: schur.converged}));
  return verify(apply, estimates, options.tolerance, schur.magnitude);
}

function solveSparse(
  apply: Operator,
  order: number,
  capacity: number,
  options: EigenOptions
): EigenResult {
  const {count, tolerance, maxIterations, repeatSearches = 1} = options;
  const krylov = new KrylovDecomposition(apply, order, capacity, options.random);
  const stride = order > capacity ** 3 ? STEPS_BETWEEN_CHECKS : capacity;
  let searchesLeft = 0;
  let lockedModuli = -Infinity;

  for (let iteration = 1; ;) {
    // A search for repeats is only worth judging once it has filled the basis.
    const steps = searchesLeft > 0 ? capacity : stride;
    const goal = Math.min(capacity, Math.max(krylov.size + steps, count + 2));
    while (krylov.size < goal) {
      krylov.expand();
      options.onStep?.((iteration - 1 + krylov.size / capacity) / maxIterations);
    }

    const schur = realSchur(krylov.projected);
    const wanted = sortSchur(schur, count);
    const estimates = leadingEigenpairs(schur, wanted).map(pair => ({
      ...pair,
      converged:
        schur.converged &&
        Math.hypot(dot(krylov.coupling, pair.re), dot(krylov.coupling, pair.im)) <=
          allowedResidual(pair, tolerance, schur.magnitude)
    }));
    const converged = estimates.every(estimate => estimate.converged);
    const moduli = sum(estimates.map(({value}) => modulus(value) * (value.im ? 2 : 1)));
    const search =
      converged && repeatSearches > 0 && moduli > lockedModuli * (1 + tolerance * count);
    const full = krylov.size === capacity;
    if (full && searchesLeft > 0) searchesLeft--;

    if (
      (converged && !search && searchesLeft === 0) ||
      ((full || search) && iteration++ >= maxIterations) ||
      options.isEnough?.(estimates)
    ) {
      const lift = (part: Float64Array): Float64Array => {
        const vector = new Float64Array(order);
        if (part.some(Boolean)) addCombination(vector, krylov.basis, part);
        return vector;
      };
      const pairs = estimates.map(pair => ({
        ...pair,
        re: lift(pair.re),
        im: lift(pair.im)
      }));
      return verify(apply, pairs, tolerance, schur.magnitude);
    }

    if (search) {
      krylov.truncate(schur, wanted);
      krylov.drawNextVector();
      lockedModuli = moduli;
      searchesLeft = repeatSearches;
    } else if (full)
      krylov.truncate(schur, sortSchur(schur, Math.floor((count + capacity - 1) / 2)));
  }
}

export function largestEigenpairs(
  apply: Operator,
  order: number,
  options: EigenOptions
): EigenResult {
  const {count, denseLimit = DENSE_LIMIT} = options;
  const capacity = options.basisSize ?? Math.max(2 * count + 4, SMALLEST_BASIS);
  return order <= Math.max(denseLimit, capacity)
    ? solveDense(apply, order, options)
    : solveSparse(apply, order, capacity, options);
}
