import {DirectedGraph, MultiDirectedGraph, UndirectedGraph} from 'graphology';
import Graph from 'graphology';
import {bas, bcs} from 'graphology-spectral-blocks';
import {membershipError} from 'graphology-spectral-blocks/metrics';
import {describe, expect, test} from 'vitest';
import {createRandom} from '../../src/random.js';
import {
  codes,
  cycle,
  edgesOf,
  fromEdges,
  METHODS,
  only,
  path,
  planted,
  range,
  shareWrong
} from '../support/graphs.js';

const PATTERNS = [
  ['layered', bas],
  ['cyclic', bcs]
] as const;

describe.each(METHODS)('%s', method => {
  test('no nodes give an empty mapping', () => {
    expect(bas(new DirectedGraph(), {method, k: 3})).toEqual({});
    expect(bcs.detailed(new DirectedGraph(), {method})).toMatchObject({k: 0, sizes: []});
  });

  test('nodes without edges are refused', () => {
    const graph = new DirectedGraph();
    range(3).forEach(node => graph.addNode(node));
    expect(() => bas(graph, {method})).toThrow(
      /^graphology-spectral-blocks\/bas: .*no edges/
    );
    fromEdges(
      [
        [0, 0],
        [1, 2, 0]
      ],
      graph
    );
    expect(() => bcs(graph, {method})).toThrow(/\/bcs: .*no edges/);
  });

  test('undirected graphs are refused, but for the sides of a bipartite one', () => {
    const graph = fromEdges(edgesOf(cycle(6)), new UndirectedGraph());
    expect(() => bas(graph, {method, k: 2})).toThrow(/direction.*Louvain/);
    expect(() => bcs(graph, {method, k: 3})).toThrow(/direction.*Louvain/);
    expect(Object.values(bcs(graph, {method, k: 2}))).toEqual([0, 1, 0, 1, 0, 1]);
  });

  test('an undirected edge counts both ways', () => {
    const {graph} = planted('layered');
    const mixed = fromEdges(edgesOf(graph), new Graph());
    const twice = fromEdges(edgesOf(graph), new DirectedGraph());
    mixed.mergeUndirectedEdge('a', 0);
    fromEdges(
      [
        ['a', 0],
        [0, 'a']
      ],
      twice
    );
    expect(bas.detailed(mixed, {method, k: 4})).toEqual(
      bas.detailed(twice, {method, k: 4})
    );
  });

  test('parallel edges add up', () => {
    const edges = edgesOf(planted('layered').graph).map((edge, i) => [
      ...edge,
      1 + (i % 3)
    ]);
    const repeated = edges.flatMap(([from, to, times]) =>
      range(times).map(() => [from, to])
    );
    const multi = bas.detailed(fromEdges(repeated, new MultiDirectedGraph()), {
      method,
      k: 4
    });
    const weighted = bas.detailed(fromEdges(edges), {method, k: 4});
    expect([multi.blocks, multi.flow]).toEqual([weighted.blocks, weighted.flow]);
  });

  test.each([1e-300, 1e-9, 1e9, 1e300])(
    'weights times %d give the same blocks',
    factor => {
      const {graph} = planted('acyclic', {noise: 0.2});
      const random = createRandom(1);
      graph.updateEachEdgeAttributes(() => ({weight: Math.exp(4 * random())}));
      const getEdgeWeight = (_, {weight}) => weight * factor;
      expect(bas(graph, {method, k: 4, getEdgeWeight})).toEqual(
        bas(graph, {method, k: 4})
      );
    }
  );

  test('odd node keys are own keys of the result', () => {
    const keys = ['0', '', 'constructor', '__proto__', '🦩'];
    const graph = fromEdges(keys.map(key => [key, 'sink']));
    const result = bas.detailed(graph, {method, k: 2});
    for (const copy of [
      result,
      structuredClone(result),
      JSON.parse(JSON.stringify(result))
    ])
      expect(new Map(Object.entries(copy.blocks))).toEqual(
        new Map([...keys.map(key => [key, 0]), ['sink', 1]])
      );
  });
});

describe.each(PATTERNS)('a %s graph', (shape, find) => {
  test('self-loops change nothing', () => {
    const {graph} = planted(shape);
    const blocks = find(graph, {k: 4});
    fromEdges(
      range(200).map(node => [node, node, 50]),
      graph
    );
    expect(find(graph, {k: 4})).toEqual(blocks);
  });

  test('isolated nodes get a block, low confidence and a warning', () => {
    const {graph, truth} = planted(shape);
    const before = find(graph, {k: 4});
    range(500).forEach(i => graph.addNode(`alone${i}`));
    const result = find.detailed(graph, {k: 4});
    expect(only(result.blocks, truth)).toEqual(before);
    expect(range(4)).toContain(result.blocks.alone7);
    expect(result.confidence.alone7).toBe(0.25);
    expect(codes(result)).toEqual(['isolated-nodes']);
  });

  test.each([2, 6])('each of %d disconnected graphs is recovered', count => {
    const parts = range(count).map(seed => planted(shape, {seed, degree: 6, noise: 0.1}));
    const edges = parts.flatMap(({graph}, i) =>
      edgesOf(graph).map(ends => ends.map(node => `${i}:${node}`))
    );
    const blocks = find(fromEdges(edges), {k: 4});
    parts.forEach(({truth}, i) => {
      const own = Object.fromEntries(
        Object.keys(truth).map(n => [n, blocks[`${i}:${n}`] ?? 0])
      );
      expect((find === bas ? shareWrong : membershipError)(own, truth)).toBeLessThan(
        0.03
      );
    });
  });

  test('a tiny closed cycle does not take a block', () => {
    const {graph, truth} = planted(shape);
    fromEdges(
      [
        [0, 'a'],
        ['a', 'b'],
        ['b', 'c'],
        ['c', 'd'],
        ['d', 'a']
      ],
      graph
    );
    expect(membershipError(only(find(graph, {k: 4}), truth), truth)).toBe(0);
  });

  test.each([
    [1, 10],
    [1, 1.2],
    [0.25, 10]
  ])(
    'direction in the weights alone: density %d, %d forward to 1 back',
    (density, heavy) => {
      const n = density === 1 ? 18 : 120;
      const random = createRandom(1);
      const isForward = (i, j) => (find === bas ? i % 3 < j % 3 : j % 3 === (i + 1) % 3);
      const edges = range(n)
        .flatMap(i => range(i).map(j => [j, i]))
        .filter(() => random() < density)
        .flatMap(([i, j]) => [
          [i, j],
          [j, i]
        ])
        .map(([i, j]) => [i, j, isForward(i, j) ? heavy : 1]);
      const truth = Object.fromEntries(range(n).map(i => [i, i % 3]));
      expect(membershipError(find(fromEdges(edges), {k: 3}), truth)).toBe(0);
    }
  );

  test('a random graph gets k blocks and a warning', () => {
    for (const seed of range(6)) {
      const {graph} = planted(shape, {
        noise: 1,
        degree: 3 + 2 * seed,
        heavy: seed % 2 === 1,
        seed
      });
      const result = find.detailed(graph, {k: 2 + seed});
      expect(result.sizes.filter(Boolean)).toHaveLength(2 + seed);
      expect(codes(result)).toContain('weak-pattern');
    }
  });

  test('a clear pattern gets no warning', () => {
    const result = find.detailed(planted(shape).graph);
    expect(result).toMatchObject({k: 4, converged: true, warnings: []});
  });
});

test.each([2, 4, 5, 50, 100])(
  'the 100-cycle with k %d has node i in block i mod k',
  k => {
    const result = bcs.detailed(cycle(100), {k});
    expect(Object.values(result.blocks)).toEqual(range(100).map(i => i % k));
    expect(result.warnings).toEqual([]);
  }
);

test('the smallest graphs get the obvious blocks', () => {
  const leaves = range(9).map(i => i + 1);
  const star = fromEdges(leaves.map(leaf => [0, leaf]));
  const inStar = fromEdges(leaves.map(leaf => [leaf, 0]));
  const triangle = fromEdges([
    [1, 2],
    [0, 2],
    [0, 1]
  ]);
  for (const auto of [false, true]) {
    const blocksOf = (find, graph, k) => Object.values(find(graph, auto ? {} : {k}));
    expect(blocksOf(bas, path(2), 2)).toEqual([0, 1]);
    expect(blocksOf(bcs, path(2), 2)).toEqual([0, 1]);
    expect(blocksOf(bas, path(5), 5)).toEqual(range(5));
    expect(blocksOf(bas, triangle, 3)).toEqual([0, 1, 2]);
    expect(blocksOf(bcs, cycle(3), 3)).toEqual([0, 1, 2]);
    expect(blocksOf(bas, star, 2)).toEqual([0, ...leaves.map(() => 1)]);
    expect(blocksOf(bas, inStar, 2)).toEqual([1, ...leaves.map(() => 0)]);
  }
});

test('a path of 10,000 nodes is cut into even stretches', () => {
  const {blocks, sizes} = bas.detailed(path(10_000), {k: 5});
  expect(Object.values(blocks)).toEqual(Object.values(blocks).sort());
  expect(Math.min(...sizes)).toBeGreaterThan(1500);
});

test.each([
  [2, 4],
  [2, 10],
  [5, 5]
])(
  'a tree with %d children a node and %d levels is cut into its levels',
  (children, k) => {
    const depths = range(k).flatMap(depth => range(children ** depth).map(() => depth));
    const tree = fromEdges(
      range(depths.length - 1).map(i => [Math.floor(i / children), i + 1])
    );
    expect(Object.values(bas(tree, {k}))).toEqual(depths);
    expect(Object.values(bas(tree))).toEqual(depths);
  }
);

test('isolated nodes fill the blocks that too few linked nodes leave empty', () => {
  const graph = path(2);
  graph.addNode('a');
  graph.addNode('b');
  expect(bas.detailed(graph, {k: 4}).sizes).toEqual([1, 1, 1, 1]);
});
