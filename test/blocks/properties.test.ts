import fc from 'fast-check';
import {DirectedGraph, MultiGraph} from 'graphology';
import {bas, bcs} from 'graphology-spectral-blocks';
import {membershipError} from 'graphology-spectral-blocks/metrics';
import {describe, expect, test} from 'vitest';
import {createRandom, shuffledIndices} from '../../src/random.js';
import {distanceTo, moduli} from '../linalg/matrices.js';
import {
  edgesOf,
  fromEdges,
  METHODS,
  planted,
  range,
  shareWrong
} from '../support/graphs.js';

const weights = fc.oneof(fc.constant(1), fc.constantFrom(0, 1e-12, 0.5, 3, 1e12));

const smallGraphs = fc.integer({min: 1, max: 30}).chain(order => {
  const edge = fc.tuple(fc.nat(order - 1), fc.nat(order - 1), weights, fc.nat(5));
  return fc.array(edge, {maxLength: 80, size: 'max'}).map(edges => {
    const graph = new MultiGraph();
    range(order).forEach(node => graph.addNode(node));
    for (const [source, target, weight, kind] of edges)
      if (kind === 0) graph.addUndirectedEdge(source, target, {weight});
      else graph.addDirectedEdge(source, target, {weight});
    return graph;
  });
});

const DOCUMENTED_ERROR =
  /^graphology-spectral-blocks\/b[ac]s: .*(no edges|only undirected|k must be)/;

test.each(METHODS)(
  '%s gives any small graph a valid result or a documented error',
  method => {
    const ks = fc.oneof(fc.constant('auto'), fc.integer({min: 2, max: 9}));
    fc.assert(
      fc.property(
        smallGraphs,
        ks,
        fc.boolean(),
        fc.boolean(),
        (graph, k, cyclic, asymmetric) => {
          const run = () => (cyclic ? bcs : bas).detailed(graph, {method, k, asymmetric});
          let result;
          try {
            result = run();
          } catch (error) {
            expect(error.message).toMatch(DOCUMENTED_ERROR);
            return;
          }
          // JSON would turn NaN and Infinity into null.
          expect(JSON.parse(JSON.stringify(result))).toEqual(result);
          expect(run()).toEqual(result);
          const blocks = Object.values(result.blocks);
          expect(blocks).toHaveLength(graph.order);
          expect(range(result.k)).toEqual(expect.arrayContaining([...new Set(blocks)]));
          if (k !== 'auto') expect(result.k).toBe(k);
          if (cyclic) expect(result.blocks[0]).toBe(0);
          if (method === 'refined') expect(result.sizes).not.toContain(0);
          for (const share of [
            result.agreement,
            ...Object.values(result.confidence ?? {})
          ])
            expect(share >= 0 && share <= 1).toBe(true);
        }
      ),
      {seed: 1, numRuns: 150}
    );
  }
);

test('on a DAG no edge runs backward', () => {
  const sizes = [fc.integer({min: 8, max: 150}), fc.integer({min: 1, max: 8})];
  fc.assert(
    fc.property(
      ...sizes,
      fc.integer({min: 1, max: 8}),
      fc.nat(),
      (order, degree, k, seed) => {
        const random = createRandom(seed);
        const names = shuffledIndices(order, random);
        const reach = 1 + random() * order;
        const edges = range(order * degree).map(i => {
          const from = i % (order - 1);
          const to = Math.min(order - 1, from + 1 + Math.floor(random() * reach));
          return [names[from], names[to], Math.exp(8 * random())];
        });
        const {blocks, sizes} = bas.detailed(fromEdges(edges), {k: k === 1 ? 'auto' : k});
        expect(edges.filter(([from, to]) => blocks[from] > blocks[to])).toEqual([]);
        expect(sizes).not.toContain(0);
      }
    ),
    {seed: 2, numRuns: 60}
  );
});

describe('theorem 1: exact, strongly connected block-cycles', () => {
  const blockCycles = fc
    .tuple(
      fc.array(fc.integer({min: 1, max: 40}), {minLength: 2, maxLength: 14}),
      fc.nat()
    )
    .map(([sizes, seed]) => {
      const random = createRandom(seed);
      const k = sizes.length;
      const anyOf = block => `${block % k}:${Math.floor(random() * sizes[block % k])}`;
      // Every node is linked through the blocks' first nodes, and has two more edges.
      const edges = range(k).flatMap(block =>
        range(sizes[block]).flatMap(i => [
          [`${(block + k - 1) % k}:0`, `${block}:${i}`],
          [`${block}:${i}`, `${(block + 1) % k}:0`],
          ...range(2).map(() => [`${block}:${i}`, anyOf(block + 1), 0.1 + random()])
        ])
      );
      return {k, graph: fromEdges([['0:0', '1:0'], ...edges])};
    });

  test.each(METHODS)('%s finds their blocks with no error', method => {
    fc.assert(
      fc.property(blockCycles, ({k, graph}) => {
        const {blocks, eigenvalues, agreement} = bcs.detailed(graph, {k, method});
        expect(graph.filterNodes(node => blocks[node] !== parseInt(node))).toEqual([]);
        expect(agreement).toBe(1);
        expect(moduli(eigenvalues)).toEqual(moduli(eigenvalues).sort((a, b) => b - a));
        if (method === 'refined') return;
        for (const angle of range(k).map(l => (2 * Math.PI * l) / k))
          expect(
            distanceTo(eigenvalues, {re: Math.cos(angle), im: Math.sin(angle)})
          ).toBeLessThan(1e-5);
      }),
      {seed: 3, numRuns: 60}
    );
  });
});

describe.each([
  ['acyclic', bas],
  ['layered', bas],
  ['cyclic', bcs]
])('on a planted %s graph', (shape, find) => {
  const {graph, truth} = planted(shape, {order: 1000, k: 5, degree: 10, noise: 0.2});
  const blocks = find(graph, {k: 5});

  test('the order of insertion does not matter', () => {
    const random = createRandom(4);
    const shuffled = new DirectedGraph();
    shuffledIndices(graph.order, random).forEach(node => shuffled.addNode(node));
    const edges = edgesOf(graph);
    fromEdges(
      Array.from(shuffledIndices(edges.length, random), e => edges[e]),
      shuffled
    );
    const error = membershipError(find(shuffled, {k: 5}), truth);
    expect(Math.abs(error - membershipError(blocks, truth))).toBeLessThan(0.005);
  });

  test('reversing every edge reverses the order', () => {
    const reversed = graph.emptyCopy();
    fromEdges(
      edgesOf(graph).map(ends => ends.toReversed()),
      reversed
    );
    const turn = block => (find === bas ? 4 - block : (5 - block) % 5);
    const expected = Object.fromEntries(
      Object.entries(blocks).map(([n, b]) => [n, turn(b)])
    );
    expect(shareWrong(find(reversed, {k: 5}), expected)).toBeLessThan(0.005);
  });
});
