// Graphs with known blocks, as edge arrays: simple, unweighted, and shuffled.
import type {EdgeArrays, Pattern} from '../src/blocks/types.js';
import {drawBlocks, equalBlocks, groupByBlock} from '../src/generators/draw-blocks.js';
import {
  blockModelRegions,
  blockNoiseRegions,
  joinedHalvesRegions,
  spreadEdges
} from '../src/generators/regions.js';
import {randomStream, sampleEdges, type Region} from '../src/generators/sample-edges.js';
import type {Random} from '../src/random.js';

export interface PlantedGraph {
  edges: EdgeArrays;
  /** Each node's block. Trap nodes come last and have none. */
  planted: Int32Array;
}

export interface PlantedCase {
  name: string;
  pattern: Pattern;
  k: number;
  generate(seed: number): PlantedGraph;
}

/** `'layered'` is a hierarchy whose edges go to the next block only. */
type Shape = Pattern | 'layered';

export interface SparseOptions {
  shape: Shape;
  order: number;
  k: number;
  /** Expected edges a node. */
  degree: number;
  /** The share of the edges that join random nodes. */
  noise: number;
  /** Draw endpoints by Pareto(1.5) weights, capped at 100. */
  heavy?: boolean;
  /** Add ten closed 2-cycles, each fed by one edge. */
  traps?: boolean;
  seed: number;
}

const LINKS: Record<Shape, (s: number, t: number, k: number) => boolean> = {
  cyclic: (s, t, k) => t === (s + 1) % k,
  acyclic: (s, t) => s < t,
  layered: (s, t) => t === s + 1
};

const TRAPS = 10;

/** Copies of a node for each unit of weight: enough for rounding not to matter. */
const COPIES = 8;

/** Lists each node in proportion to a heavy-tailed weight. */
function heavyTailedNodes(order: number, random: Random): Int32Array {
  const copies = Int32Array.from({length: order}, () =>
    Math.round(COPIES * Math.min(100, (1 - random()) ** (-1 / 1.5)))
  );
  const nodes = new Int32Array(copies.reduce((sum, count) => sum + count, 0));
  let end = 0;
  copies.forEach((count, node) => nodes.fill(node, end, (end += count)));
  return nodes;
}

function trapRegions(order: number, random: Random): Region[] {
  return Array.from({length: TRAPS}, (_, trap) => {
    const pair = Int32Array.of(order + 2 * trap, order + 2 * trap + 1);
    const feeder = Int32Array.of(Math.floor(random() * order));
    return [
      {sources: pair, targets: pair, probability: 1},
      {sources: feeder, targets: pair.subarray(0, 1), probability: 1}
    ];
  }).flat();
}

/** Equal blocks, and as many edges for each pair of blocks that the shape links. */
export function sparsePlanted(options: SparseOptions): PlantedGraph {
  const {shape, order, k, degree, noise, heavy, traps, seed} = options;
  const random = randomStream(seed, 'graph');
  const planted = equalBlocks(order, k, random);
  const members = groupByBlock(
    planted,
    k,
    heavy ? heavyTailedNodes(order, random) : undefined
  );

  const blocks = Array.from({length: k}, (_, block) => block);
  const linked = blocks.flatMap(s =>
    blocks
      .filter(t => LINKS[shape](s, t, k))
      .map(t => ({sources: members.of(s), targets: members.of(t)}))
  );
  const everyone = members.of(0, k - 1);
  const size = order * degree;
  const regions = [
    ...linked.flatMap(area => spreadEdges(((1 - noise) * size) / linked.length, [area])),
    ...spreadEdges(noise * size, [{sources: everyone, targets: everyone}]),
    ...(traps ? trapRegions(order, random) : [])
  ];
  if (regions.some(region => region.probability > 1))
    throw new Error(`${k} blocks of ${order} nodes have no room for degree ${degree}.`);
  return {edges: sampleEdges(order + (traps ? 2 * TRAPS : 0), regions, random), planted};
}

const PAPER_ORDER = 1000;
const PAPER_PROPORTIONS = [0.18, 0.2, 0.05, 0.2, 0.14, 0.04, 0.07, 0.13];
const PAPER_DENSITY = {cyclic: 0.7, acyclic: 0.5};
const PAPER_ALPHA = 0.1;
export const PAPER_K = PAPER_PROPORTIONS.length;

function paperProbabilities(pattern: Pattern): number[][] {
  return PAPER_PROPORTIONS.map((_, s) =>
    PAPER_PROPORTIONS.map((_, t) =>
      LINKS[pattern](s, t, PAPER_K) ? PAPER_DENSITY[pattern] : 0
    )
  );
}

/** The paper's first experiment. A seed fixes the blocks and Q, whatever ε is. */
export function paperNoise(
  pattern: Pattern,
  epsilon: number,
  seed: number
): PlantedGraph {
  const random = randomStream(seed, 'graph');
  const planted = drawBlocks(PAPER_ORDER, PAPER_PROPORTIONS, random);
  const regions = [
    ...blockModelRegions(paperProbabilities(pattern), groupByBlock(planted, PAPER_K)),
    ...blockNoiseRegions(PAPER_ORDER, PAPER_PROPORTIONS, epsilon, random)
  ];
  return {edges: sampleEdges(PAPER_ORDER, regions, random), planted};
}

/** The paper's second experiment. */
function paperHalves(pattern: Pattern, seed: number): PlantedGraph {
  const random = randomStream(seed, 'graph');
  const planted = drawBlocks(PAPER_ORDER, PAPER_PROPORTIONS, random);
  const regions = joinedHalvesRegions(paperProbabilities(pattern), planted, PAPER_ALPHA);
  return {edges: sampleEdges(PAPER_ORDER, regions, random), planted};
}

export function halvesCase(pattern: Pattern): PlantedCase {
  const generate = (seed: number): PlantedGraph => paperHalves(pattern, seed);
  return {name: `${pattern}-halves`, pattern, k: PAPER_K, generate};
}

export function noiseCase(pattern: Pattern, epsilon: number): PlantedCase {
  const generate = (seed: number): PlantedGraph => paperNoise(pattern, epsilon, seed);
  return {name: `${pattern}-eps${epsilon}`, pattern, k: PAPER_K, generate};
}

function sparseCase(
  shape: Shape,
  kind: 'sparse' | 'heavy' | 'traps',
  degree: number,
  noise: number
): PlantedCase {
  const [order, k, heavy, traps] = [4000, 5, kind === 'heavy', kind === 'traps'];
  return {
    name: `${shape}-${kind}`,
    pattern: shape === 'cyclic' ? 'cyclic' : 'acyclic',
    k,
    generate: seed => sparsePlanted({shape, order, k, degree, noise, heavy, traps, seed})
  };
}

export const PLANTED_CASES: PlantedCase[] = [
  halvesCase('cyclic'),
  noiseCase('cyclic', 0.5),
  noiseCase('cyclic', 0.8),
  sparseCase('cyclic', 'sparse', 3, 0.1),
  sparseCase('cyclic', 'heavy', 5, 0.2),
  sparseCase('cyclic', 'traps', 10, 0.2),
  halvesCase('acyclic'),
  noiseCase('acyclic', 0.3),
  noiseCase('acyclic', 0.5),
  noiseCase('acyclic', 0.8),
  sparseCase('acyclic', 'sparse', 10, 0.3),
  sparseCase('acyclic', 'heavy', 10, 0.3),
  sparseCase('acyclic', 'traps', 15, 0.05),
  sparseCase('layered', 'heavy', 10, 0.3)
];

export const SPARSE_CASES = PLANTED_CASES.filter(({name}) =>
  /-(sparse|heavy|traps)$/.test(name)
);
