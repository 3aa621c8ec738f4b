import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {build, preview} from 'vite';
import type {Site} from '../../src/app/command/serve-page.js';

/** Builds a folder of the repository for production, and serves it on a free local port. */
export async function serveSite(
  folder: string,
  alias: Record<string, string> = {}
): Promise<Site> {
  const root = fileURLToPath(new URL(`../../${folder}`, import.meta.url));
  const outDir = mkdtempSync(join(tmpdir(), 'blocks-site-'));
  const config = {
    root,
    logLevel: 'error',
    resolve: {alias},
    build: {outDir, emptyOutDir: true}
  } as const;
  await build(config);
  // From a subfolder, as on a project's static pages.
  const server = await preview({
    ...config,
    base: '/site/',
    preview: {host: '127.0.0.1', port: 0}
  });
  return {
    url: server.resolvedUrls?.local[0] as string,
    async close() {
      await server.close();
      rmSync(outDir, {recursive: true});
    }
  };
}
