/**
 * The eigenpairs of largest modulus of a real, non-symmetric operator.
 *
 * G. W. Stewart, "A Krylov–Schur algorithm for large eigenproblems", SIAM J. Matrix
 * Anal. Appl. 23 (2002).
 */
import {HEAP, type Workspace} from '../kernels/workspace.js';
import type {Random} from '../random.js';
import {rotationBytes} from './basis.js';
import {modulus} from './complex.js';
import {zeros} from './dense.js';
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
  /** Where the operator's vectors must lie. The eigenvectors are left there too. */
  workspace?: Workspace;
  /** Plain products to start with on a large operator whose unwanted spectrum is a disc. */
  warmUp?: number;
  /** Operators up to this order are solved as dense matrices. */
  denseLimit?: number;
  /**
   * One start vector reaches only one copy of a repeated eigenvalue. After convergence,
   * this many iterations look for further copies from a new one. Default: 1.
   */
  repeatSearches?: number;
  /** Given the estimates so far, says whether they are all the caller needs. */
  isEnough?: (estimates: Estimate[]) => boolean;
  /** Called after each product. */
  onStep?: () => void;
}

type Options = EigenOptions & {workspace: Workspace};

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

function allowedResidual(pair: Eigenpair, tolerance: number, magnitude: number): number {
  const size = Math.max(modulus(pair.value), SMALLEST_RELATIVE_MODULUS * magnitude);
  return Math.max(tolerance * size, SMALLEST_RESIDUAL * magnitude);
}

function trueResidual(
  apply: Operator,
  {value, re, im}: Eigenpair,
  product: Float64Array
): number {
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
  magnitude: number,
  options: Options
): EigenResult {
  const product = options.workspace.allocate(Float64Array, pairs[0].re.length);
  for (const pair of pairs) {
    pair.converged &&=
      trueResidual(apply, pair, product) <=
      RESIDUAL_SLACK * allowedResidual(pair, options.tolerance, magnitude);
    options.onStep?.();
  }
  return {pairs, converged: pairs.every(pair => pair.converged)};
}

function solveDense(apply: Operator, order: number, options: Options): EigenResult {
  function toWorkspace(values: ArrayLike<number>): Float64Array {
    const vector = options.workspace.allocate(Float64Array, order);
    vector.set(values);
    return vector;
  }
  const matrix = zeros(order);
  const [axis, column] = [toWorkspace([]), toWorkspace([])];
  for (let j = 0; j < order; j++) {
    axis.fill(0)[j] = 1;
    apply(axis, column);
    column.forEach((value, i) => (matrix[i][j] = value));
  }
  const schur = realSchur(matrix);
  const estimates = leadingEigenpairs(schur, sortSchur(schur, options.count)).map(
    ({value, re, im}) => ({
      value,
      re: toWorkspace(re),
      im: toWorkspace(im),
      converged: schur.converged
    })
  );
  return verify(apply, estimates, schur.magnitude, options);
}

/** From vectors in the coordinates of the basis to vectors of the operator. */
function lift(krylov: KrylovDecomposition, estimates: Estimate[]): Estimate[] {
  const vectors = krylov.lift(
    estimates.flatMap(({value, re, im}) => (value.im ? [re, im] : [re]))
  );
  let next = 0;
  return estimates.map(estimate => {
    const re = vectors[next++];
    return {
      ...estimate,
      re,
      im: estimate.value.im ? vectors[next++] : new Float64Array(re.length)
    };
  });
}

function solveSparse(
  apply: Operator,
  order: number,
  capacity: number,
  options: Options
): EigenResult {
  const {count, tolerance, maxIterations, repeatSearches = 1} = options;
  const krylov = new KrylovDecomposition(
    apply,
    order,
    capacity,
    options.random,
    options.workspace
  );
  // Then a look at convergence costs less than a step, and is taken after each.
  const isLarge = order > capacity ** 3;

  if (isLarge) krylov.warmUp(options.warmUp ?? 0, options.onStep);
  let searchesLeft = 0;
  let lockedModuli = -Infinity;

  for (let iteration = 1; ;) {
    // A search for repeats is only worth judging once it has filled the basis.
    const steps = isLarge && searchesLeft === 0 ? 1 : capacity;
    const goal = Math.min(capacity, Math.max(krylov.size + steps, count + 2));
    while (krylov.size < goal) {
      krylov.expand();
      options.onStep?.();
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
    )
      return verify(apply, lift(krylov, estimates), schur.magnitude, options);

    if (search) {
      krylov.truncate(schur, wanted);
      krylov.drawNextVector();
      lockedModuli = moduli;
      searchesLeft = repeatSearches;
    } else if (full)
      krylov.truncate(schur, sortSchur(schur, Math.floor((count + capacity - 1) / 2)));
  }
}

function capacityFor(count: number): number {
  return Math.max(2 * count + 4, SMALLEST_BASIS);
}

/** The most workspace that a solve takes. */
export function eigensolverBytes(order: number, count: number): number {
  const capacity = capacityFor(count);
  return (
    (capacity + 4) * (order + 8) * Float64Array.BYTES_PER_ELEMENT +
    rotationBytes(capacity)
  );
}

export function largestEigenpairs(
  apply: Operator,
  order: number,
  given: EigenOptions
): EigenResult {
  const options = {workspace: HEAP, ...given};
  const capacity = capacityFor(options.count);
  if (options.count === 0) return {pairs: [], converged: true};
  return order <= Math.max(options.denseLimit ?? DENSE_LIMIT, capacity)
    ? solveDense(apply, order, options)
    : solveSparse(apply, order, capacity, options);
}
