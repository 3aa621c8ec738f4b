import {expect, test} from 'vitest';
import {edgesOf, open, read} from './reading.js';

test.each([
  [
    '*Vertices 3\n*Arcs\n1 2 0.5\n2 3 c Blue\n*Edges\n3 1 0\n',
    ['1>2:0.5', '2>3', '3-1:0']
  ],
  ['A title\n*vertices 3\n*arcs :1 "likes"\n1 2 1,5\n1 2 2E+1\n', ['1>2:1.5', '1>2:20']],
  ['*Vertices 3\n*Arcslist\n1 2 3\n*Edgeslist\n2 3\n', ['1>2', '1>3', '2-3']],
  ['*Vertices 2\n*Matrix\n0 2\n1 0\n', ['1>2:2', '2>1:1']],
  ['*Vertices 3 1\n*Matrix\n0 4\n', ['1-3:4']]
])('%j', (text, edges) => {
  expect(edgesOf(read(text, 'g.net'))).toEqual(edges);
});

test('a project gives labels, places, partitions and vectors', () => {
  const graph = read(
    '% web\n*Partition kind\n*Vertices 2\n1\n2\n*Network web\n*Vertices 2\n' +
      '1 "Sea grass" 0.1 0.2 0.5\n*Arcs\n1 2\n*Vector mass\n*Vertices 2\n0.5\n7\n',
    'g.paj'
  );
  expect(graph.mapNodes((_node, attributes) => attributes)).toEqual([
    {label: 'Sea grass', x: 0.1, y: 0.2, kind: 1, mass: 0.5},
    {kind: 2, mass: 7}
  ]);
});

test.each([
  ['*Vertices 2\n1 "a"\n', 'line 2: the file ends before any *Arcs'],
  ['*Vertices 2\n1 "a', 'line 2: the quote before "a" is not closed'],
  ['*Vertices 2\n*Arcs\n1 3\n', 'line 3: expected a vertex from 1 to 2, but found "3"'],
  [
    '*Vertices 2\n*Arcs\n1 2\n2',
    'line 4: expected a vertex from 1 to 2, but found nothing'
  ],
  ['*Vertices 2\n*Arcs\n1 2 5\n2 1', 'line 4: only this edge has no weight'],
  ['*Vertices 2\n*Arcs\n1 2 heavy\n', 'line 3: the weight "heavy" is not a number'],
  ['*Vertices 2\n*Matrix\n0 1\n1\n', 'line 2: this section needs 4 values, but has 3'],
  ['*Vertices 2\n*Arcs\n1 2\n*Vertices 2\n', 'line 4: a second network'],
  ['*Vertices 2\n*Arcs\n1 2\n*Edg', 'line 4: the section "*edg" is unknown'],
  ['*Vertices 99999999999\n*Arcs\n', 'line 1: the file is past the limit']
])('refuses %j', (text, message) => {
  expect(() => read(text, 'g.net')).toThrow(message);
});

test.each([
  '*Vertices 2\n*Arcs :1 "owes"\n1 2 3\n*Arcs :2 "pays"\n2 1 4\n',
  '*Vertices 2\n*Arcs\n1: 1 2 3\n2: 2 1 4\n'
])('relations are merged, with a note: %j', text => {
  const {edges, said} = open(text);
  expect(edges).toBe('1>2:3 2>1:4');
  expect(said).toContain('Merged 2 relations');
});
