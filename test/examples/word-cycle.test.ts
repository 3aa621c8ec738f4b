import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {wordGraph} from '../../examples/text/word-graph.js';
import {runScript} from '../support/run.js';

test('edges join words that follow each other, and cross no punctuation or paragraph', () => {
  const graph = wordGraph("Été's fox, été's fox\n\nété's constructor rare fox", 2);
  expect(graph.mapEdges((_, {weight}, from, to) => [from, to, weight])).toEqual([
    ["été's", 'fox', 2]
  ]);
});

test('the stages of a text are its kinds of word', () => {
  const kinds = ['a my the', 'fox hare owl', 'by near under'].map(kind =>
    kind.split(' ')
  );
  const phrases = Array.from({length: 81}, (_, i) =>
    kinds.map((words, place) => words[Math.floor(i / 3 ** place) % 3]).join(' ')
  );
  const folder = mkdtempSync(join(tmpdir(), 'blocks-text-'));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  writeFileSync(join(folder, 'text.txt'), phrases.join(' '));

  const {stdout} = runScript('examples/text/word-cycle.ts', [join(folder, 'text.txt')]);
  const stages = stdout.trim().split('\n');
  expect(stages.map(line => line.split(' ').slice(2).sort())).toEqual(kinds);
});
