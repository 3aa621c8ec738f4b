import {expect, it} from 'vitest';
import {PLANTED_CASES, sparsePlanted} from '../../bench/planted.js';

const base = {order: 4000, k: 5, degree: 10, noise: 0.3, seed: 1};

function shareOf({edges, planted}, follows) {
  const hits = edges.sources.filter((s, edge) =>
    follows(planted[s], planted[edges.targets[edge]])
  );
  return hits.length / edges.sources.length;
}

it.each(PLANTED_CASES)('$name is a simple graph with k blocks', ({generate, k}) => {
  const {edges, planted} = generate(1);
  const pairs = edges.sources.map((s, edge) => s * edges.order + edges.targets[edge]);
  expect(new Set(pairs).size).toBe(pairs.length);
  expect(edges.sources.some((s, edge) => s === edges.targets[edge])).toBe(false);
  expect(new Set(planted).size).toBe(k);
});

it.each([
  ['cyclic', (s, t) => t === (s + 1) % 5, 0.76],
  ['acyclic', (s, t) => s < t, 0.82],
  ['layered', (s, t) => t === s + 1, 0.748]
])('draws the %s shape with its degree and noise', (shape, follows, share) => {
  const graph = sparsePlanted({...base, shape});
  expect(graph.edges.sources.length / 4000).toBeCloseTo(10, 0);
  expect(Math.abs(shareOf(graph, follows) - share)).toBeLessThan(0.01);
});

it('gives nothing away by the order of nodes or edges', () => {
  const {edges, planted} = sparsePlanted({...base, shape: 'cyclic'});
  const repeats = blocks =>
    blocks.filter((block, i) => block === blocks[i + 1]).length / blocks.length;
  expect(repeats(planted)).toBeCloseTo(0.2, 1);
  expect(repeats(edges.sources.map(source => planted[source]))).toBeCloseTo(0.2, 1);
});

it('has hubs when heavy, and ten fed 2-cycles with traps', () => {
  const {edges, planted} = sparsePlanted({
    ...base,
    shape: 'cyclic',
    heavy: true,
    traps: true
  });
  const degrees = new Int32Array(edges.order);
  for (const source of edges.sources) degrees[source]++;
  expect(Math.max(...degrees)).toBeGreaterThan(150);
  expect(planted).toHaveLength(4000);
  expect([...degrees.subarray(4000)]).toEqual(Array(20).fill(1));
  expect(edges.targets.filter(target => target >= 4000)).toHaveLength(30);
});
