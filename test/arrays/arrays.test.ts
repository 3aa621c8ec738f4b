import * as onGraphs from 'graphology-spectral-blocks';
import {bas, bcs} from 'graphology-spectral-blocks/arrays';
import {expect, test} from 'vitest';
import {sparsePlanted} from '../../bench/planted.js';
import {toGraph} from '../../bench/to-graph.js';
import {METHODS, path} from '../support/graphs.js';

test.each(METHODS)('%s gives what it gives on a graph, as typed arrays', method => {
  const {edges} = sparsePlanted({
    shape: 'cyclic',
    order: 200,
    k: 3,
    degree: 5,
    noise: 0.3,
    seed: 1
  });
  const before = structuredClone(edges);
  const result = bcs(edges, {k: 3, method});
  expect(edges).toEqual(before);
  expect(result.blocks).toBeInstanceOf(Int32Array);
  expect({
    ...result,
    blocks: {...result.blocks},
    level: result.level && {...result.level},
    confidence: result.confidence && {...result.confidence}
  }).toEqual(onGraphs.bcs.detailed(toGraph(edges), {k: 3, method}));
});

test.each(METHODS)('%s takes plain arrays, in which weight 0 is no edge', method => {
  const edges = {order: 3, sources: [0, 1, 2], targets: [1, 2, 0], weights: [2, 3, 0]};
  expect(bas(edges, {k: 3, method})).toMatchObject({
    blocks: Int32Array.of(0, 1, 2),
    agreement: 1
  });
});

test.each([
  [{targets: [1]}, /targets has length 1, so the edge at position 1/],
  [{weights: [1, 1, 1]}, /weights has length 3, so the edge at position 2/],
  [{targets: [1, 3]}, /targets\[1\] is 3/],
  [{sources: [0.5, 1]}, /sources\[0\] is 0.5/],
  [{sources: ['0', 1]}, /sources\[0\] is "0"/],
  [{weights: [1, -2]}, /weights\[1\] is -2/],
  [{weight: [1, 2]}, /unknown field "weight"/],
  [{order: undefined}, /order must be/],
  [{order: 3e9}, /number of nodes is 3,000,000,000, above the limit of 20,000,000/],
  [{order: 15e6}, /nodes × maxK is 180,000,000, above the limit/]
])('%o is refused', (change, message) => {
  expect(() => bas({order: 3, sources: [0, 1], targets: [1, 2], ...change})).toThrow(
    message
  );
});

test('a Graphology graph is pointed to the main entry', () => {
  expect(() => bas(path(3))).toThrow(/For a Graphology graph, import from/);
});
