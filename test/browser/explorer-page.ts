/** What a user does in the explorer. */
import {blockColor} from '../../src/app/explorer/theme.js';
import {findColors} from './pages.js';

export const idle = page => page.waitForSelector('#stage[aria-busy=false]');

export const colorsOf = k => Array.from({length: k}, (_, block) => blockColor(block, k));

export async function stageColors(page, colors) {
  return findColors(page, await page.locator('#stage').screenshot(), colors);
}

export function chooseFile(page, name, text) {
  return page.setInputFiles('#file', {
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text)
  });
}

export async function shown(page, title) {
  await page.getByRole('heading', {name: title, exact: true}).waitFor();
  await idle(page);
}

export async function openFile(page, name, text) {
  await chooseFile(page, name, text);
  await shown(page, name);
}

export async function typeK(page, k) {
  await page.getByLabel('Number of blocks').fill(String(k));
  await page.keyboard.press('Enter');
}

export async function search(page, name) {
  await page.getByLabel('Find a node').fill(name);
  await page.keyboard.press('Enter');
}

/**
 * Keeps back the script of the library's worker, so that the blocks stay unfinished
 * for as long as a test needs on any machine. Returns the function that lets it go.
 */
export async function holdBlocks(page) {
  let release;
  const released = new Promise(resolve => (release = resolve));
  await page.route('**/thread-main*', async route => {
    await released;
    await route.continue();
  });
  return release;
}

/** Every node of a tier links to every node of the next. Tier 0 is a0, a1 and so on. */
export function tiersCsv(k = 3, size = 12) {
  const rows = ['source,target'];
  for (let tier = 0; tier + 1 < k; tier++)
    for (let i = 0; i < size * size; i++)
      rows.push(
        `${'abcdef'[tier]}${Math.floor(i / size)},${'abcdef'[tier + 1]}${i % size}`
      );
  return rows.join('\n');
}
