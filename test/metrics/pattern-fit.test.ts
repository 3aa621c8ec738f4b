import {Graph} from 'graphology';
import {acyclicity, blockDensity, cyclicity} from 'graphology-spectral-blocks/metrics';
import {expect, it} from 'vitest';

const graph = new Graph();
graph.mergeDirectedEdge('a', 'b', {weight: 4});
graph.mergeDirectedEdge('a', 'd', {weight: '2'});
graph.mergeDirectedEdge('d', 'a');
graph.mergeDirectedEdge('d', 'd');
graph.mergeUndirectedEdge('c', 'd');
const blocks = {a: 0, b: 1, c: 1, d: 2};

it('gives weighted shares, with loops in the total and undirected edges both ways', () => {
  expect(acyclicity(graph, blocks)).toBeCloseTo(7 / 10, 12);
  expect(cyclicity(graph, blocks)).toBeCloseTo(6 / 10, 12);
  expect(acyclicity(graph, blocks, {getEdgeWeight: null})).toBeCloseTo(3 / 6, 12);
});

it('divides edge counts by block sizes', () => {
  expect(blockDensity(graph, blocks)).toEqual([
    [0, 0.5, 1],
    [0, 0, 0.5],
    [1, 0.5, 1]
  ]);
  expect(blockDensity(graph, {a: 'x', b: 'y', c: 'y', d: 'z'})).toEqual(
    blockDensity(graph, blocks)
  );
});

it('orders ids that are text by their value', () => {
  const text = {a: '2', b: '9', c: '9', d: '10'};
  expect(acyclicity(graph, text)).toBe(acyclicity(graph, blocks));
  expect(blockDensity(graph, text)).toEqual(blockDensity(graph, blocks));
});

it('refuses what has no answer', () => {
  expect(() => acyclicity(graph, {...blocks, d: 'top'})).toThrow(/"top".*rankBlocks/);
  expect(() => cyclicity(graph, 'block')).toThrow('node "a" has no block');
  expect(() => cyclicity(graph.emptyCopy(), blocks)).toThrow('no edges');
  expect(() => acyclicity(graph, blocks, {weight: null})).toThrow('unknown option');
});

it('takes −1 as the lowest block', () => {
  const lowered = {a: -1, b: 0, c: 0, d: 1};
  for (const measure of [acyclicity, cyclicity, blockDensity])
    expect(measure(graph, lowered)).toEqual(measure(graph, blocks));
});
