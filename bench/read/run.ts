// How the reader's time and memory grow from 500,000 rows to 5,000,000.
import {execFileSync} from 'node:child_process';
import {appendFileSync, mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {createRandom} from '../../src/random.js';
import type {Cost} from './measure.js';

const SIZES = [500_000, 5_000_000];
// Graphology keeps neighbours in objects, where names cost more than whole numbers.
const PREFIXES = {numbered: '', named: 'n'};
const EDGES_PER_NODE = 10;
const ROWS_PER_WRITE = 100_000;
const MEASURE = fileURLToPath(new URL('measure.ts', import.meta.url));

function writeEdgeList(path: string, rows: number, prefix: string): void {
  const random = createRandom(1);
  const below = (end: number): number => Math.floor(random() * end);
  const node = (): string => `${prefix}${below(rows / EDGES_PER_NODE)}`;
  const row = (): string => `${node()},${node()},${1 + below(9)}\n`;
  appendFileSync(path, 'source,target,weight\n');
  for (let written = 0; written < rows; written += ROWS_PER_WRITE)
    appendFileSync(path, Array.from({length: ROWS_PER_WRITE}, row).join(''));
}

function measure(path: string, task: 'reader' | 'graphology'): Cost {
  const args = [...process.execArgv, MEASURE, path, task];
  return JSON.parse(execFileSync(process.execPath, args, {encoding: 'utf8'})) as Cost;
}

function compare(title: string, [small, large]: Cost[]): void {
  console.log(title);
  for (const unit of ['seconds', 'cpuSeconds', 'megabytes'] as const)
    console.log(
      `  ${unit}: ${small[unit].toFixed(1)} and ${large[unit].toFixed(1)}, ` +
        `ratio ${(large[unit] / small[unit]).toFixed(1)}`
    );
}

const folder = mkdtempSync(join(tmpdir(), 'read-'));
try {
  for (const [kind, prefix] of Object.entries(PREFIXES)) {
    const paths = SIZES.map(rows => join(folder, `${kind}-${rows}.csv`));
    paths.forEach((path, index) => writeEdgeList(path, SIZES[index], prefix));
    for (const task of ['reader', 'graphology'] as const)
      compare(
        `${task}, ${kind} nodes`,
        paths.map(path => measure(path, task))
      );
  }
} finally {
  rmSync(folder, {recursive: true});
}
