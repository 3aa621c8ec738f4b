/** All eigenvalues of a small chain. One is trusted if noise in the matrix leaves it be. */
import {distance, modulus, type Complex} from '../complex.js';
import {largestEntry, zeros, type Dense} from '../dense.js';
import {allEigenvalues} from '../schur.js';
import {addScaled, sum} from '../vector.js';
import {balance} from './balance.js';
import {splitOffHub} from './entries.js';
import {multiplicities} from './multiplicities.js';
import type {Chain, Findings, Goal} from './types.js';

/** Relative to the largest entry: many times the rounding of the solve itself. */
const NOISE = 32 * Number.EPSILON;

/** The noise moves a very sensitive eigenvalue by only this share of its error. */
const MARGIN = 0.1;

function toDense(chain: Chain): Dense {
  const matrix = zeros(chain.stays.length);
  const {toHub, fromHub} = splitOffHub(chain, (i, j, value) => (matrix[i][j] = value));
  matrix.forEach((row, i) => {
    row[i] = chain.stays[i];
    addScaled(row, toHub[i], fromHub);
  });
  return matrix;
}

function nearest(values: Complex[], centre: Complex, count: number): Complex[] {
  return [...values]
    .sort((a, b) => distance(a, centre) - distance(b, centre))
    .slice(0, count);
}

function mean(values: Complex[]): Complex {
  return {
    re: sum(values.map(({re}) => re)) / values.length,
    im: sum(values.map(({im}) => im)) / values.length
  };
}

/** Rounding scatters the copies of a repeated eigenvalue, but keeps their mean. */
function mendRepeated(
  values: Complex[],
  shaken: Complex[],
  matrix: Dense,
  errors: Map<Complex, number>,
  allowed: number
): void {
  function settle(copies: Complex[], {re, im}: Complex): void {
    for (const copy of copies)
      if (errors.delete(copy))
        Object.assign(copy, {re, im: Math.abs(im) > allowed ? im : 0});
  }
  const {zeros, repeats} = multiplicities(matrix);
  const origin = {re: 0, im: 0};
  settle(nearest(values, origin, zeros), origin);
  for (const value of errors.keys()) {
    const found = repeats.findIndex(times => {
      const copies = nearest(values, value, times);
      const centre = mean(copies);
      if (distance(centre, mean(nearest(shaken, centre, times))) > allowed) return false;
      settle(copies, centre);
      return true;
    });
    if (found >= 0) repeats.splice(found, 1);
  }
}

export function denseEigenvalues(chain: Chain, goal: Goal): Findings {
  const matrix = toDense(balance(chain));
  const noise = NOISE * largestEntry(matrix);
  const values = allEigenvalues(matrix);
  const shaken = allEigenvalues(
    matrix.map(row => row.map(entry => entry + noise * (2 * goal.random() - 1)))
  );
  if (!values || !shaken) return {values: [], doubt: 1};
  goal.onStep();

  const allowed = MARGIN * goal.tolerance;
  const errors = new Map<Complex, number>();
  for (const value of values) {
    const error = Math.min(...shaken.map(other => distance(value, other)));
    if (error > allowed) errors.set(value, error);
  }
  const doubt = (): number =>
    Math.max(0, ...[...errors].map(([value, error]) => modulus(value) + error));

  const line = doubt();
  if (line > 0 && values.filter(value => modulus(value) > line).length < goal.count)
    mendRepeated(values, shaken, toDense(chain), errors, allowed);
  return {
    values: values.filter(value => value.im >= 0 && !errors.has(value)),
    doubt: doubt()
  };
}
