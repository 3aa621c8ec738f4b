import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs';
import {dirname, join} from 'node:path';
import {afterAll, describe, expect, test} from 'vitest';
import {ROOT, runScript} from './support/run.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`)
];

const read = page => readFileSync(join(ROOT, page), 'utf8');

// Inside the project, where the package's name leads to its source.
mkdirSync(join(ROOT, 'bench/output'), {recursive: true});
const folder = mkdtempSync(join(ROOT, 'bench/output/snippets-'));
afterAll(() => rmSync(folder, {recursive: true}));

const anchorsOf = text =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
  );

describe.each(PAGES)('%s', page => {
  const snippets = [...read(page).matchAll(/^```js\n(.*?)^```/gms)].map(([, code], i) => [
    i + 1,
    code
  ]);

  test.each(snippets)('snippet %d runs, and prints what its comments say', (_, code) => {
    const script = join(folder, 'snippet.mts');
    writeFileSync(script, code);
    const {status, stdout, stderr} = runScript(script);
    expect({status, stderr}).toEqual({status: 0, stderr: ''});
    for (const [, printed] of code.matchAll(/^console\.log\(.*\); \/\/ (.*)/gm))
      expect(stdout.split('\n')).toContain(printed);
  });

  test('its links lead somewhere', () => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
      ([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return (
          !existsSync(join(ROOT, target)) ||
          (anchor && !anchorsOf(read(target)).includes(anchor))
        );
      }
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
