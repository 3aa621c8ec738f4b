import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {HEAP} from '../../src/kernels/workspace.js';
import {largestEigenpairs} from '../../src/linalg/eigensolver.js';
import {KrylovDecomposition} from '../../src/linalg/krylov.js';
import {realSchur} from '../../src/linalg/schur.js';
import {sortSchur} from '../../src/linalg/schur-sort.js';
import {dot} from '../../src/linalg/vector.js';
import {createRandom} from '../../src/random.js';
import {build, distanceTo, moduli, operator, oracle, randomMatrix} from './matrices.js';

function solve(rows, count, options = {}) {
  const {pairs, converged} = largestEigenpairs(operator(rows), rows.length, {
    count,
    tolerance: 1e-10,
    maxIterations: 300,
    random: createRandom(1),
    ...options
  });
  const values = pairs.flatMap(({value}) =>
    value.im > 0 ? [value, {re: value.re, im: -value.im}] : [value]
  );
  return {values, converged};
}

const real = (...values) => values.map(re => ({re, im: 0}));
const roots = (n, size = 1) =>
  Array.from({length: n}, (_, l) => ({
    re: size * Math.cos((2 * Math.PI * l) / n),
    im: size * Math.sin((2 * Math.PI * l) / n)
  }));
const from = rows => rows.map(row => Float64Array.from(row));
const threeCycle = (i, j) => (j % 3 === (i + 1) % 3 ? 0.1 : 0);
const swaps = build(
  8,
  (i, j) => (j === (i ^ 1)) + (i % 2 === 0 && j === (i + 7) % 8) * 1e-3
);
// prettier-ignore
const fiveByFive = from([[0,0,0,0,0], [0,0,0,0,1], [0,0,0,1,0], [1,1,0,0,1], [1,0,1,0,1]]);

// Each row: the matrix, how many to ask for, its eigenvalues by falling modulus, and how
// near they can be found (a Jordan block of size m loses all but 1/m of the digits).
// prettier-ignore
const HARD = {
  identity: [build(60, (i, j) => i === j), 5, real(1, 1, 1, 1, 1)],
  zero: [build(60, () => 0), 3, real(0, 0, 0)],
  'rank 3': [build(60, (i, j) => (i % 3 === j % 3) * (1 + (i % 3)) / 20), 5, real(3, 2, 1, 0, 0)],
  '100-cycle': [build(100, (i, j) => j === (i + 1) % 100), 4, roots(100)],
  '1→3, 2→3, 3→1': [from([[0,0,1], [0,0,1], [1,0,0]]), 3, real(1, -1, 0)],
  'triple leading eigenvalue': [build(90, (i, j) => (i === j) * (i < 3 ? 2 : i / 90)), 4, real(2, 2, 2, 89 / 90)],
  'two nearly equal block-cycles': [
    build(60, (i, j) => (i < 30 === j < 30) * threeCycle(i, j) * (i < 30 ? 1 : 1 - 1e-7)),
    6, [...roots(3), ...roots(3, 1 - 1e-7)]
  ],
  'ring of swaps': [swaps, 8, oracle(swaps)],
  skew: [from([[0,-1,0], [1,0,1], [0,-1,0]]), 3, [{re: 0, im: Math.SQRT2}, {re: 0, im: -Math.SQRT2}, ...real(0)]],
  'one Jordan block': [from([[2,0,0], [-1,-1,9], [0,-1,5]]), 3, real(2, 2, 2), 1e-4]
};

describe.each([
  ['dense', {}],
  ['Krylov', {denseLimit: 0}]
])('on the %s path', (path, options) => {
  test.each(Object.keys(HARD))('%s', name => {
    const [rows, count, expected, near = 1e-8] = HARD[name];
    const {values, converged} = solve(rows, count, options);
    // With all moduli equal, a short basis has nothing to converge to.
    expect(converged).toBe(!(name === '100-cycle' && path === 'Krylov'));
    if (!converged) return;
    expect(values.length).toBeGreaterThanOrEqual(count);
    moduli(values).forEach((size, i) => {
      expect(distanceTo(expected, values[i])).toBeLessThan(near);
      expect(Math.abs(size - moduli(expected)[i])).toBeLessThan(near);
    });
  });

  test('random matrices agree with a dense oracle', () => {
    const cases = [
      fc.integer({min: 25, max: 70}),
      fc.integer({min: 1, max: 6}),
      fc.nat()
    ];
    fc.assert(
      fc.property(...cases, (n, count, seed) => {
        const rows = randomMatrix(n, seed, 0.3);
        const expected = oracle(rows);
        const {values, converged} = solve(rows, count, options);
        expect(converged).toBe(true);
        moduli(values).forEach((size, i) => {
          expect(distanceTo(expected, values[i])).toBeLessThan(1e-7);
          expect(size).toBeCloseTo(moduli(expected)[i], 7);
        });
      }),
      {seed: 3, numRuns: 40}
    );
  });
});

test('the 5×5 matrix that stalls plain QR gives the roots of λ(λ⁴ − λ³ − λ − 1)', () => {
  const {values, converged} = solve(fiveByFive, 5);
  const golden = (1 + Math.sqrt(5)) / 2;
  expect(converged).toBe(true);
  for (const root of [...real(0, golden, 1 - golden), {re: 0, im: 1}, {re: 0, im: -1}])
    expect(distanceTo(values, root)).toBeLessThan(1e-12);
});

test.each([1, -1])('the nilpotent 100-path, running %d, has only zeros', step => {
  const {values, converged} = solve(
    build(100, (i, j) => j === i + step),
    4
  );
  expect(converged).toBe(true);
  expect(Math.max(...moduli(values))).toBeLessThan(1e-12);
});

test('an eigenvector as start vector hides nothing', () => {
  const random = createRandom(5);
  let draws = 0;
  const firstAxisThenRandom = () => (draws++ < 50 ? (draws === 1 ? 1 : 0.5) : random());
  const rows = build(50, (i, j) => (i === j) * (i + 1));
  const {values} = solve(rows, 2, {denseLimit: 0, random: firstAxisThenRandom});
  expect(moduli(values)).toEqual([expect.closeTo(50, 7), expect.closeTo(49, 7)]);
});

test('too few iterations are reported', () => {
  expect(solve(randomMatrix(200, 1), 4, {maxIterations: 1}).converged).toBe(false);
});

test('expanding and truncating keep AV = VH + vbᵀ and VᵀV = I', () => {
  const apply = operator(randomMatrix(40, 9));
  const krylov = new KrylovDecomposition(apply, 40, 12, createRandom(2), HEAP);
  for (let round = 0; round < 5; round++) {
    while (krylov.size < 12) krylov.expand();
    const schur = realSchur(krylov.projected);
    krylov.truncate(schur, sortSchur(schur, 6));
  }
  const product = new Float64Array(40);
  const vectors = krylov.vectors.slice(0, krylov.size + 1);
  krylov.basis.forEach((vector, j) => {
    apply(vector, product);
    const parts = vectors.map((other, i) => {
      expect(dot(other, vector)).toBeCloseTo(i === j ? 1 : 0, 12);
      expect(dot(other, product)).toBeCloseTo(krylov.coefficients[i][j], 12);
      return krylov.coefficients[i][j];
    });
    expect(Math.hypot(...parts)).toBeCloseTo(Math.hypot(...product), 12);
  });
});
