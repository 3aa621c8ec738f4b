/**
 * Rounding splits a repeated eigenvalue by up to ε^(1/m), and no floating-point test tells
 * that from m distinct ones. The characteristic polynomial modulo a prime does.
 */
import type {Dense} from '../dense.js';

/** The product of two residues is exact in a double. */
const PRIME = 2 ** 26 - 5;

/** A double has no longer continued fraction. */
const MOST_TERMS = 40;

/** Its coefficients, from the constant one up to one that is not 0. */
type Polynomial = number[];

const reduce = (x: number): number => x - Math.floor(x / PRIME) * PRIME;

function divide(numerator: number, denominator: number): number {
  for (let power = PRIME - 2; power > 0; power >>= 1) {
    if (power & 1) numerator = reduce(numerator * denominator);
    denominator = reduce(denominator * denominator);
  }
  return numerator;
}

/** Reads `x` as the simplest fraction that rounds to it, so that 3 · ⅓ is 1. */
function residueOf(x: number): number {
  let [p, q, lastP, lastQ] = [1, 0, 0, 1];
  for (let term = 0, rest = x; term < MOST_TERMS && rest < Infinity; term++) {
    const whole = Math.floor(rest);
    [p, q, lastP, lastQ] = [whole * p + lastP, whole * q + lastQ, p, q];
    if (Math.abs(p / q - x) <= 2 * Number.EPSILON * x) break;
    rest = 1 / (rest - whole);
  }
  return divide(p % PRIME, q % PRIME) || 0;
}

/** y ← y − factor · x, with x moved up by `shift`. */
function subtract(
  y: Polynomial | Float64Array,
  factor: number,
  x: Polynomial | Float64Array,
  shift = 0
): void {
  for (let i = 0; i < x.length; i++) y[i + shift] = reduce(y[i + shift] - factor * x[i]);
}

function toHessenberg(h: Dense): void {
  for (let at = 1; at < h.length; at++) {
    const pivot = h.findIndex((row, i) => i >= at && row[at - 1] !== 0);
    if (pivot < 0) continue;
    [h[at], h[pivot]] = [h[pivot], h[at]];
    for (const row of h) [row[at], row[pivot]] = [row[pivot], row[at]];
    const inverse = divide(1, h[at][at - 1]);
    for (let i = at + 1; i < h.length; i++) {
      const factor = reduce(h[i][at - 1] * inverse);
      if (factor === 0) continue;
      subtract(h[i], factor, h[at]);
      for (const row of h) row[at] = reduce(row[at] + factor * row[i]);
    }
  }
}

function characteristicPolynomial(matrix: Dense): Polynomial {
  const h = matrix.map(row => row.map(residueOf));
  toHessenberg(h);
  const leading: Polynomial[] = [[1]];
  for (let column = 0; column < h.length; column++) {
    const next = [0, ...leading[column]];
    for (let row = column, product = 1; row >= 0; row--) {
      subtract(next, reduce(product * h[row][column]), leading[row]);
      product = reduce(product * h[row][row - 1]);
    }
    leading.push(next);
  }
  return leading[h.length];
}

/** gcd(f, f′), which has each root of f once less. */
function repeatedPart(f: Polynomial): Polynomial {
  let [a, b] = [[...f], f.slice(1).map((value, i) => reduce(value * (i + 1)))];
  for (; b.length > 0; [a, b] = [b, a])
    while (a.length >= b.length) {
      subtract(a, divide(a[a.length - 1], b[b.length - 1]), b, a.length - b.length);
      do a.pop();
      while (a.at(-1) === 0);
    }
  return a;
}

/** How often 0 is an eigenvalue, and how often each other one is that comes twice or more. */
export function multiplicities(matrix: Dense): {zeros: number; repeats: number[]} {
  const whole = characteristicPolynomial(matrix);
  const zeros = whole.findIndex(coefficient => coefficient !== 0);
  const repeats: number[] = [];
  for (let f = repeatedPart(whole.slice(zeros)); f.length > 1;) {
    const rest = repeatedPart(f);
    for (let i = 0; i < f.length - rest.length; i++) repeats[i] = (repeats[i] ?? 1) + 1;
    f = rest;
  }
  return {zeros, repeats};
}
