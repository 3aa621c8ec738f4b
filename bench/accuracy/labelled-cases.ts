import {bas, bcs, type BlockOptions} from 'graphology-spectral-blocks';
import {createRandom, DEFAULT_SEED} from '../../src/random.js';
import {GRAPH_FINDERS, mean, type Check} from '../checks.js';
import {
  CHAINS,
  CHAINS_BOUND,
  LABELLED_CASES,
  scoreBlocks,
  type LabelledCase
} from '../labelled.js';
import {hasNetwork, loadNetwork} from '../networks.js';
import {disturbed} from './steadiness-cases.js';

/** How far below its bound a hierarchy may fall when k is not given. */
const AUTO_SLACK = 0.08;

/** A τ-b of 1 is reached only to within rounding. */
const ROUNDING = 1e-12;

/** Every seed but the default one also takes the rows in another order. */
function scoreOf(labelled: LabelledCase, options: BlockOptions): number {
  const graph = loadNetwork(labelled.network);
  const {seed = DEFAULT_SEED} = options;
  const given = seed === DEFAULT_SEED ? graph : disturbed(graph, 0, seed);
  const blocks = GRAPH_FINDERS[labelled.pattern](given, options);
  return scoreBlocks(
    labelled,
    graph,
    graph.mapNodes(node => blocks[node])
  );
}

/** A cycle has its worst over the seeds, and a hierarchy the first. */
export function* checksOf(labelled: LabelledCase, seeds: number[]): Generator<Check> {
  const {network, pattern, k, measure, bound} = labelled;
  const limits = (slack: number): Partial<Check> =>
    measure === 'error' ? {most: bound} : {least: bound && bound - slack};
  const scores = (pattern === 'cyclic' ? seeds : [seeds[0]]).map(seed =>
    scoreOf(labelled, {k, seed})
  );
  yield {
    name: `${network}, k ${k}: ${measure}`,
    value: (measure === 'error' ? Math.max : Math.min)(...scores),
    ...limits(ROUNDING)
  };
  if (pattern === 'acyclic')
    yield {
      name: `${network}, 'auto': ${measure}`,
      value: scoreOf(labelled, {seed: seeds[0]}),
      ...limits(AUTO_SLACK)
    };
}

/** The share of the other labelled words that are right when a fifth are fixed. */
function rightWithFixed(seed: number): number {
  const [graph, random] = [loadNetwork('words-de'), createRandom(seed)];
  const classOf = (node: string): number => graph.getNodeAttribute(node, 'truth');
  const labelled = graph.filterNodes(node => typeof classOf(node) === 'number');
  const known = labelled.filter(() => random() < 0.2);
  const fixed = Object.fromEntries(known.map(node => [node, classOf(node)]));
  const blocks = bcs(graph, {k: 4, fixed});
  const others = labelled.filter(node => !Object.hasOwn(fixed, node));
  return mean(others.map(node => +(blocks[node] === classOf(node))));
}

export function* labelledChecks(seeds: number[]): Generator<Check> {
  const [seed] = seeds;
  for (const labelled of LABELLED_CASES)
    if (hasNetwork(labelled.network)) yield* checksOf(labelled, seeds);
  if (hasNetwork('words-de')) {
    const value = Math.min(...[...seeds, seed + seeds.length].map(rightWithFixed));
    yield {name: 'words-de, a fifth fixed: others right, worst', value, least: 0.5};
  }
  if (CHAINS.every(({network}) => hasNetwork(network))) {
    const given = mean(CHAINS.map(chain => scoreOf(chain, {k: chain.k, seed})));
    yield {name: 'the four chains: mean τ-b', value: given, least: CHAINS_BOUND};
    const chosen = mean(CHAINS.map(chain => scoreOf(chain, {seed})));
    yield {
      name: "the four chains, 'auto': mean τ-b",
      value: chosen,
      least: CHAINS_BOUND - AUTO_SLACK
    };
  }
  if (hasNetwork('chain-16')) {
    const {agreement} = bas.detailed(loadNetwork('chain-16'), {k: 3, seed});
    yield {name: 'chain-16, k 3: share forward', value: agreement, least: 0.5};
  }
}
