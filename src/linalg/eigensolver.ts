/**
 * The eigenpairs of largest modulus of a real, non-symmetric operator.
 *
 * G. W. Stewart, "A Krylov–Schur algorithm for large eigenproblems", SIAM J. Matrix
 * Anal. Appl. 23 (2002).
 */
import {HEAP, type Workspace} from '../kernels/workspace.js';
import type {Random} from '../random.js';
import {rotationBytes} from './basis.js';
import {countWithConjugates, modulus} from './complex.js';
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
  /**
   * Among crowded moduli a copy is as slow to show as the first one was. Each search is
   * longer by this share of the iterations that that took, on top of `maxIterations`.
   */
  searchShare?: number;
  /** Keep room for this many more, so that restarts do not filter out a wanted one. */
  spare?: number;
  /** Eigenvalues of a smaller modulus are not waited for, and may be left out. */
  floor?: number;
  /** Given the estimates so far, says whether they are all the caller needs. */
  isEnough?: (estimates: Estimate[]) => boolean;
  /** Called after each product. */
  onStep?: () => void;
}

type Options = EigenOptions & {workspace: Workspace};

export interface Estimate extends Eigenpair {
  converged: boolean;
  /** ‖Ax − λx‖, as the iteration estimates it. */
  residual: number;
}

export interface EigenResult {
  /** By falling modulus, with unit vectors. */
  pairs: Estimate[];
  converged: boolean;
}

/** Most of a random walk's eigenvalues fill a disc round 0, which plain products damp. */
export const WALK_WARM_UP = 15;

const DENSE_LIMIT = 128;
const SMALLEST_BASIS = 20;

/** Moduli that crowd together stall Krylov methods; up to here a dense solve can step in. */
export const DENSE_FALLBACK_LIMIT = 400;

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
      converged: schur.converged,
      residual: 0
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

function liesBelow({value, residual}: Estimate, floor: number): boolean {
  return modulus(value) + residual < floor;
}

function solveSparse(
  apply: Operator,
  order: number,
  capacity: number,
  options: Options
): EigenResult {
  const {
    count,
    tolerance,
    maxIterations,
    repeatSearches = 1,
    floor = 0,
    spare = 0
  } = options;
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
  let searches = 0;
  let extension = 0;

  for (let iteration = 1; ;) {
    // A search for repeats is only worth judging once it has filled the basis.
    const steps = isLarge && searchesLeft === 0 ? 1 : capacity;
    const goal = Math.min(capacity, Math.max(krylov.size + steps, count + 2));
    while (krylov.size < goal) {
      krylov.expand();
      options.onStep?.();
    }

    const schur = realSchur(krylov.projected);
    const full = krylov.size === capacity;
    const estimates = leadingEigenpairs(schur, sortSchur(schur, count)).map(pair => {
      const residual = Math.hypot(
        dot(krylov.coupling, pair.re),
        dot(krylov.coupling, pair.im)
      );
      const allowed = allowedResidual(pair, tolerance, schur.magnitude);
      return {
        ...pair,
        residual,
        converged: schur.converged && residual <= allowed
      };
    });
    while (
      full &&
      estimates.length > 1 &&
      liesBelow(estimates[estimates.length - 1], floor)
    )
      estimates.pop();
    const converged = estimates.every(estimate => estimate.converged);
    const moduli = sum(estimates.map(({value}) => modulus(value) * (value.im ? 2 : 1)));
    const search =
      converged && repeatSearches > 0 && moduli > lockedModuli * (1 + tolerance * count);
    if (full && searchesLeft > 0) searchesLeft--;

    if (
      (converged && !search && searchesLeft === 0) ||
      ((full || search) &&
        iteration++ >= maxIterations + extension * Math.min(searches, count)) ||
      options.isEnough?.(estimates)
    )
      return verify(apply, lift(krylov, estimates), schur.magnitude, options);

    if (search) {
      krylov.truncate(schur, countWithConjugates(estimates.map(({value}) => value)));
      krylov.drawNextVector();
      lockedModuli = moduli;
      if (searches++ === 0)
        extension = Math.floor((options.searchShare ?? 0) * iteration);
      searchesLeft = repeatSearches + extension;
    } else if (full)
      krylov.truncate(
        schur,
        sortSchur(schur, Math.floor((count + spare + capacity - 1) / 2))
      );
  }
}

function capacityFor(count: number): number {
  return Math.max(2 * count + 4, SMALLEST_BASIS);
}

export function isSolvedDense(
  order: number,
  count: number,
  limit = DENSE_LIMIT
): boolean {
  return order <= Math.max(limit, capacityFor(count));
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
  if (options.count === 0) return {pairs: [], converged: true};
  const room = options.count + (options.spare ?? 0);
  return isSolvedDense(order, room, options.denseLimit)
    ? solveDense(apply, order, options)
    : solveSparse(apply, order, capacityFor(room), options);
}
