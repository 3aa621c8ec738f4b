import {DirectedGraph, Graph, MultiDirectedGraph, UndirectedGraph} from 'graphology';
import {
  addBlockNoise,
  blockAcyclic,
  blockCycle,
  joinedHalves,
  nestedBlockCycle,
  stochasticBlockModel
} from 'graphology-spectral-blocks/generators';
import {acyclicity, blockDensity, cyclicity} from 'graphology-spectral-blocks/metrics';
import {describe, expect, it} from 'vitest';

const blockOf = (graph, node) => graph.getNodeAttribute(node, 'plantedBlock');
const sizesOf = graph =>
  graph.reduceNodes((sizes, _, {plantedBlock}) => {
    sizes[plantedBlock] = (sizes[plantedBlock] ?? 0) + 1;
    return sizes;
  }, []);
const pairsOf = graph => graph.mapEdges((_, __, source, target) => `${source}>${target}`);

describe.each(
  [
    [
      blockCycle,
      [
        [0, 1, 0, 0],
        [0, 0, 1, 0],
        [0, 0, 0, 1],
        [1, 0, 0, 0]
      ]
    ],
    [
      blockAcyclic,
      [
        [0, 1, 1, 1],
        [0, 0, 1, 1],
        [0, 0, 0, 1],
        [0, 0, 0, 0]
      ]
    ],
    [
      nestedBlockCycle,
      [
        [0, 1, 1, 1],
        [0, 0, 1, 1],
        [0, 0, 0, 1],
        [1, 1, 1, 0]
      ]
    ]
  ].map(([generate, image]) => ({name: generate.name, generate, image}))
)('$name', ({generate, image}) => {
  it('links exactly the pairs of its pattern', () => {
    const graph = generate(DirectedGraph, {order: 22, k: 4, probability: 1});
    expect(sizesOf(graph)).toEqual([6, 6, 5, 5]);
    expect(blockDensity(graph, 'plantedBlock')).toEqual(image);
  });

  it('gives the degree asked for, as a simple graph', () => {
    const graph = generate(MultiDirectedGraph, {
      order: 2000,
      k: 4,
      degree: 10,
      noise: 0.3
    });
    expect(graph.size / graph.order).toBeCloseTo(10, 0);
    expect(graph.selfLoopCount).toBe(0);
    expect(new Set(pairsOf(graph)).size).toBe(graph.size);
  });

  it('depends on the seed or rng alone', () => {
    const draw = options =>
      pairsOf(generate(Graph, {order: 50, k: 3, degree: 2, ...options}));
    expect(draw({})).toEqual(draw({}));
    expect(draw({seed: 2})).not.toEqual(draw({seed: 3}));
    expect(draw({rng: () => 0.25})).toEqual(draw({rng: () => 0.25}));
    expect(draw({rng: () => 0.25})).not.toEqual(draw({rng: () => 0.5}));
  });
});

it('plants the same blocks for the same seed, whatever the pattern', () => {
  const [cycle, nested] = [blockCycle, nestedBlockCycle].map(generate =>
    generate(Graph, {order: 40, k: 4, degree: 1, seed: 7})
  );
  expect(cycle.export().nodes).toEqual(nested.export().nodes);
});

it('sends the noise share to random pairs', () => {
  const options = {order: 4000, k: 5, degree: 10, noise: 0.3};
  expect(cyclicity(blockCycle(Graph, options), 'plantedBlock')).toBeCloseTo(
    0.7 + 0.3 / 5,
    2
  );
  expect(acyclicity(blockAcyclic(Graph, options), 'plantedBlock')).toBeCloseTo(
    0.7 + 0.3 * 0.4,
    2
  );
});

it('copes with very many nodes and blocks', () => {
  const graph = blockAcyclic(DirectedGraph, {order: 100_000, k: 50_000, degree: 1});
  expect(graph.size / graph.order).toBeCloseTo(1, 1);
  expect(graph.everyEdge((_, __, s, t) => blockOf(graph, s) < blockOf(graph, t))).toBe(
    true
  );
});

it('draws a block model by its probabilities and proportions', () => {
  const probabilities = [
    [0.1, 0.3],
    [0, 0.02]
  ];
  const graph = stochasticBlockModel(DirectedGraph, {
    order: 1000,
    probabilities,
    proportions: [1, 3]
  });
  expect(sizesOf(graph)[0] / 1000).toBeCloseTo(0.25, 1);
  expect(blockDensity(graph, 'plantedBlock')).toEqual(
    probabilities.map(row => row.map(value => expect.closeTo(value, 2)))
  );
});

it('leaves no block empty', () => {
  const graph = blockCycle(Graph, {
    order: 9,
    k: 3,
    probability: 1,
    proportions: [1, 1e9, 1]
  });
  expect(sizesOf(graph)).toEqual([1, 7, 1]);
});

it('joins two halves by alpha and keeps the pattern', () => {
  const probabilities = [
    [0, 0.5],
    [0, 0]
  ];
  const graph = joinedHalves(DirectedGraph, {order: 600, probabilities, alpha: 0.1});
  const across = graph.filterEdges((_, __, s, t) => s < 300 !== t < 300).length;
  expect(acyclicity(graph, 'plantedBlock')).toBe(1);
  expect((graph.size - across) / (2 * 150 ** 2)).toBeCloseTo(0.5, 2);
  expect(across / (2 * 150 ** 2)).toBeCloseTo(0.05, 2);
});

describe('addBlockNoise', () => {
  it('keeps the old edges and repeats none', () => {
    const graph = blockCycle(MultiDirectedGraph, {order: 60, k: 3, probability: 0.7});
    const before = pairsOf(graph);
    addBlockNoise(graph, {epsilon: 1});
    expect(graph.size).toBeGreaterThan(before.length);
    expect(pairsOf(graph).slice(0, before.length)).toEqual(before);
    expect(new Set(pairsOf(graph)).size).toBe(graph.size);
  });

  it('is independent of the planted blocks, even with the same seed', () => {
    const proportions = [1, 1, 1];
    const graph = blockCycle(Graph, {
      order: 600,
      k: 3,
      probability: 0,
      proportions,
      seed: 4
    });
    addBlockNoise(graph, {epsilon: 0.5, proportions, seed: 4});
    const densities = blockDensity(graph, 'plantedBlock').flat();
    expect(Math.min(...densities)).toBeGreaterThan(0.1);
    expect(Math.max(...densities) - Math.min(...densities)).toBeLessThan(0.05);
  });
});

const small = {order: 10, k: 2, degree: 1};
it.each([
  [() => blockCycle(Graph), /blockCycle: the option order is needed/],
  [() => blockCycle(new Graph(), small), /expected a Graphology class/],
  [() => blockCycle(UndirectedGraph, small), /cannot be undirected/],
  [() => blockCycle(Graph, {order: 10, k: 2}), /either probability or degree/],
  [() => blockCycle(Graph, {...small, probability: 1}), /either probability or degree/],
  [() => blockCycle(Graph, {...small, k: 11}), /10 nodes are too few for 11 blocks/],
  [() => blockCycle(Graph, {...small, degree: 6}), /60 edges.*room for 50/],
  [() => blockCycle(Graph, {...small, noise: 2}), /noise must be a number from 0 to 1/],
  [() => blockCycle(Graph, {...small, size: 2}), /unknown option "size"/],
  [() => blockCycle(Graph, {...small, proportions: [1]}), /each of the 2 blocks/],
  [() => blockCycle(Graph, {...small, proportions: [1, 0]}), /positive numbers/],
  [() => blockCycle(Graph, {order: 1e4, k: 2, probability: 1}), /50000000 edges/],
  [
    () => stochasticBlockModel(Graph, {order: 9, probabilities: [[0, 1]]}),
    /probabilities\[0\] must/
  ],
  [
    () => stochasticBlockModel(Graph, {order: 9, probabilities: [[NaN]]}),
    /\[0\]\[0\].*NaN/
  ],
  [() => joinedHalves(Graph, {order: 9, probabilities: [[1]]}), /alpha is needed/],
  [() => joinedHalves(Graph, {order: 1, probabilities: [[1]], alpha: 1}), /too few/],
  [() => addBlockNoise(new Graph(), {epsilon: 0.1}), /give proportions/]
])('refuses bad input %#', (call, message) => {
  expect(call).toThrow(message);
});
