/** The pages that the command writes and serves, and those that the explorer saves. */
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {afterAll, expect, test} from 'vitest';
import {runScript, startServer} from '../support/run.js';
import {tiersCsv} from '../app/samples.js';
import {
  choose,
  colorsOf,
  idle,
  nameBlock,
  readCsv,
  search,
  shown,
  stageColors,
  summary,
  typeK
} from './explorer-page.js';
import {expectTiers, save, useSite} from './pages.js';

const NAME = '<img src=x>.csv';
const LABEL = '</script><!--<script>console.log(1)</script>$&';

const folder = mkdtempSync(join(tmpdir(), 'blocks-page-'));
const at = name => join(folder, name);
writeFileSync(
  at(NAME),
  tiersCsv().replaceAll('a7', () => LABEL)
);
afterAll(() => rmSync(folder, {recursive: true}));

const open = useSite(() =>
  startServer('npm', ['run', '-s', 'explore', '--', at(NAME), '--reverse', '--k', '3'])
);
const openFromDisk = name => open({offline: true}, pathToFileURL(at(name)).href);

function write(...flags) {
  const {status, stderr} = runScript('src/app/command/main.ts', [at(NAME), ...flags]);
  expect(status, stderr).toBe(0);
}

test('npm run explore opens the file with the flags', async () => {
  const page = await open();
  await shown(page, NAME);
  expect(await page.isChecked('[name=reverse]')).toBe(true);
  expect(await page.inputValue('#k')).toBe('3');
  await search(page, 'a0');
  expect(await page.innerText('#card .block')).toMatch(/^Tier 2/);
});

test("--out writes a page that opens from disk, offline, with the command's result", async () => {
  write('--k', '3', '--seed', '5', '--out', at('page.html'), '--out', at('nodes.csv'));
  expect(readFileSync(at('page.html'), 'utf8')).not.toContain(folder);
  const page = await openFromDisk('page.html');
  await shown(page, NAME);
  expect(await summary(page)).toContain('3 tiers · 36 nodes · 288 edges');
  expectTiers(await stageColors(page, colorsOf(3)));
  expect((await save(page, 'Save CSV')).bytes).toEqual(readFileSync(at('nodes.csv')));

  await search(page, '</script>');
  expect(await page.innerText('#card h3')).toBe(LABEL);
  expect(await page.locator('img').count()).toBe(0);

  await typeK(page, 2);
  await idle(page);
  expect(await summary(page)).toMatch(/^2 tiers/);
  await choose(page, 'Eigenvalues');
  await idle(page);
  expect(await page.innerText('#caption')).toContain('The largest eigenvalues');
});

test('a page saves itself with its title, names and settings, and so does its copy', async () => {
  let page = await open();
  await shown(page, NAME);
  await page.fill('#title', 'For </script> Monday');
  await nameBlock(page, 'Tier 2', 'Plants');
  const rows = readCsv(await save(page, 'Save CSV'));

  const sizes = [];
  for (const copy of ['first.html', 'second.html']) {
    const {bytes} = await save(page, 'Save HTML');
    sizes.push(bytes.length);
    writeFileSync(at(copy), bytes);
    page = await openFromDisk(copy);
    await shown(page, 'For </script> Monday');
    expect(await page.getByLabel('Name Tier 2').inputValue()).toBe('Plants');
    expect(await page.isChecked('[name=reverse]')).toBe(true);
    expect(readCsv(await save(page, 'Save CSV'))).toEqual(rows);
  }
  expect(Math.abs(sizes[1] - sizes[0])).toBeLessThan(100);
});
