import fc from 'fast-check';
import {blockGraph, rankBlocks} from 'graphology-spectral-blocks';
import {expect, test} from 'vitest';
import {createRandom, shuffledIndices} from '../../src/random.js';
import {fromEdges, range} from '../support/graphs.js';

const singletons = graph =>
  Object.fromEntries(graph.mapNodes(node => [node, Number(node)]));

const backwardWeight = (edges, order) =>
  edges.reduce(
    (sum, [a, b, w]) => sum + (order.indexOf(a) > order.indexOf(b) ? w : 0),
    0
  );

const permutations = items =>
  items.length < 2
    ? [items]
    : items.flatMap(item =>
        permutations(items.filter(x => x !== item)).map(rest => [item, ...rest])
      );

const web = fromEdges([
  ['grass', 'hare', 5],
  ['hare', 'grass', 2],
  ['hare', 'fox'],
  ['moss', 'grass']
]);
const kinds = {grass: 'plant', moss: 'plant', hare: 7, fox: 'hunter'};

test('blockGraph has sizes and positive net flows', () => {
  const blocks = blockGraph(web, kinds);
  expect(blocks.getNodeAttributes('plant')).toEqual({size: 2});
  expect(blocks.mapEdges((_, {weight}, from, to) => [from, to, weight]).sort()).toEqual([
    ['7', 'hunter', 1],
    ['plant', '7', 3]
  ]);
});

test('flows that cancel but for rounding give no edge', () => {
  const graph = fromEdges([
    ['a', 'c', 0.1],
    ['b', 'c', 0.2],
    ['c', 'a', 0.3]
  ]);
  expect(blockGraph(graph, {a: 0, b: 0, c: 1}).size).toBe(0);
});

test("rankBlocks returns the partition's own ids, from a mapping or an attribute", () => {
  expect(rankBlocks(web, kinds)).toEqual(['plant', 7, 'hunter']);
  web.forEachNode(node => web.setNodeAttribute(node, 'kind', kinds[node]));
  expect(rankBlocks(web, 'kind')).toEqual(['plant', 7, 'hunter']);
});

test('a node without a block is named', () => {
  expect(() => rankBlocks(web, {grass: 0})).toThrow(
    /\/rankBlocks: the node "hare" has no block/
  );
});

test('a few blocks with cycles get the order with the least backward weight', () => {
  fc.assert(
    fc.property(fc.nat(), seed => {
      const random = createRandom(seed);
      const edges = range(5).flatMap(a => range(5).map(b => [a, b, random()]));
      const graph = fromEdges(edges);
      const least = Math.min(
        ...permutations(range(5)).map(order => backwardWeight(edges, order))
      );
      expect(backwardWeight(edges, rankBlocks(graph, singletons(graph)))).toBeCloseTo(
        least,
        10
      );
    }),
    {seed: 1, numRuns: 30}
  );
});

test('many blocks with cycles get an order about as good as the planted one', () => {
  const random = createRandom(1);
  const order = [...shuffledIndices(80, random)];
  const edges = range(80).flatMap(a =>
    range(80)
      .filter(b => a !== b && random() < (a < b ? 0.2 : 0.01))
      .map(b => [order[a], order[b], 1])
  );
  const graph = fromEdges(edges);
  const found = rankBlocks(graph, singletons(graph));
  expect(new Set(found).size).toBe(80);
  expect(backwardWeight(edges, found)).toBeLessThan(1.15 * backwardWeight(edges, order));
});

test('−1 is an id like any other', () => {
  const graph = fromEdges([
    ['a', 'b'],
    ['b', 'c']
  ]);
  const partition = {a: 0, b: -1, c: 1};
  expect(rankBlocks(graph, partition)).toEqual([0, -1, 1]);
  expect(blockGraph(graph, partition).outNeighbors(-1)).toEqual(['1']);
});

test.each(Object.getOwnPropertyNames(Object.prototype))(
  'a block named %s is held, or refused by name',
  name => {
    const graph = fromEdges([['a', 'b']]);
    const [first, last] = [
      {a: name, b: 'other'},
      {a: 'other', b: name}
    ];
    const refusal = new RegExp(`^graphology-spectral-blocks/blockGraph: .*"${name}"`);
    expect(rankBlocks(graph, last)).toEqual(['other', name]);
    expect(blockGraph(graph, {a: name, b: name}).nodes()).toEqual([name]);
    expect(() => blockGraph(graph, last)).toThrow(refusal);
    if (name === '__proto__') expect(() => blockGraph(graph, first)).toThrow(refusal);
    else expect(blockGraph(graph, first).inNeighbors('other')).toEqual([name]);
  }
);
