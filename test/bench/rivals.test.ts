import {membershipError} from 'graphology-spectral-blocks/metrics';
import {expect, it} from 'vitest';
import {sparsePlanted} from '../../bench/planted.js';
import {createProblem, RIVALS} from '../../bench/rivals/index.js';

const NAMES = Object.keys(RIVALS);

function errorOf(name, shape, options = {}) {
  const {edges, planted} = sparsePlanted({
    shape,
    order: 400,
    k: 4,
    degree: 25,
    noise: 0.05,
    seed: 1,
    ...options
  });
  const pattern = shape === 'cyclic' ? 'cyclic' : 'acyclic';
  return membershipError(RIVALS[name](createProblem(edges, pattern, 4, 1)), planted);
}

// A cycle has no levels for SpringRank to find.
it.each(NAMES.filter(name => name !== 'SpringRank'))(
  '%s recovers a clear cycle',
  name => {
    expect(errorOf(name, 'cyclic')).toBeLessThanOrEqual(0.01);
  }
);

it.each(['SpringRank', 'SVD', 'BIB', 'RW', 'CB', 'DEG', 'Herm'])(
  '%s recovers clear layers',
  name => {
    expect(errorOf(name, 'layered')).toBeLessThanOrEqual(0.01);
  }
);

it.each(['DEG', 'DI-SIM', 'RW', 'CB', 'REI'])('%s is not misled by hubs', name => {
  expect(errorOf(name, 'cyclic', {heavy: true, degree: 15})).toBeLessThanOrEqual(0.02);
});

it.each(NAMES)('%s places isolated nodes, the same way on every run', name => {
  const edges = {order: 8, sources: [0, 0, 1, 2, 3], targets: [1, 2, 3, 3, 4]};
  const run = () => RIVALS[name](createProblem(edges, 'acyclic', 3, 1));
  expect([...run()]).toEqual(Array(8).fill(expect.toBeOneOf([0, 1, 2])));
  expect(run()).toEqual(run());
});
