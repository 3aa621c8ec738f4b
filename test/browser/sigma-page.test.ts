import {readFileSync} from 'node:fs';
import {blockColors} from 'graphology-spectral-blocks/layout';
import {describe, expect, test} from 'vitest';
import {serveSite} from '../support/serve-site.js';
import {expectTiers, findColors, useSite} from './pages.js';

const read = path => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

// Only Sigma 3 has a canvas for the nodes alone.
describe.each([
  [4, 'sigma', 0],
  [3, 'sigma3', 1]
])('on Sigma %d', (_version, sigma, nodeCanvases) => {
  const open = useSite(() => serveSite('examples/sigma-page', {sigma}));

  test('the smallest page draws seven tiers in their colours, one above the other', async () => {
    const page = await open();
    await page.waitForSelector('canvas');
    expect(await page.locator('canvas.sigma-nodes').count()).toBe(nodeCanvases);
    expectTiers(await findColors(page, await page.screenshot(), blockColors(7)));
  });
});

test('the manual shows that page as it is', () => {
  expect(read('docs/explorer.md')).toContain(read('examples/sigma-page/main.ts'));
});
