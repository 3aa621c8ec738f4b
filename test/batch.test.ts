import {expect, test, vi} from 'vitest';
import {inBatches} from '../src/batch.js';

test.each([
  [0, 0, []],
  [10, 0, [[0, 10]]],
  [
    10,
    10_000_000,
    [
      [0, 4],
      [4, 8],
      [8, 10]
    ]
  ]
])('%d items with %d edges are each covered once', (count, edges, stretches) => {
  const [work, onStep] = [vi.fn(), vi.fn()];
  inBatches(count, edges, work, onStep);
  expect(work.mock.calls).toEqual(stretches);
  expect(onStep).toHaveBeenCalledTimes(Math.max(0, stretches.length - 1));
});
