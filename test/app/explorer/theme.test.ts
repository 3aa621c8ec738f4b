import {expect, test} from 'vitest';
import {blockColor, COURSE_COLORS} from '../../../src/app/explorer/theme.js';

test('every block has a colour of its own, and none has that of the backward edges', () => {
  for (let k = 2; k <= 100; k++) {
    const colors = new Set(Array.from({length: k}, (_, block) => blockColor(block, k)));
    expect(colors.size).toBe(k);
    expect(colors).not.toContain(COURSE_COLORS.against);
    for (const color of colors) expect(color).toMatch(/^#[\da-f]{6}$/);
  }
});
