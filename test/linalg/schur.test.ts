import fc from 'fast-check';
import {Matrix} from 'ml-matrix';
import {expect, test} from 'vitest';
import {sortSchur} from '../../src/linalg/schur-sort.js';
import {blockEigenvalue, blockSize, realSchur} from '../../src/linalg/schur.js';
import {build, moduli, randomMatrix, toMatrix} from './matrices.js';

function expectSchurForm(rows, schur) {
  const [a, t, q] = [rows, schur.t, schur.q].map(toMatrix);
  expect(schur.converged).toBe(true);
  expect(a.mmul(q).sub(q.mmul(t)).norm()).toBeLessThan(1e-11);
  expect(q.transpose().mmul(q).sub(Matrix.eye(rows.length)).norm()).toBeLessThan(1e-12);
  const values = [];
  for (let at = 0; at < rows.length; at += blockSize(schur.t, at)) {
    const end = at + blockSize(schur.t, at);
    expect(schur.t.slice(end).some(row => row.subarray(0, end).some(Boolean))).toBe(
      false
    );
    values.push(blockEigenvalue(schur.t, at));
  }
  return values;
}

test('a sorted Schur form keeps AQ = QT, and its moduli fall', () => {
  fc.assert(
    fc.property(fc.integer({min: 1, max: 24}), fc.nat(), (n, seed) => {
      const rows = randomMatrix(n, seed);
      const schur = realSchur(rows);
      expectSchurForm(rows, schur);
      expect(sortSchur(schur, n)).toBe(n);
      const sizes = moduli(expectSchurForm(rows, schur));
      expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
    }),
    {seed: 1}
  );
});

test('matrices of −1, 0 and 1, which are often defective, keep AQ = QT', () => {
  fc.assert(
    fc.property(fc.integer({min: 2, max: 9}), fc.nat(), (n, seed) => {
      const signs = randomMatrix(n, seed, 0.3);
      const rows = build(n, (i, j) => Math.sign(signs[i][j]));
      const schur = realSchur(rows);
      sortSchur(schur, n);
      expectSchurForm(rows, schur);
    }),
    {seed: 2, numRuns: 1500}
  );
});
