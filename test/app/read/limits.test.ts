import {gzipSync} from 'node:zlib';
import {expect, test} from 'vitest';
import {LIMITS} from '../../../src/app/read/limits.js';
import {readFile} from '../../../src/app/read/read-graph.js';
import {open, refusalOf} from './reading.js';
import {SAMPLES} from './samples.js';

test.each(Object.entries(SAMPLES))('%s is the same when gzipped', (name, text) => {
  expect(open(gzipSync(text), {}, `${name}.gz`).edges).toBe(open(text, {}, name).edges);
});

test('joined gzip archives are one file', () => {
  expect(open(Buffer.concat([gzipSync('a,b\n'), gzipSync('b,c\n')])).edges).toBe(
    'a>b b>c'
  );
});

test('a gzip archive that is cut or altered is refused', () => {
  const bytes = gzipSync('a,b\nb,c\n', {level: 0});
  for (let length = 2; length < bytes.length; length++)
    expect(refusalOf(bytes.subarray(0, length)).message).toContain('damaged');
  bytes[bytes.indexOf('c')]++;
  expect(refusalOf(bytes).message).toContain('damaged');
});

test('size is limited, packed or not', () => {
  expect(() => readFile(new Uint8Array(LIMITS.megabyte * 1e6 + 1), 'g')).toThrow(
    'limit of 250 megabytes'
  );
  const bomb = Buffer.concat(
    Array(LIMITS.megabyte + 1).fill(gzipSync(Buffer.alloc(1e6)))
  );
  expect(refusalOf(bomb).message).toContain('unpacked, the file is past the limit');
});

const DEEP = 50_000;
const group = prefix => `{${Array.from({length: 3000}, (_, i) => prefix + i).join(' ')}}`;

test.each([
  [
    'GEXF',
    `<gexf><graph>${'<nodes>'.repeat(DEEP)}${'</nodes>'.repeat(DEEP)}</graph></gexf>`,
    '500 nested levels'
  ],
  ['JSON', '['.repeat(DEEP), '500 nested levels'],
  ['DOT', `digraph ${'{'.repeat(DEEP)}`, '500 nested levels'],
  ['GML', 'graph [ '.repeat(DEEP), '500 nested levels'],
  [
    'Matrix Market',
    '%%MatrixMarket matrix coordinate real general\n9999999 9999999 0',
    'nodes'
  ],
  ['DOT groups', `digraph { ${group('a')} -> ${group('b')} }`, 'edges'],
  ['lines', `a${'\n'.repeat(LIMITS.line + 1)}`, 'lines']
])('%s past a limit', (_name, text, limit) => {
  expect(refusalOf(text).message).toMatch(new RegExp(`past the limit of .*${limit}`));
});

test.each([
  ['nodes', 'line 1500002', row => `a${row},b${row}\n`, 1.7e6],
  ['edges', 'line 6000011', () => 'a,b\n', 6.1e6]
])(
  'a list of too many %s is refused before its end is read',
  (limit, line, rowAt, length) => {
    const rows = Array.from({length}, (_, row) => rowAt(row)).join('');
    expect(refusalOf(`from,to\n${rows}"not closed`).message).toMatch(
      new RegExp(`${line}: the file is past the limit of .* ${limit}`)
    );
  }
);

test.each([
  ['a table', 'from,to\n', 'a,b\n', ''],
  ['DOT', 'digraph {\n', 'a -> b\n', '}']
])('the reading of %s tells how far it is', (_name, start, row, end) => {
  const fractions = [];
  readFile(Buffer.from(start + row.repeat(5000) + end), 'g', {}, fraction =>
    fractions.push(fraction)
  );
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(new Set(fractions.map(fraction => Math.floor(10 * fraction))).size).toBe(10);
});

test('nesting up to the limit is read', () => {
  const depth = LIMITS['nested level'] - 2;
  const body = `${'<nodes>'.repeat(depth)}<node id="a"/>${'</nodes>'.repeat(depth)}`;
  expect(open(`<gexf><graph>${body}</graph></gexf>`).graph.order).toBe(1);
  expect(open(`digraph ${'{'.repeat(depth)} a ${'}'.repeat(depth)}`).graph.order).toBe(1);
});
