import {MultiGraph} from 'graphology';
import {expect, test} from 'vitest';
import {findLinks} from '../../../src/app/analysis/find-links.js';
import {openNetwork} from '../../../src/app/analysis/open-source.js';

const graph = new MultiGraph();
graph.mergeEdge('a', 'b', {weight: 2});
graph.addEdge('a', 'b', {weight: '2'});
graph.addEdge('b', 'a', {weight: 5});
graph.mergeEdge('b', 'c', {weight: 0});
graph.addEdge('c', 'c');
graph.mergeUndirectedEdge('c', 'd');

test.each([
  [true, false, 'ab4 ba5 cd1 dc1'],
  [true, true, 'ba1'],
  [false, false, 'ab2 ba1 bc1 cd1 dc1'],
  [false, true, 'ab1 bc1']
])('weighted %s, asymmetric %s: the links are %s', (weighted, asymmetric, expected) => {
  const {network} = openNetwork({
    name: 'g.json',
    bytes: Buffer.from(JSON.stringify(graph))
  });
  const {sources, targets, weights} = findLinks(network, {weighted, asymmetric});
  const pairs = Array.from(
    sources,
    (s, i) => network.keys[s] + network.keys[targets[i]] + weights[i]
  );
  expect(pairs.join(' ')).toBe(expected);
});
