import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {expectTiers, findColors, useSite} from './pages.js';

const open = useSite('examples/sigma-page');
const read = path => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test('the smallest Sigma page draws four tiers, one above the other', async () => {
  const page = await open();
  await page.waitForSelector('canvas');
  const colors = ['#0072b2', '#e69f00', '#009e73', '#cc79a7'];
  expectTiers(await findColors(page, await page.screenshot(), colors));
});

test('the manual shows that page as it is', () => {
  expect(read('docs/explorer.md')).toContain(read('examples/sigma-page/main.ts'));
});
