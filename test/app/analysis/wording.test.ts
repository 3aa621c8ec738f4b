import {expect, test} from 'vitest';
import {chanceText} from '../../../src/app/analysis/wording.js';

test.each([
  [0.0081, 'about 1 in 120 graphs (p = 0.0081)'],
  [2e-5, 'about 1 in 50,000 graphs (p = 2e-5)'],
  [3.2e-40, 'fewer than 1 in a million graphs (p = 3e-40)'],
  [0, 'fewer than 1 in a million graphs (p < 1e-300)']
])('a p-value of %d reads as odds', (pValue, text) => {
  expect(chanceText({pValue})).toContain(text);
});
