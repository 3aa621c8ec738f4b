// A program written against version 0.1.0 (451bd89), with each of its exports, types,
// options, result fields and warning codes. If it has to change, so have users' programs.
import {DirectedGraph} from 'graphology';
import {
  bas,
  bcs,
  blockGraph,
  detectStructure,
  rankBlocks,
  spectrum,
  type BlockMapping,
  type BlockOptions,
  type Complex,
  type DetailedResult,
  type Partition,
  type Progress,
  type SpectrumOptions,
  type Structure,
  type StructureOptions,
  type Warning
} from 'graphology-spectral-blocks';
import {
  bas as basOnArrays,
  bcs as bcsOnArrays,
  type ArrayOptions,
  type ArrayResult,
  type EdgeArrays
} from 'graphology-spectral-blocks/arrays';
import {
  addBlockNoise,
  blockAcyclic,
  blockCycle,
  joinedHalves,
  nestedBlockCycle,
  stochasticBlockModel,
  type BlockModelOptions,
  type BlockNoiseOptions,
  type JoinedHalvesOptions,
  type PatternOptions
} from 'graphology-spectral-blocks/generators';
import {
  layered,
  ring,
  type Layout,
  type LayoutOptions,
  type Position
} from 'graphology-spectral-blocks/layout';
import {
  acyclicity,
  blockDensity,
  cyclicity,
  inversionError,
  kendallTau,
  membershipError,
  normalizedMutualInformation,
  trophicLevels,
  type NodeValues
} from 'graphology-spectral-blocks/metrics';
import {
  basAsync,
  bcsAsync,
  type AsyncBlockOptions
} from 'graphology-spectral-blocks/worker';

function same<T>(name: string, found: T, expected: T): void {
  const [a, b] = [found, expected].map(value =>
    JSON.stringify(value, (_, x) => (typeof x === 'number' ? +x.toFixed(5) : x))
  );
  if (a !== b) throw new Error(`${name}: got ${a}, expected ${b}`);
}

const plantedOf = (graph: DirectedGraph): BlockMapping =>
  Object.fromEntries(graph.mapNodes((node, {plantedBlock}) => [node, plantedBlock]));

// Generators
const seeds = {seed: 2, rng: () => 0.5};
const pattern: PatternOptions = {
  order: 240,
  k: 3,
  degree: 20,
  noise: 0,
  proportions: [1, 1, 1],
  ...seeds
};
const tiers = blockAcyclic(DirectedGraph, pattern);
const stages = blockCycle(DirectedGraph, pattern);
const planted = plantedOf(tiers);
const nested = nestedBlockCycle(DirectedGraph, {order: 3, k: 3, probability: 1});
same('nestedBlockCycle', nested.size, 5);

const model: BlockModelOptions = {
  order: 40,
  probabilities: [
    [0, 1],
    [0, 0]
  ],
  proportions: [1, 1],
  ...seeds
};
const halves: JoinedHalvesOptions = {...model, alpha: 0.5};
const noise: BlockNoiseOptions = {epsilon: 0.5, proportions: [1, 2], ...seeds};
const drawn = stochasticBlockModel(DirectedGraph, model);
same('stochasticBlockModel', acyclicity(drawn, 'plantedBlock'), 1);
same('joinedHalves', acyclicity(joinedHalves(DirectedGraph, halves), 'plantedBlock'), 1);
addBlockNoise(drawn, noise);
same('addBlockNoise', acyclicity(drawn, 'plantedBlock') < 1, true);

// bas and bcs
let progress: Progress = {phase: '', fraction: 0};
const solver = {
  ...seeds,
  asymmetric: true,
  tolerance: 1e-6,
  maxIterations: 100,
  onProgress: (step: Progress) => void (progress = step)
};
const attributes = {nodeBlockAttribute: 'tier', nodeConfidenceAttribute: 'sure'};

for (const method of ['refined', 'published'] as const) {
  const onArrays: ArrayOptions = {...solver, k: 3, maxK: 6, method, postprocess: true};
  const options: BlockOptions = {...onArrays, ...attributes, getEdgeWeight: 'weight'};
  const inThread: AsyncBlockOptions = {...options, signal: new AbortController().signal};

  const blocks: BlockMapping = bas(tiers, options);
  same('bas', blocks, planted);
  same('onProgress', progress, {phase: 'done', fraction: 1});
  same('bcs', membershipError(bcs(stages, options), planted), 0);

  const result: DetailedResult = bcs.detailed(stages, options);
  const sizes: number[] = result.sizes;
  const flow: number[][] = result.flow;
  const eigenvalues: Complex[] = result.eigenvalues;
  const confidence: Record<string, number> | null = result.confidence;
  same('blocks', result.blocks['0'], 0);
  same('k and sizes', [result.k, sizes[0] + sizes[1] + sizes[2]], [3, 240]);
  same('flow', flow[0][1] + flow[1][2] + flow[2][0], stages.size);
  same('agreement', result.agreement, 1);
  same('confidence', confidence && confidence['0'] > 0.9, method === 'refined' || null);
  same('eigenvalues', eigenvalues[0], {re: 1, im: 0});
  same('converged', result.converged, true);
  same('warnings', result.warnings, []);

  for (const [find, findAsync, findOnArrays, graph] of [
    [bas, basAsync, basOnArrays, tiers],
    [bcs, bcsAsync, bcsOnArrays, stages]
  ] as const) {
    const detailed = find.detailed(graph, options);
    same('async', await findAsync(graph, inThread), detailed.blocks);
    same('async detailed', await findAsync.detailed(graph, inThread), detailed);
    for (const {assign} of [find, findAsync]) {
      const copy = graph.copy();
      await assign(copy, options);
      const {tier, sure} = copy.getNodeAttributes('7');
      same(
        'assign',
        [tier, sure],
        [detailed.blocks['7'], detailed.confidence?.['7'] ?? null]
      );
    }

    const edges: EdgeArrays = {
      order: graph.order,
      sources: Int32Array.from(graph.edges(), edge => +graph.source(edge)),
      targets: graph.edges().map(edge => +graph.target(edge)),
      weights: new Float64Array(graph.size).fill(2)
    };
    const fromArrays: ArrayResult = findOnArrays(edges, onArrays);
    const list: Int32Array = fromArrays.blocks;
    const beliefs: Float64Array | null = fromArrays.confidence;
    same('arrays', [...list], Object.values(detailed.blocks));
    same('arrays confidence', beliefs?.length, method === 'refined' ? 240 : undefined);
  }
}
same('auto', bas.detailed(tiers, {k: 'auto', getEdgeWeight: null}).k, 3);
same('no options', bcs.detailed(stages).k, 3);

// Warnings
const withLoner = tiers.copy();
withLoner.addNode('loner');
const twins = {order: 3, sources: [0, 1, 2], targets: [1, 0, 0]};
const random = blockCycle(DirectedGraph, {order: 500, k: 3, degree: 10, noise: 1});
const long = blockCycle(DirectedGraph, {order: 400, k: 4, degree: 15});
const warned: Record<string, Warning[]> = {
  'isolated-nodes': bas.detailed(withLoner, {k: 3}).warnings,
  'empty-blocks': basOnArrays(twins, {k: 3, method: 'published'}).warnings,
  'weak-pattern': bcs.detailed(random, {k: 3}).warnings,
  'k-too-large': bas.detailed(tiers, {k: 6}).warnings,
  'max-k-reached': bcs.detailed(long, {maxK: 4}).warnings,
  'not-converged': bcs.detailed(random, {k: 3, method: 'published', maxIterations: 1})
    .warnings
};
for (const [expected, warnings] of Object.entries(warned))
  same(
    expected,
    warnings.some(({code, message}) => code === expected && message !== ''),
    true
  );

// The other functions of the main entry
const search: StructureOptions = {...solver, k: 'auto', maxK: 6, getEdgeWeight: null};
const {structure, k, pValue}: Structure = detectStructure(stages, search);
const kind: 'acyclic' | 'cyclic' | 'none' = structure;
same('detectStructure', [kind, k, pValue < 0.01], ['cyclic', 3, true]);

const leading: SpectrumOptions = {...solver, count: 3, getEdgeWeight: () => 2};
same(
  'spectrum',
  spectrum(stages, leading).map(({re}) => re),
  [1, -0.5, -0.5]
);

const web = new DirectedGraph<{tier?: number; x?: number; y?: number}, {mass: number}>();
web.mergeEdge('grass', 'hare', {mass: 4});
web.mergeEdge('hare', 'fox', {mass: 3});
web.mergeEdge('grass', 'fox', {mass: 1});
const byMass = {getEdgeWeight: 'mass'};
const signs = {grass: -1, hare: 0, fox: 1};
const diet: Partition<string> = {fox: 'hunter', hare: 'grazer', grass: 'plant'};
const ranked: string[] = rankBlocks(web, diet, byMass);
same('rankBlocks', ranked, ['plant', 'grazer', 'hunter']);
same('rankBlocks with −1', rankBlocks(web, signs), [-1, 0, 1]);
const summary = blockGraph(web, signs, {getEdgeWeight: (_, {mass}) => 2 * mass});
same(
  'blockGraph',
  [summary.getNodeAttribute(-1, 'size'), summary.getEdgeAttribute(-1, 0, 'weight')],
  [1, 8]
);

// Metrics
const scores: NodeValues<number> = [1, 3, 2];
same('acyclicity', acyclicity(web, signs, byMass), 1);
same('cyclicity', cyclicity(web, signs, byMass), 7 / 8);
same('blockDensity', blockDensity(web, signs)[0], [0, 1, 1]);
same('membershipError', membershipError([-1, -1, 0, 0], [0, 0, 0, 1]), 0.25);
same('normalizedMutualInformation', normalizedMutualInformation(signs, diet), 1);
same('inversionError', inversionError([-1, 0, 1], scores), 1 / 3);
same('kendallTau', kendallTau([-1, 0, 1], scores), 1 / 3);
same('trophicLevels', trophicLevels(web, byMass), {grass: 1, hare: 2, fox: 2.75});

// Layouts
bas.assign(web, {k: 3, ...byMass, nodeBlockAttribute: 'tier'});
const byTier: LayoutOptions = {nodeBlockAttribute: 'tier'};
const layouts: [Layout, Position][] = [
  [layered, {x: 0, y: -15}],
  [ring, {x: 0, y: 17.99533}]
];
for (const [layout, expected] of layouts) {
  same('layout', layout(web, byTier).grass, expected);
  layout.assign(web, byTier);
  const {x, y} = web.getNodeAttributes('grass');
  same('layout.assign', {x, y}, expected);
}

console.log('all as released');
