import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {DATA_FOLDER, hasNetwork} from '../../bench/networks.js';
import {
  colorsOf,
  idle,
  search,
  shown,
  stageColors,
  typeK,
  useExplorer
} from './explorer-page.js';
import {expectTiers} from './pages.js';

const open = useExplorer();
const FILES = join(DATA_FOLDER, 'files');

test.skipIf(!existsSync(FILES))('files open as their authors saved them', async () => {
  const page = await open();
  for (const [name, size] of Object.entries({
    'Florida.paj': '128 nodes · 2,106 edges',
    'ChesLower.paj': '37 nodes',
    'JCTData.graphml': '1,538 nodes · 8,032 edges',
    'rio.gexf': '366 nodes · 1,107 edges',
    'celegans.json': '306 nodes · 2,345 edges',
    'gephi-lite.gexf': '61 nodes · 88 edges',
    'EdgeTable_IguanaTOTAl.csv': 'nodes'
  })) {
    await page.setInputFiles('#file', join(FILES, name));
    await shown(page, name);
    expect(await page.innerText('#summary')).toContain(size);
  }
  await page.setInputFiles('#file', join(FILES, 'celegans.gexf'));
  expect(await page.getByRole('alert').innerText()).toMatch(/^celegans.gexf: .*direct/);
});

test.skipIf(!hasNetwork('as-2013'))(
  'as-2013 opens while the controls respond',
  async () => {
    const page = await open();
    await idle(page);
    await typeK(page, 3);
    await page.getByLabel('Offset two-way edges').check();
    await idle(page);

    // Notes which step was under way whenever the page handled a key.
    await page.evaluate(() => {
      window.steps = new Set();
      const label = document.getElementById('activity-label');
      addEventListener('keydown', () => window.steps.add(label.textContent));
    });
    await page.setInputFiles('#file', join(DATA_FOLDER, 'as-2013', 'edges.tsv'));
    await page.waitForSelector('#stage[aria-busy=true]');
    await page.getByLabel('Find a node').focus();
    while (await page.isVisible('#activity')) {
      await page.keyboard.press('Backspace');
      await page.waitForTimeout(20);
    }
    expect(await page.evaluate(() => [...window.steps])).toEqual(
      expect.arrayContaining(
        [
          'Reading the graph',
          'Looking for a pattern',
          'Finding blocks',
          'Placing the nodes'
        ].map(step => `${step}…`)
      )
    );

    expect(await page.innerText('#summary')).toContain(
      '3 tiers · 45,427 nodes · 230,195 edges'
    );
    expect(await page.innerText('#caption')).toContain('of 87,903');
    expectTiers(await stageColors(page, colorsOf(3)));
    await search(page, '3356');
    expect(await page.innerText('#card')).toMatch(/^3356\s+Tier 2/);
  }
);
