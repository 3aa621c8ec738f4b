import {beforeEach, expect, test, vi} from 'vitest';
import {ProgressBar} from '../../../src/app/command/progress-bar.js';

beforeEach(() => {
  vi.stubEnv('TERM', 'xterm');
  return () => vi.unstubAllEnvs();
});

/** What a run draws if each of its steps takes so many milliseconds. */
function drawn(terminal, step) {
  const lines = [];
  let time = 0;
  const write = text => lines.push(text.replace('\r\x1b[K', ''));
  const bar = new ProgressBar({...terminal, write}, () => time);
  for (const fraction of [0.25, 0.251, 1]) {
    time += step;
    bar.update('Working', fraction);
  }
  bar.clear();
  return lines;
}

test('a long run draws a bar when it moves, and takes it away', () => {
  expect(drawn({isTTY: true, columns: 80}, 1000)).toEqual([
    `Working ${'█'.repeat(6)}${'░'.repeat(18)} 25%`,
    `Working ${'█'.repeat(24)} 100%`,
    ''
  ]);
});

test('it stays on one line of a narrow terminal', () => {
  expect(drawn({isTTY: true, columns: 20}, 1000)[0]).toHaveLength(19);
});

test('a short run and a pipe get nothing', () => {
  expect(drawn({isTTY: true}, 10)).toEqual([]);
  expect(drawn({isTTY: false}, 1000)).toEqual([]);
});
