import {describe, expect, test} from 'vitest';
import {open, refusalOf} from './reading.js';

const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n% a comment\n${body}\n`;

describe('DOT', () => {
  test.each([
    ['digraph { a -> b -> c [weight=2]; }', 'a>b:2 b>c:2'],
    ['/* x */ // y\n# 1 "z"\nDiGraph "G"\n{ rankdir=LR; a:p:n -> /* x */ b }', 'a>b'],
    ['digraph { a, b -> {rank=same; c d} }', 'a>c a>d b>c b>d'],
    ['digraph { a -> subgraph s { b -> c } }', 'b>c a>b a>c'],
    ['digraph { edge [weight=3]; { edge [weight=5]; a -> b } b -> c }', 'a>b:5 b>c:3'],
    [
      'digraph { "a \\"b\\"" + "c" -> -1.5 -> nodeé [x=1,][y=2;] }',
      'a "b"c>-1.5 -1.5>nodeé'
    ],
    ['digraph { "node" -> "a->b" 1->2 }', 'node>a->b 1>2'],
    ['graph { a -- b; 1--2 }', 'a-b 1-2'],
    ['strict digraph { a -> b [weight=2]; a -> b; b -> a }', 'a>b:2 b>a']
  ])('%s', (text, edges) => {
    expect(open(text)).toMatchObject({edges, reading: {format: 'DOT'}});
  });

  test('labels are plain text', () => {
    const {graph} = open(
      'digraph { node [label="\\N"]; a; b [label="x\\ny\\l"]; c [label=<<b>p</b> &amp; q>] }'
    );
    expect(graph.mapNodes((_, {label}) => label)).toEqual([undefined, 'x y', 'p & q']);
  });

  test('a note tells where the picture differs', () => {
    expect(open('digraph { a -> b [dir=back]; b -> c [style=invis] }').said).toMatch(
      /1 edge as written.*1 invisible edge/
    );
  });
});

test('GML', () => {
  const {graph, edges} = open(`Creator "x"\ngraph\n[ directed 1 # y
    node [ id 1 label "caf&#233; [1]" graphics [ x 1.0 ] ] node [ id 2 name "tea" ]
    edge [ source 1 target 2 value 1.5e1 ] ]`);
  expect(edges).toBe('1>2:15');
  expect(graph.mapNodes((_, {label}) => label)).toEqual(['café [1]', 'tea']);
});

test.each([
  ['graph [ node [ id 1 ] edge [ source 1 target 2 weight 2 ] ]', '1-2:2'],
  [market('coordinate real general', '3 3 3\n1 2 0.5\n3 1 2\n2 2 0'), '1>2:0.5 3>1:2'],
  [market('coordinate pattern symmetric', '2 2 1\n2 1'), '2-1'],
  [market('coordinate integer general', '1 2 1\n1 2 3'), 'row 1>column 2:3'],
  [market('array real general', '2 2\n0\n5\n7\n0'), '2>1:5 1>2:7'],
  [market('array real symmetric', '2 2\n0\n5\n0'), '2-1:5'],
  ['# source: x\n10|20|-1\n10|30|0|bgp\n', '20>10 30>10 10>30']
])('%j', (text, edges) => {
  expect(open(text).edges).toBe(edges);
});

test.each([
  ['digraph {\na -> b', 'line 2: expected a statement or "}", but the file ends'],
  ['digraph {\na -- b }', 'line 2: expected a statement or "}", but found "-- b }"'],
  ['digraph {\na -> b [weight=heavy] }', 'line 2: the weight "heavy"'],
  ['digraph { a }\ndigraph { b }', 'line 2: a second graph starts here'],
  ['graph [\nnode [ id 1 ]', 'line 2: expected a key or "]", but the file ends'],
  ['graph [\nedge [ source 1 ] ]', 'line 2: this edge has no "target"'],
  [
    market('coordinate real general', '2 2 2\n1 2 1'),
    'line 3: the sizes promise 2 values'
  ],
  [
    market('coordinate real general', '2 2 1\n1 3 1'),
    'line 4: expected a row from 1 to 2'
  ],
  [market('coordinate complex general', '2 2 0'), 'must be real, integer or pattern'],
  ['1|2|-1\n1|3|0\n1|4|\n', 'line 3: expected provider|customer'],
  ["lockfileVersion: '6.0'\n", 'a pnpm lockfile'],
  ['# yarn lockfile v1\n\nleft@^1.0.0:\n  version "1.0.0"\n', 'a yarn lockfile'],
  ['# generated\n\n__metadata:\n  version: 8\n', 'a yarn lockfile'],
  ['nodedef>name VARCHAR\na\n', 'GDF'],
  ['DL N=2\nformat = fullmatrix\n', 'UCINET'],
  ['graph TD\n  a --> b\n', 'Mermaid']
])('refuses %j', (text, message) => {
  expect(refusalOf(text).message).toContain(message);
});
