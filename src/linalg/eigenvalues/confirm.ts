/**
 * A small residual proves little when a matrix is far from normal. A true eigenvalue is
 * also found in the transpose, whose eigenvector then tells its error.
 */
import type {Workspace} from '../../kernels/workspace.js';
import {countWithConjugates, distance, modulus, type Complex} from '../complex.js';
import {largestEigenpairs, type EigenOptions, type Estimate} from '../eigensolver.js';
import type {Eigenpair} from '../schur-vectors.js';
import type {Operator} from '../sparse.js';
import {addScaled, argMax, dot} from '../vector.js';

/** The transpose may rank eigenvalues of equal modulus otherwise, so it looks at more. */
export const SPARE_COUNT = 8;

/** Estimates of an error fall short of it near a repeated eigenvalue. */
const MARGIN = 0.25;

type Options = Omit<EigenOptions, 'count'> & {workspace: Workspace};

/** |yᵀ(A − λ)x| / |yᵀx|: the error of λ, if y is the true left eigenvector. */
function firstOrderError(
  {value, re, im}: Eigenpair,
  left: Eigenpair,
  transposed: Operator,
  workspace: Workspace
): number {
  const along = (a: Float64Array, b: Float64Array): number =>
    Math.hypot(dot(a, re) - dot(b, im), dot(a, im) + dot(b, re));
  return workspace.borrow(() => {
    const [restRe, restIm] = [left.re, left.im].map(part => {
      const rest = workspace.allocate(Float64Array, part.length);
      if (part === left.re || left.value.im !== 0) transposed(part, rest);
      addScaled(rest, -value.re, part);
      return rest;
    });
    addScaled(restRe, value.im, left.im);
    addScaled(restIm, -value.im, left.re);
    return along(restRe, restIm) / along(left.re, left.im);
  });
}

export interface Confirmation {
  /** The values that are wrong by at most `allowed`. */
  values: Complex[];
  /** The transpose shows an eigenvalue of at least this modulus that the pairs lack. */
  missed: number;
}

/** Takes a matrix's leading eigenpairs. */
export function confirm(
  pairs: Eigenpair[],
  transposed: Operator,
  allowed: number,
  options: Options
): Confirmation {
  if (pairs.length === 0) return {values: [], missed: 0};
  const {workspace} = options;
  const order = pairs[0].re.length;
  const count = countWithConjugates(pairs.map(({value}) => value));
  function nearest(lefts: Estimate[], {value}: Eigenpair): Estimate {
    return lefts[argMax(lefts.map(left => -distance(left.value, value)))];
  }
  function isConfirmedBy(left: Estimate, pair: Eigenpair): boolean {
    return (
      left.converged &&
      distance(left.value, pair.value) <= MARGIN * allowed &&
      firstOrderError(pair, left, transposed, workspace) <= MARGIN * allowed
    );
  }
  return workspace.borrow(() => {
    const lefts = largestEigenpairs(transposed, order, {
      ...options,
      count: Math.min(count + SPARE_COUNT, order),
      repeatSearches: 0,
      isEnough: estimates => pairs.every(pair => nearest(estimates, pair).converged)
    }).pairs;
    const confirmed = pairs.filter(pair => lefts.some(left => isConfirmedBy(left, pair)));
    // The others need not have converged, so they are only roughly known.
    const blur = Math.sqrt(allowed);
    const others = lefts.filter(
      left =>
        left.residual < blur &&
        pairs.every(({value}) => distance(left.value, value) > blur)
    );
    return {
      values: confirmed.map(({value}) => value),
      missed: Math.max(0, ...others.map(({value}) => modulus(value) - blur))
    };
  });
}
