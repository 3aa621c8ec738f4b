import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {createServer} from 'vite';
import {expect, test} from 'vitest';
import {openFile, shown, tiersCsv} from './explorer-page.js';
import {useSite} from './pages.js';

/** As `npm run explore` does on a fresh clone, with nothing in Vite's cache. */
async function serveSource(folder) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'blocks-cache-'));
  const server = await createServer({
    root: fileURLToPath(new URL(`../../${folder}`, import.meta.url)),
    cacheDir,
    logLevel: 'warn',
    server: {host: '127.0.0.1', port: 0, watch: null}
  });
  await server.listen();
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(cacheDir, {recursive: true});
    }
  };
}

const open = useSite('src/app/explorer', serveSource);

test('the development server runs the explorer with no reload', async () => {
  const page = await open();
  let reloads = 0;
  page.on('load', () => reloads++);
  await shown(page, 'Our dependencies');
  await openFile(page, 'tiers.csv', tiersCsv());
  expect(await page.innerText('#summary')).toContain('3 tiers');
  expect(reloads).toBe(0);
});
