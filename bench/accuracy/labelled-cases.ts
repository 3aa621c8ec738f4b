import {bas, type BlockOptions} from 'graphology-spectral-blocks';
import {GRAPH_FINDERS, mean, type Check} from '../checks.js';
import {
  CHAINS,
  CHAINS_BOUND,
  LABELLED_CASES,
  scoreBlocks,
  type LabelledCase
} from '../labelled.js';
import {hasNetwork, loadNetwork} from '../networks.js';

/** How far below its bound a hierarchy may fall when k is not given. */
const AUTO_SLACK = 0.08;

/** A τ-b of 1 is reached only to within rounding. */
const ROUNDING = 1e-12;

function scoreOf(labelled: LabelledCase, options: BlockOptions): number {
  const graph = loadNetwork(labelled.network);
  const blocks = GRAPH_FINDERS[labelled.pattern](graph, options);
  return scoreBlocks(
    labelled,
    graph,
    graph.mapNodes(node => blocks[node])
  );
}

export function* checksOf(labelled: LabelledCase, seed?: number): Generator<Check> {
  const {network, pattern, k, measure, bound} = labelled;
  const limits = (slack: number): Partial<Check> =>
    measure === 'error' ? {most: bound} : {least: bound && bound - slack};
  yield {
    name: `${network}, k ${k}: ${measure}`,
    value: scoreOf(labelled, {k, seed}),
    ...limits(ROUNDING)
  };
  if (pattern === 'acyclic')
    yield {
      name: `${network}, 'auto': ${measure}`,
      value: scoreOf(labelled, {seed}),
      ...limits(AUTO_SLACK)
    };
}

export function* labelledChecks(seed: number): Generator<Check> {
  for (const labelled of LABELLED_CASES)
    if (hasNetwork(labelled.network)) yield* checksOf(labelled, seed);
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
