/** The explorer as one HTML file, which needs neither a server nor a network. */
import {createHash} from 'node:crypto';
import {readFileSync} from 'node:fs';
import type {Assets} from '../explorer/page.js';
import {escapeJson} from '../analysis/snapshot.js';
import {bundle} from './bundle.js';
import {buildExamples} from './examples.js';
import {licencesOf} from './licences.js';
import {fromRoot} from './root.js';

const FOLDER = 'src/app/explorer';

const read = (name: string): string =>
  readFileSync(fromRoot(`${FOLDER}/${name}`), 'utf8');

function replace(page: string, tag: RegExp, ...parts: string[]): string {
  if (!tag.test(page)) throw new Error(`index.html has nothing that matches ${tag}.`);
  return page.replace(tag, () => parts.join('\n'));
}

/** HTML would end the element at such a tag, and drop a NUL. Both occur only in strings. */
function escapeScript(code: string): string {
  return code.replace(/<(?=\/?script)/gi, '\\x3c').replaceAll('\0', '\\x00');
}

/** The browser then runs no script but ours, and lets the page reach nothing. */
function policyFor(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    "base-uri 'none'"
  ].join('; ');
}

/** Also gives the bundles, for their licences. */
export async function buildPage(): Promise<{
  html: string;
  bundles: {moduleIds: string[]}[];
}> {
  const bundles = await Promise.all(
    ['main.ts', 'jobs/worker.ts'].map(entry => bundle(`${FOLDER}/${entry}`, 'browser'))
  );
  const [main, worker] = bundles;
  const script = escapeScript(main.code);
  const assets: Assets = {worker: worker.code, examples: buildExamples()};

  const styled = replace(
    read('index.html'),
    /<link rel="stylesheet"[^>]*>/,
    `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />`,
    `<style>${read('style.css')}</style>`
  );
  const html = replace(
    styled,
    /<script type="module"[^>]*><\/script>/,
    `<script id="assets" type="application/json">${escapeJson(JSON.stringify(assets))}</script>`,
    // The page travels without the package.
    `<script type="text/plain">${licencesOf(...bundles).replaceAll('<', '&lt;')}</script>`,
    `<script type="module">${script}</script>`
  );
  return {html, bundles};
}
