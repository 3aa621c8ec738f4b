import {MultiGraph} from 'graphology';
import {expect, test} from 'vitest';
import {findLinks} from '../../../src/app/explorer/jobs/find-links.js';
import {toNetwork} from '../../../src/app/explorer/network.js';

const graph = new MultiGraph();
graph.mergeEdge('a', 'b', {weight: 2});
graph.addEdge('a', 'b', {weight: '2'});
graph.addEdge('b', 'a', {weight: 5});
graph.mergeEdge('b', 'c', {weight: 0});
graph.addEdge('c', 'c');
graph.mergeUndirectedEdge('c', 'd');

test.each([
  [true, false, 'ab ba cd dc'],
  [true, true, 'ba'],
  [false, false, 'ab ba bc cd dc'],
  [false, true, 'ab bc']
])('weighted %s, asymmetric %s: the links are %s', (weighted, asymmetric, expected) => {
  const network = toNetwork(graph);
  const {sources, targets} = findLinks(network, {weighted, asymmetric});
  const pairs = Array.from(sources, (s, i) => network.keys[s] + network.keys[targets[i]]);
  expect(pairs.join(' ')).toBe(expected);
});
