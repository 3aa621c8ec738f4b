import {gzipSync} from 'node:zlib';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {FIELD_SAMPLES, REFUSED} from './field-samples.js';
import {open, refusalOf} from './reading.js';

test.each(FIELD_SAMPLES)('%s', (_name, text, edges, words) => {
  const read = open(text);
  expect(read).toMatchObject({edges, said: expect.stringContaining(words)});
  expect(read.graph.nodes().join()).not.toMatch(
    /total|column|row |Unnamed|survey|Code|NULL/i
  );
});

test.each(REFUSED)('refuses %j', (text, words) => {
  expect(refusalOf(text).message).toContain(words);
});

test.each([
  ['R', '"parent","child"\n"a","b"\n"c",NA\n'],
  ['readr', 'parent,child\na,b\nc,NA\n'],
  ['SQL', 'parent,child\na,b\nNULL,c\n'],
  ['MySQL', 'from\tto\na\tb\nc\t\\N\n']
])('a missing end of %s is no node, and the other end is one', (_name, text) => {
  const {graph, edges, said} = open(text);
  expect([graph.nodes(), edges]).toEqual([['a', 'b', 'c'], 'a>b']);
  expect(said).toMatch(/Left out 1 row with \S+ as source or target, on line 3/);
});

test("Neo4j's nodes stand in the same table, and give the labels", () => {
  const {graph, edges} = open(
    '"_id","_labels","name","_start","_end","_type"\n"4",":City","Oslo",,,\n"5",":City","Bodø",,,\n"6",":City","Alta",,,\n,,,"4","5","ROAD"\n'
  );
  expect(edges).toBe('4>5');
  expect(graph.mapNodes((_, {label}) => label)).toEqual(['Oslo', 'Bodø', 'Alta']);
});

test('chosen sides of a match still go by their scores', () => {
  const text = 'date,home,away,home_score,away_score\n5 May,Al,Bo,0,2\n6 May,Al,Cy,3,0\n';
  for (const [source, target] of [
    ['home', 'away'],
    ['away', 'home']
  ])
    expect(open(text, {source, target}).edges).toBe('Al>Bo:2 Cy>Al:3');
});

test("madge's files are known by their paths or their name, and modules get a folder", () => {
  const {graph, edges} = open('{"app.ts": ["lib/io/read.ts"], "lib/io/read.ts": []}');
  expect(edges).toBe('lib/io/read.ts>app.ts');
  expect(graph.mapNodes((_, {folder}) => folder)).toEqual(['.', 'lib/io']);
  expect(open('{"app": ["io"]}', {}, 'madge.json').edges).toBe('io>app');
});

test.each([
  [
    'g.csv',
    ',a,b\na,0,1\nb,-2,-1\n',
    'line 3: the edge from "b" to "a" has the weight -2'
  ],
  [
    'g.csv',
    'from,to,weight\na,b,1\n\nb,c,-0.5\n',
    'line 4: the edge from "b" to "c" has the weight -0.5'
  ],
  [
    'g.net',
    '*Vertices 2\n1 "ore"\n2 "bar"\n*Arcs\n1 2 -1\n',
    'line 5: the edge from "ore" to "bar"'
  ],
  [
    'g.json',
    '[{"from": "a", "to": "b"},\n{"from": "b", "to": "c", "weight": "x"}]',
    'line 2: the edge from "b" to "c" has the weight "x"'
  ]
])('a bad weight in %s is named by line and ends', (name, text, words) => {
  expect(open(text, {}, name).weightFault).toContain(`${name}, ${words}`);
});

test('DOT may declare Latin-1', () => {
  const text = 'digraph { charset=latin1; "ÀÉÎÕÜ" -> "Ã©" }';
  expect(open(Buffer.from(text, 'latin1')).edges).toBe('ÀÉÎÕÜ>Ã©');
});

test("GML's named entities are spelled out", () => {
  const {graph} = open('graph [ node [ id 1 label "Caf&eacute; &Oslash;" ] ]');
  expect(graph.getNodeAttribute('1', 'label')).toBe('Café Ø');
});

test.each([1, 3, 9, 512, 100_000])(
  'a gzip archive may be padded with %i zeros',
  zeros => {
    for (const members of [['a,b\n'], ['a,b\n', '']]) {
      const padded = Buffer.concat([
        ...members.map(text => gzipSync(text)),
        Buffer.alloc(zeros)
      ]);
      expect(open(padded).edges).toBe('a>b');
    }
  }
);

test('the sums of any table of flows are left out, whatever they are called', () => {
  const matrices = fc.integer({min: 4, max: 8}).chain(size => {
    const length = {minLength: size, maxLength: size};
    return fc.array(fc.array(fc.integer({min: 1, max: 9999}), length), length);
  });
  const sum = cells => cells.reduce((total, cell) => total + cell, 0);
  const toCsv = (rows, names) =>
    [['', ...names], ...rows.map((row, i) => [names[i], ...row])].join('\n');
  fc.assert(
    fc.property(
      fc.noBias(matrices),
      fc.constantFrom('Output', 'T9', 'Σ'),
      (matrix, total) => {
        const names = matrix.map((_, i) => `s${i}`);
        const wide = matrix.map(row => [...row, sum(row)]);
        const full = [...wide, wide[0].map((_, j) => sum(wide.map(row => row[j])))];
        const plain = open(toCsv(matrix, names));
        expect(plain.graph.size).toBe(matrix.length ** 2);
        expect(open(toCsv(full, [...names, total])).edges).toBe(plain.edges);
      }
    ),
    {seed: 1, numRuns: 200}
  );
});
