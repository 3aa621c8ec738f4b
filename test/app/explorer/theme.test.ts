import {blockColors} from 'graphology-spectral-blocks/layout';
import {expect, test} from 'vitest';
import {blockColor, COURSE_COLORS, NEUTRAL} from '../../../src/app/explorer/theme.js';

test('blockColors gives k colours for any k, none of them reserved', () => {
  for (let k = 0; k <= 128; k++) {
    const colors = blockColors(k);
    expect(new Set(colors).size).toBe(k);
    expect(colors).not.toContain(COURSE_COLORS.against);
    expect(colors).not.toContain(NEUTRAL);
    for (const color of colors) expect(color).toMatch(/^#[\da-f]{6}$/);
  }
});

test.each([-1, 2.5, 129, NaN, '4', undefined])('blockColors refuses %s', k => {
  expect(() => blockColors(k)).toThrow(/blockColors: k must be an integer from 0 to 128/);
});

test("they are the explorer's own, with grey outside the pattern", () => {
  for (const k of [3, 9])
    expect(blockColors(k).map((_, block) => blockColor(block, k))).toEqual(
      blockColors(k)
    );
  expect(blockColor(-1, 3)).toBe(NEUTRAL);
});
