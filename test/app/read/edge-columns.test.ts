import {describe, expect, test} from 'vitest';
import {open, refusalOf} from './reading.js';

const CHAIN = 'ore>bar bar>nail bar>wire';
const WEIGHTED = 'ore>bar:7 bar>nail:2 bar>wire:4';
const ROWS = 'ore,bar,7\nbar,nail,2\nbar,wire,4\n';
const TURNED = 'bar,ore,7\nnail,bar,2\nwire,bar,4\n';
const PAIRS = 'ore,bar\nbar,nail\nbar,wire\n';

test.each([
  ['dest before source', `dest,source,weight\n${TURNED}`, WEIGHTED, 'target "dest"'],
  [
    'one known name',
    `buyer,from,weight\n${TURNED}`,
    WEIGHTED,
    'source "from", target "buyer"'
  ],
  ['names in brackets', `[to],(from),(weight)\n${TURNED}`, WEIGHTED, 'source "(from)"'],
  ['twin names', `to_part,from_part,count\n${TURNED}`, WEIGHTED, 'source "from_part"'],
  ['v and u in a comment', `# v,u,tons\n${TURNED}`, WEIGHTED, 'weight "tons"'],
  [
    'u, v and text',
    '# u\tv\tkind\n4\t5\told\n5\t6\tnew\n',
    '4>5 5>6',
    'Not used: "kind"'
  ],
  ['unknown names', `input,output,tons\n${ROWS}`, WEIGHTED, 'weight "tons"'],
  ['a year is no weight', `input,output,year\n${ROWS}`, CHAIN, 'Not used: "year"'],
  ['numbered names', `V1,V2\n${PAIRS}`, CHAIN, 'source "V1"'],
  [
    'a title over unknown names',
    'Steel works\ninput output\n4 5\n5 6\n',
    '4>5 5>6',
    '"input"'
  ],
  ["pandas' column numbers", `0,1,2\n${ROWS}`, WEIGHTED, 'Left out line 1'],
  [
    "pandas' index",
    ',0,1\n0,4,5\n1,5,6\n2,5,7\n',
    '4>5 5>6 5>7',
    'Column 1 names the rows'
  ],
  [
    '0,1,2 among such nodes',
    '0,1,2\n1,2,5\n2,3,1\n0,3,1\n',
    '0>1:2 1>2:5 2>3:1 0>3:1',
    'Took line 1 for an edge'
  ],
  [
    "R's row names",
    '"in" "out"\n"1" 40 50\n"2" 50 60\n"5" 50 70\n',
    '40>50 50>60 50>70',
    'names the rows'
  ],
  [
    "R's row names, bare",
    'from to\n1 40 50\n2 50 60\n3 50 70\n',
    '40>50 50>60 50>70',
    'names the rows'
  ],
  [
    "R's write.csv",
    '"","in","out"\n"1","a","b"\n"2","b","c"\n',
    'a>b b>c',
    'source "in"'
  ],
  ['counts', '3 4\n1 2\n2 3\n1 3\n3 1\n', '1>2 2>3 1>3 3>1', 'counts nodes or edges'],
  ['counts over weights', '4 3\n1 2 5\n2 3 6\n2 4 7\n', '1>2:5 2>3:6 2>4:7', 'counts'],
  ['one count', '3\n1 2\n2 3\n', '1>2 2>3', 'counts'],
  [
    "KONECT's sym",
    '% sym positive\n% 2 3 3\n1 2 5\n2 3 6\n',
    '1-2:5 2-3:6',
    'undirected'
  ],
  ["KONECT's asym", '% asym unweighted\n1 2\n2 3\n3 4\n', '1>2 2>3 3>4', 'edge list'],
  [
    "KONECT's bip",
    '% bip unweighted\n1 1\n2 1\n2 2\n',
    'left 1-right 1 left 2-right 1 left 2-right 2',
    'ids of its own'
  ],
  [
    "SNAP's undirected",
    '# Undirected graph: x\n# FromNodeId\tToNodeId\n1\t2\n',
    '1-2',
    'undirected'
  ],
  [
    'Unix times',
    'a b 1082040961\nb c 1082155839\n',
    'a>b b>c',
    'times, not weights; --weight 3'
  ],
  ['times in thousandths', 'a,b,1600000000123\n', 'a>b', 'looks like times'],
  [
    'a title over a tree',
    'Steel works\n1 0 5\n2 1 6\n3 1 7\n4 2 1\n',
    '1>0:5 2>1:6 3>1:7 4>2:1',
    'title'
  ],
  ['dates', 'a,b,20240131\n', 'a>b', 'looks like times'],
  ['a weight and a time', 'a,b,3,1600000000\n', 'a>b:3', 'Column 4 looks like times'],
  ['a title', `Steel works\n${ROWS}`, WEIGHTED, 'Left out 1 line of title'],
  [
    'another kind of source',
    'source,source_id,target_id\nweb,a,b\n',
    'a>b',
    'Not used: "source"'
  ],
  ['amounts under another name', `from,to,Amount\n${ROWS}`, CHAIN, 'use --weight Amount'],
  ['text under "value"', 'from,to,value\na,b,high\n', 'a>b', 'Not used: "value"'],
  [
    'empty ends',
    'a,b,1\n,b,2\nTotal,,3\n',
    'a>b:1',
    'Left out 2 rows with an empty source or target, from line 2'
  ],
  ['empty weights', 'a,b,2\nb,c,\n', 'a>b:2 b>c', 'Counted 1 edge without a weight'],
  ['repeated pairs', 'a,b\nb,c\na,b\n', 'a>b b>c a>b', 'Added up 1 repeated edge'],
  [
    'names that look alike',
    'Ore,bar\nore,bar.\nbar,x\n',
    'Ore>bar ore>bar. bar>x',
    'Kept apart 2 pairs'
  ],
  ['# within a quoted cell', 'from,to\n"a\n#b",c\n', 'a\n#b>c', 'edge list'],
  ['hashtags', 'a,#x\n#x,b\n', 'a>#x #x>b', 'for data'],
  ['a row commented out', 'a,b\n#b,c\nb,d\n', 'a>b b>d', 'for comment, from line 2'],
  [
    'nodes named like columns',
    'source,a\nsource,b\na,to\nb,to\n',
    'source>a source>b a>to b>to',
    'column 1'
  ],
  ['nodes named u and v', 'u v\nv w\nw x\n', 'u>v v>w w>x', 'column 1'],
  ['bars', 'a|b|2\nb|c|3\n', 'a>b:2 b>c:3', 'edge list'],
  [
    "networkx's dictionaries",
    "a b {'weight': np.float64(0.5), 'k': 'x, y'}\n(0, 1) b {}\n",
    'a>b:0.5 (0, 1)>b',
    'networkx'
  ]
])('%s', (_name, text, edges, words) => {
  expect(open(text)).toMatchObject({edges, said: expect.stringContaining(words)});
});

test.each([
  [`from,to,tons\n${ROWS}`, {weight: 'tons'}, WEIGHTED],
  [`from,to,tons\n${ROWS}`, {weight: 'TONS'}, WEIGHTED],
  [`from,to,tons\n${ROWS}`, {weight: '3'}, WEIGHTED],
  [`from,to,weight\n${TURNED}`, {reverse: true}, WEIGHTED],
  [`from,to,weight\n${TURNED}`, {source: 'to'}, WEIGHTED],
  [TURNED, {source: '2', target: '1'}, WEIGHTED],
  ['from,to,weight,n\na,b,5,2\nb,c,5,\n', {weight: 'n'}, 'a>b:2 b>c'],
  ['a b 1082040961\n', {weight: '3'}, 'a>b:1082040961']
])('choices overrule: %j %j', (text, choices, edges) => {
  expect(open(text, choices).edges).toBe(edges);
});

test.each([
  [{source: 'x'}, 'no column or attribute "x". There are "from", "to", "tons"'],
  [{weight: '4'}, 'no column or attribute "4"'],
  [{source: '1', target: 'from'}, 'both the source and the target'],
  [{weight: 'to'}, 'both an end and the weight']
])('a wrong choice is refused: %j', (choices, message) => {
  expect(refusalOf(`from,to,tons\n${ROWS}`, choices).message).toContain(message);
});

test('a header without a source is refused', () => {
  expect(refusalOf('to,weight\na,1\nb,2\n').message).toContain(
    'line 1: this header has no column for the source'
  );
});

describe.each([
  [
    `in,out\n${PAIRS}wire,net\n`,
    [
      ['in', 'out', `${CHAIN} wire>net`],
      ['1', '2', `in>out ${CHAIN} wire>net`]
    ]
  ],
  ['id,paper,reference\n1,20,30\n2,30,40\n', [['paper', 'reference', '20>30 30>40']]],
  ['fox eats hare\nhare eats grass\n', [['1', '3', 'fox>hare hare>grass']]],
  ['who,how,whom\na,x,b\n', [['who', 'whom', 'a>b']]],
  ['a,b,1,5\nb,c,2,0\n', [['1', '2', 'a>b:1 b>c:2']]],
  ['from,to,To\na,b,c\n', [['from', 'To', 'a>c']]],
  ['from,x,y\na,b,c\n', [['from', 'y', 'a>c']]],
  [
    'in out\n1 7 8\n2 8 9\n3 7 9\n',
    [
      ['in', 'out', '7>8 8>9 7>9'],
      ['1', '2', '1>7:8 2>8:9 3>7:9']
    ]
  ],
  [
    '1 2 0\n2 1 3\n1 1 1\n',
    [
      ['1', '2', '1>2:0 2>1:3 1>1:1'],
      ['rows', 'columns', '1>1:1 1>2:2 2>1:2 2>2:1 2>3:3 3>1:1 3>2:1 3>3:1']
    ]
  ],
  [
    'plant,bee,fly\nrose,1,2\nlily,3,4\n',
    [['rows', 'columns', 'rose>bee:1 rose>fly:2 lily>bee:3 lily>fly:4']]
  ],
  ['[{"who": "a", "whom": "b"}]', [['who', 'whom', 'a>b']]]
])('the ambiguous %j', (text, ways) => {
  test.each(ways)('is settled by the offered %s and %s', (source, target, edges) => {
    expect(refusalOf(text).columns).toEqual(expect.arrayContaining([source, target]));
    const read = open(text, {source, target});
    expect(read.edges).toBe(edges);
    expect(read.reading).toMatchObject({source, target});
  });
});
