import {bas, bcs} from 'graphology-spectral-blocks';
import {describe, expect, test, vi} from 'vitest';
import {createRandom} from '../../src/random.js';
import {fromEdges, METHODS, path, planted} from '../support/graphs.js';

describe('weights', () => {
  const flowOf = (weight, options = {}) =>
    bas.detailed(
      fromEdges([
        ['a', 'b', weight],
        ['c', 'b']
      ]),
      {k: 2, ...options}
    ).flow[0][1];

  test.each([
    [undefined, 2],
    [null, 2],
    ['3', 4],
    [' 2.5e1 ', 26],
    [0, 1]
  ])('%o is read as it is meant', (weight, total) => expect(flowOf(weight)).toBe(total));

  test.each([-1, NaN, Infinity, 'abc', '', '0x10', true, {}])('%o is refused', weight => {
    expect(() => flowOf(weight)).toThrow(
      /from "a" to "b" has the weight .*getEdgeWeight/
    );
  });

  test('getEdgeWeight takes a name, a mapper or null', () => {
    expect(flowOf(7, {getEdgeWeight: 'other'})).toBe(2);
    expect(flowOf('abc', {getEdgeWeight: null})).toBe(2);
    expect(flowOf(7, {getEdgeWeight: (_, __, source) => (source === 'a' ? 4 : 5)})).toBe(
      9
    );
  });

  test('a total past the largest number is refused', () => {
    expect(() => flowOf(1, {getEdgeWeight: () => 1e308})).toThrow(/Scale them down/);
  });

  test('asymmetric cancels reciprocal edges', () => {
    const graph = fromEdges([
      ['a', 'b', 5],
      ['b', 'a', 2]
    ]);
    expect(bas.detailed(graph, {k: 2, asymmetric: true}).flow).toEqual([
      [0, 3],
      [0, 0]
    ]);
    expect(() => bas(graph, {asymmetric: true, getEdgeWeight: null})).toThrow(
      /leaves no edges/
    );
  });
});

describe('bad options', () => {
  test.each([1, 2.5, NaN, '5', null, 11, 1e9])('k %o', k => {
    expect(() => bas(path(10), {k})).toThrow(
      /\/bas: k must be .*from 2 to the number of nodes/
    );
  });

  test('k past the limit names it', () => {
    expect(() => bcs(path(300), {k: 200})).toThrow(/the limit is 128/);
  });

  test.each([
    [{K: 3}, /unknown option "K"/],
    [{method: 'best'}, /method must be 'refined' or 'published', but got "best"/],
    [{seed: 0.5}, /seed must be an integer/],
    [{rng: () => 7}, /rng must return/],
    [{tolerance: 0}, /tolerance must be a positive number/],
    [{nodeConfidenceAttribute: 'block'}, /are both "block"/],
    [5, /options must be an object/]
  ])('%o', (options, message) => expect(() => bas(path(4), options)).toThrow(message));

  test('undefined takes the default', () => {
    const options = {
      k: undefined,
      method: undefined,
      getEdgeWeight: undefined,
      seed: undefined
    };
    expect(bas(path(4), options)).toEqual(bas(path(4)));
  });

  test('what is not a graph', () => {
    expect(() => bas(path(4).export())).toThrow(/Import it first/);
    expect(() => bas(null)).toThrow(/expected a Graphology graph, but got null/);
  });
});

describe('assign', () => {
  test('writes blocks and confidence in one event, and keeps other attributes', () => {
    const {graph} = planted('layered');
    graph.setNodeAttribute(0, 'label', 'first');
    const {blocks, confidence} = bas.detailed(graph, {k: 4});
    expect(graph.getNodeAttributes(0)).toEqual({label: 'first'});

    const listener = vi.fn();
    graph.on('eachNodeAttributesUpdated', listener);
    bas.assign(graph, {
      k: 4,
      nodeBlockAttribute: 'tier',
      nodeConfidenceAttribute: 'sure'
    });
    expect(listener).toHaveBeenCalledTimes(1);
    expect(graph.getNodeAttributes(0)).toEqual({
      label: 'first',
      tier: blocks[0],
      sure: confidence[0]
    });
  });

  test('nodes that share an attribute object get their own blocks', () => {
    const graph = path(3);
    const shared = {};
    graph.forEachNode(node => graph.replaceNodeAttributes(node, shared));
    bas.assign(graph, {k: 3});
    expect(graph.mapNodes((_, {block}) => block)).toEqual([0, 1, 2]);
  });

  test('any error leaves the graph unchanged', () => {
    const graph = path(6);
    const before = structuredClone(graph.export());
    const failAtEnd = ({fraction}) => {
      if (fraction === 1) throw new Error('stop');
    };
    for (const options of [{k: 9}, {getEdgeWeight: () => -1}, {onProgress: failAtEnd}])
      expect(() => bas.assign(graph, options)).toThrow();
    expect(graph.export()).toEqual(before);
  });
});

describe.each(METHODS)('%s', method => {
  const {graph} = planted('acyclic', {noise: 0.4});

  test('equal generators give equal results', () => {
    const run = () => bas.detailed(graph, {method, k: 4, rng: createRandom(7)});
    expect(run()).toEqual(run());
  });

  test.each([4, 'auto'])('progress rises from 0 to 1 with k %s', k => {
    const fractions = [];
    bas(graph, {method, k, onProgress: ({fraction}) => fractions.push(fraction)});
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
    expect(new Set(fractions).size).toBeGreaterThan(10);
  });
});
