import {expect, test} from 'vitest';
import {distinctNames, shorten} from '../../../src/app/analysis/names.js';

test('labels that repeat are told apart by their keys', () => {
  expect(
    distinctNames(
      ['ui/main.ts', 'db/main.ts', '7', '8', '9'],
      ['main.ts', 'main.ts', 'Kim', 'Kim', 'Lee']
    )
  ).toEqual(['ui/main.ts', 'db/main.ts', 'Kim (7)', 'Kim (8)', 'Lee']);
});

test.each([
  ['src/store.ts', 'src/store.ts'],
  ['apps/shop/src/cart/store.ts', '…/src/cart/store.ts'],
  ['apps\\shop\\src\\cart\\store.ts', '…\\src\\cart\\store.ts'],
  ['apps/a-rather-long-file-name.ts', '…/a-rather-long-file-name.ts'],
  ['Herring/sprat larvae of the bay', 'Herring/sprat larva…'],
  ['Other small crustaceans (17)', 'Other small cr… (17)'],
  ['🦊'.repeat(20), '🦊'.repeat(20)],
  [`a/${'b'.repeat(99)}`, `a/${'b'.repeat(17)}…`]
])('%s in 20 letters', (name, short) => {
  expect(shorten(name, 20)).toBe(short);
});
