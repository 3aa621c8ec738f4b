import fc from 'fast-check';
import {MultiDirectedGraph} from 'graphology';
import {blockCycle} from 'graphology-spectral-blocks/generators';
import {
  acyclicity,
  inversionError,
  kendallTau,
  trophicLevels
} from 'graphology-spectral-blocks/metrics';
import {describe, expect, it} from 'vitest';
import {hasNetwork, loadNetwork} from '../../bench/networks.js';

function graphOf(edges) {
  const graph = new MultiDirectedGraph();
  for (const [source, target, weight] of edges) graph.mergeEdge(source, target, {weight});
  return graph;
}

const range = length => Array.from({length}, (_, i) => i);

/** The largest gap between a level and 1 + its diet's mean: a bound on relative error. */
function residual(graph) {
  const levels = trophicLevels(graph);
  return graph.reduceNodes((worst, node) => {
    let [total, rise] = [0, 0];
    graph.forEachInEdge(node, (_, {weight = 1}, prey) => {
      total += weight;
      rise += weight * (levels[node] - levels[prey]);
    });
    return Math.max(worst, Math.abs((total > 0 ? rise / total : levels[node]) - 1));
  }, 0);
}

it('puts sources at 1 and weighs the diet', () => {
  const graph = graphOf([
    ['grass', 'hare'],
    ['grass', 'fox', 1],
    ['hare', 'fox', 3]
  ]);
  graph.addNode('stone');
  expect(trophicLevels(graph)).toEqual({grass: 1, hare: 2, fox: 2.75, stone: 1});
  expect(trophicLevels(graph, {getEdgeWeight: null}).fox).toBe(2.5);
  expect(trophicLevels(graphOf([]))).toEqual({});
});

it('solves any small web that a source feeds', () => {
  const edges = fc.array(
    fc.tuple(fc.nat(8), fc.nat(8), fc.integer({min: 1, max: 1000})),
    {size: 'medium'}
  );
  fc.assert(
    fc.property(edges, web => {
      expect(residual(graphOf([...web, ...range(9).map(i => ['sun', i])]))).toBeLessThan(
        1e-9
      );
    }),
    {seed: 1}
  );
});

it('is exact on a long path', () => {
  const levels = trophicLevels(
    graphOf(
      range(50_000)
        .reverse()
        .map(i => [i, i + 1])
    )
  );
  expect(levels[50_000]).toBe(50_001);
});

it('is right on a long cycle that is barely fed', () => {
  const cycle = range(10_000).map(i => [i, (i + 1) % 10_000]);
  const levels = trophicLevels(graphOf([['sun', 0, 1e-12], ...cycle]));
  expect(levels[0] / (2 + 1e16)).toBeCloseTo(1, 10);
});

const bothWays = edges =>
  edges.flatMap(([a, b]) => [
    [a, b],
    [b, a]
  ]);
const mixed = (order, k) =>
  blockCycle(MultiDirectedGraph, {order, k, degree: 15}).mapEdges((_, __, s, t) => [
    s,
    t
  ]);

it.each([
  ['a two-way path', () => bothWays(range(5000).map(i => [i, i + 1]))],
  [
    'a two-way grid',
    () =>
      bothWays(
        range(6400).flatMap(i => [
          [i, i + 1],
          [i, i + 80]
        ])
      )
  ],
  ['a well-mixed graph', () => mixed(3000, 3)],
  ['a cycle of many blocks', () => mixed(2000, 100)],
  [
    'a well-mixed graph with a long tail',
    () => [...mixed(3000, 3), ...bothWays(range(3000).map(i => [2999 + i, 3000 + i]))]
  ]
])('solves %s with one source', (_, edges) => {
  expect(residual(graphOf([['sun', 0], ...edges()]))).toBeLessThan(1e-6);
});

it('is right on a well-mixed graph that is barely fed', () => {
  // Every node has six prey and six consumers, so the walk spends 1/n of its time at each.
  const web = range(1009).flatMap(i =>
    [2, 3, 5, 7, 11, 13].map(step => [i, (i * step + 1) % 1009])
  );
  const levels = trophicLevels(graphOf([['sun', 0, 1e-9], ...web]));
  expect(levels[0] / (2 + (6 * 1009) / 1e-9)).toBeCloseTo(1, 9);
});

it('takes weights of any size', () => {
  const graph = graphOf([
    ['a', 'c', 1e308],
    ['b', 'c', 1e308],
    ['c', 'd', 1e-320]
  ]);
  expect(trophicLevels(graph)).toEqual({a: 1, b: 1, c: 2, d: 3});
});

it('names a node of a cycle that no source reaches, and never gives Infinity', () => {
  const web = [
    ['below', 'end'],
    ['x', 'below'],
    ['x', 'y'],
    ['y', 'x'],
    ['sun', 'end']
  ];
  expect(() => trophicLevels(graphOf(web))).toThrow(/node "[xy]" is on a cycle/);
  expect(() => trophicLevels(graphOf([['x', 'x']]))).toThrow('node "x" is on a cycle');
  const starved = graphOf([
    ['sun', 'x', 1e-300],
    ['x', 'x', 1e300]
  ]);
  expect(() => trophicLevels(starved)).toThrow('too high to compute');
});

describe.skipIf(!hasNetwork('florida-bay'))('Florida Bay', () => {
  const column = (graph, name) =>
    Object.fromEntries(graph.mapNodes((node, attributes) => [node, attributes[name]]));

  it("has the levels of the paper's table", () => {
    const graph = loadNetwork('florida-bay');
    const levels = trophicLevels(graph, {getEdgeWeight: null});
    const input = levels[graph.findNode((_, {label}) => label === 'Input')];
    const gaps = graph.mapNodes((node, {publishedLevel}) =>
      Math.abs(levels[node] - input - publishedLevel)
    );
    expect(gaps).toHaveLength(128);
    expect(Math.max(...gaps)).toBeLessThanOrEqual(0.01);
  });

  it("scores the paper's blocks", () => {
    const graph = loadNetwork('florida-bay');
    const [blocks, levels] = [
      column(graph, 'publishedBlock'),
      column(graph, 'publishedLevel')
    ];
    expect(inversionError(blocks, levels)).toBeCloseTo(0.0567, 4);
    expect(kendallTau(blocks, levels)).toBeCloseTo(0.768, 3);
    expect(acyclicity(graph, blocks, {getEdgeWeight: null})).toBeCloseTo(0.908, 3);
  });
});
