import fc from 'fast-check';
import {expect, test} from 'vitest';
import {open, refusalOf} from './reading.js';

const CHAIN = 'ore>bar:7 bar>nail:2';

test.each([
  ['an empty corner', ',ore,bar,nail\nore,0,7,0\nbar,0,0,2\nnail,0,0,0\n'],
  ['a filled corner', 'from/to,ore,bar,nail\nore,0,7,0\nbar,0,0,2\nnail,0,0,0\n'],
  ['no corner', 'ore bar nail\nore 0 7 0\nbar 0 0 2\nnail 0 0 0\n'],
  ['empty cells', '\tore\tbar\tnail\nore\t\t7\t\nbar\t\t\t2\nnail\t\t\t\n'],
  ['another order', ',nail,bar,ore\nore,0,7,0\nbar,2,0,0\nnail,0,0,0\n'],
  ['a title', 'Steel, 1998\n\n;ore;bar;nail\nore;0;7,0;0\nbar;0;0;2\nnail;0;0;0\n'],
  ['a padded title', 'Steel,,,\n,ore,bar,nail\nore,0,7,0\nbar,0,0,2\nnail,0,0,0\n'],
  ['only the rows and columns in use', ',bar,nail,\nore,7,0,\nbar,0,2,\nslag,0,0,\n'],
  [
    'other text',
    'kind,part,ore,bar,nail\nraw,ore,0,7,0\nmade,bar,0,0,2\nmade,nail,0,0,0\n'
  ],
  ['serial numbers', 'No,Name,1,2,3\n1,ore,0,7,0\n2,bar,0,0,2\n3,nail,0,0,0\n'],
  [
    'two rows of headings',
    ',Output,,\nInput,ore,bar,nail\nore,0,7,0\nbar,0,0,2\nnail,0,0,0\n'
  ],
  ['a row of dashes', ',ore,bar,nail\n,-,-,-\nore,0,7,0\nbar,0,0,2\nnail,0,0,0\n'],
  ['names above only', 'ore,bar,nail\n0,7,0\n0,0,2\n0,0,0\n'],
  ['an empty first column', ',ore,bar,nail\n,0,7,0\n,0,0,2\n,0,0,0\n'],
  ['names beside only', 'ore,0,7,0\nbar,0,0,2\nnail,0,0,0\n'],
  ['numbered rows', '"","ore","bar","nail"\n"1",0,7,0\n"2",0,0,2\n"3",0,0,0\n'],
  ['numbered columns', ',V1,V2,V3\nore,0,7,0\nbar,0,0,2\nnail,0,0,0\n'],
  [
    'margins',
    ',ore,bar,nail,Total\nore,0,7,0,7\nbar,0,0,2,2\nnail,0,0,0,0\nTotal,0,7,2,9\n'
  ],
  ['missing values', ',ore,bar,nail\nore,NA,7,-\nbar,0.0,NA,2\nnail,0,0,NA\n']
])('a labelled matrix with %s', (_name, text) => {
  expect(open(text)).toMatchObject({
    edges: CHAIN,
    reading: {format: 'an adjacency matrix'}
  });
});

test.each([
  [
    ',bee,fly\nrose,1,0\nlily,2,3\n',
    'rose>bee:1 lily>bee:2 lily>fly:3',
    'different nodes'
  ],
  [
    'Plant,bee,fly,ant\nrose,1,0,0\nlily,0,x,\n',
    'rose>bee:1 lily>fly:1',
    'different nodes'
  ],
  [
    '0 1 0 0 1\n1 0 0 0 0\n',
    'row 1>column 2:1 row 1>column 5:1 row 2>column 1:1',
    'different nodes'
  ],
  [
    ',sea.grass,X2nd.fish\nsea grass,0,1\n2nd fish,0,0\n',
    'sea grass>2nd fish:1',
    'Matched 2 columns'
  ],
  [',a,b,c\na,0,1,0\nb,0,0,1\n', 'a>b:1 b>c:1', 'Only a column names "c"'],
  [',1,2\n3,,4\n5,6,\n', '1>2:1 1>3:2 2>1:3 2>3:4 3>1:5 3>2:6', 'adjacency matrix'],
  ['0,1,2,3\n1,0,5,0\n2,0,0,6\n3,0,0,0\n', '1>2:5 2>3:6', 'adjacency matrix'],
  [',0,1\n0,0,4\n1,0,0\n', '0>1:4', 'adjacency matrix'],
  ['id,7,5\n5,3,0\n7,0,0\n', '5>7:3', 'adjacency matrix'],
  [
    ',a,b,c,a\na,0,1,0,0\nb,0,0,0,2\nc,0,0,0,0\na,0,3,0,0\n',
    'a>b:1 b>a:2 a>b:3',
    'same name: "a"'
  ],
  ['0 2 0\n0 0 3\n4 0 0\n', '1>2:2 2>3:3 3>1:4', 'could be an edge list too'],
  ['.5,.5,0\n0,0,1\n1,0,0\n', '1>1:0.5 1>2:0.5 2>3:1 3>1:1', 'could be an edge list too'],
  ['1 2 5\n2 3 6\n3 1 7\n', '1>2:5 2>3:6 3>1:7', 'could be a matrix too']
])('%j', (text, edges, words) => {
  expect(open(text)).toMatchObject({edges, said: expect.stringContaining(words)});
});

test('columns may be the sources', () => {
  const {edges, reading} = open(',a,b\na,0,1\nb,0,0\n', {source: 'columns'});
  expect([edges, reading.target]).toEqual(['b>a:1', 'rows']);
});

test.each([
  [
    ',a,b,c\na,0,1,0\nb,0,0,1\nc,0',
    'line 4: found 2 fields, but a row of this matrix has 4. Was the file cut short?'
  ],
  [',a,b,c\na,0,1,0\nb,0,some,1\nc,0,0,0', 'line 3: the value "some" is not a number'],
  [',1,,,\n,,,,\n,,,1,\n,,,,1\n1,,,,\n', 'Write 0 in the empty cells']
])('refuses %j', (text, message) => {
  expect(refusalOf(text).message).toContain(message);
});

test('any square matrix of five rows or more comes back, however it is labelled', () => {
  const cell = fc.constantFrom(0, 0, 0, 1, 1, 2, 0.25, 30);
  const matrices = fc.integer({min: 5, max: 9}).chain(size => {
    const length = {minLength: size, maxLength: size};
    return fc.array(fc.array(cell, length), length);
  });
  const namings = fc.constantFrom(
    i => `n${i}`,
    i => `${i}`,
    i => `${i + 1}`
  );
  const layouts = fc.constantFrom('bare', 'above', 'corner', 'named corner', 'short');
  fc.assert(
    fc.property(
      matrices,
      namings,
      layouts,
      fc.constantFrom(',', ';', '\t', ' '),
      (matrix, name, layout, delimiter) => {
        const names = matrix.map((_, i) => (layout === 'bare' ? `${i + 1}` : name(i)));
        const named = matrix.map((row, i) => [names[i], ...row]);
        const rows = {
          bare: matrix,
          above: [names, ...matrix],
          corner: [['', ...names], ...named],
          'named corner': [['node', ...names], ...named],
          short: [names, ...named]
        }[layout];
        const edges = matrix.flatMap((row, i) =>
          row.flatMap((weight, j) => (weight ? `${names[i]}>${names[j]}:${weight}` : []))
        );
        expect(open(rows.map(row => row.join(delimiter)).join('\n')).edges).toBe(
          edges.join(' ')
        );
      }
    ),
    {seed: 1, numRuns: 500}
  );
});
