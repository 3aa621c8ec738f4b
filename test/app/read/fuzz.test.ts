import {gzipSync} from 'node:zlib';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {FileError} from '../../../src/app/read/read-graph.js';
import {open} from './reading.js';
import {SAMPLES} from './samples.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const PIECES = [
  ...'\n\t ,;|"\'#%*:<>[]{}\\-.019',
  ...['', 'null', '[]', '{}', '->', '1e999', '__proto__', 'constructor', 'é', '\xff'],
  ...Object.values(SAMPLES).flatMap(text => text.split(/(?<=[\s>])/))
];

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    removed: fc.constantFrom(0, 1, 1, 3, 10, 1000),
    piece: fc.constantFrom(...PIECES)
  }),
  {minLength: 1, maxLength: 3}
);
const choice = fc.constantFrom(
  undefined,
  undefined,
  undefined,
  '1',
  '2',
  '3',
  'rows',
  'Target'
);
const choices = fc.oneof(
  fc.constant({}),
  fc.record({source: choice, target: choice, weight: choice})
);

function edit(bytes, {at, removed, piece}) {
  const start = at % (bytes.length + 1);
  return Buffer.concat([
    bytes.subarray(0, start),
    Buffer.from(piece, 'latin1'),
    bytes.subarray(start + removed)
  ]);
}

test.each([...Object.entries(SAMPLES), ['list.csv.gz', gzipSync(SAMPLES['list.csv'])]])(
  '%s, cut, spliced and mutated, gives a graph or an error of ours',
  (name, content) => {
    expect(open(content, {}, name).graph.size).toBeGreaterThan(0);
    fc.assert(
      fc.property(edits, choices, (changes, chosen) => {
        const bytes = changes.reduce(edit, Buffer.from(content));
        let result;
        try {
          result = open(bytes, chosen, name);
        } catch (error) {
          expect(error.cause, bytes.toString()).toBeInstanceOf(FileError);
          expect(error.message).not.toMatch(/undefined|NaN|\[object|\n/);
          return;
        }
        expect(result.graph.nodes()).not.toContain('undefined');
        expect(result.graph.someEdge((_, {weight}) => Number.isNaN(weight))).toBe(false);
        expect(result.said).not.toMatch(/undefined|NaN/);
      }),
      {seed: 1, numRuns: RUNS}
    );
  }
);
