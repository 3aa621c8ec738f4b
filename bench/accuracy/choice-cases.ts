import {DirectedGraph} from 'graphology';
import {detectStructure} from 'graphology-spectral-blocks';
import {bas} from 'graphology-spectral-blocks/arrays';
import {stochasticBlockModel} from 'graphology-spectral-blocks/generators';
import {FINDERS, GRAPH_FINDERS, mean, type Check} from '../checks.js';
import {hasNetwork, loadNetwork} from '../networks.js';
import {otherCase} from '../other-models.js';
import {sparsePlanted} from '../planted.js';
import {toGraph} from '../to-graph.js';
import {disturbed} from './steadiness-cases.js';

const PLANTED_KS = [3, 4, 5, 6, 7, 8];
const NULL_GRAPHS_A_SEED = 8;

/** A random directed graph of 600 nodes and about 8 edges a node. */
export function patternlessGraph(communities: number, seed: number): DirectedGraph {
  const blocks = Array.from({length: communities}, (_, block) => block);
  const probabilities = blocks.map(s =>
    blocks.map(t => (2 + (s === t ? 6 * communities : 0)) / 600)
  );
  return stochasticBlockModel(DirectedGraph, {order: 600, probabilities, seed});
}

export function calibrationGap(seed: number): number {
  const {edges, planted} = sparsePlanted({
    shape: 'acyclic',
    order: 4000,
    k: 5,
    degree: 10,
    noise: 0.3,
    seed
  });
  const {blocks, confidence} = bas(edges, {k: 5});
  return (
    mean(confidence ?? []) - mean(blocks.map((block, node) => +(block === planted[node])))
  );
}

export function* choiceChecks(seeds: number[]): Generator<Check> {
  for (const shape of ['cyclic', 'acyclic', 'layered'] as const) {
    const pattern = shape === 'cyclic' ? shape : 'acyclic';
    const graphs = PLANTED_KS.flatMap(k =>
      seeds.map(seed => ({
        k,
        ...sparsePlanted({shape, order: 1500, k, degree: 15, noise: 0.1, seed})
      }))
    );
    const rightK = graphs.map(({k, edges}) => +(FINDERS[pattern](edges).k === k));
    yield {name: `${shape}: share with the right k`, value: mean(rightK), least: 0.9};
    const named = graphs.map(
      ({edges}) => +(detectStructure(toGraph(edges)).structure === pattern)
    );
    yield {
      name: `${shape}: share with the right pattern`,
      value: mean(named),
      least: 0.9
    };
  }

  for (const communities of [1, 4]) {
    const none = Array.from({length: seeds.length * NULL_GRAPHS_A_SEED}, (_, i) => {
      const graph = patternlessGraph(communities, seeds[0] * NULL_GRAPHS_A_SEED + i);
      return +(detectStructure(graph).structure === 'none');
    });
    const name = communities === 1 ? 'random graphs' : 'communities';
    yield {name: `${name}: share called 'none'`, value: mean(none), least: 0.95};
  }

  const gap = Math.abs(mean(seeds.map(calibrationGap)));
  yield {name: 'acyclic-sparse: |mean confidence − share right|', value: gap, most: 0.05};
}

/** Networks, and graphs of other models, whose pattern is plain to see. */
export const PLAIN_NETWORKS = {
  'bikes-6h': 'cyclic',
  words: 'cyclic',
  'org-chart': 'acyclic',
  'chain-30': 'acyclic'
};
export const PLAIN_MODELS = ['two-way-cycle', 'modular-cycle', 'long-chain'];

export function* namedChoiceChecks(seeds: number[]): Generator<Check> {
  for (const [name, maxK] of [
    ['direction-cycle', 12],
    ['skipping-cycle', 12],
    ['long-cycle', 30]
  ] as const) {
    const {pattern, k, generate} = otherCase(name);
    const right = seeds.map(
      seed => +(FINDERS[pattern](generate(seed).edges, {maxK}).k === k)
    );
    yield {name: `${name}: share with the right k`, value: mean(right), least: 1};
  }
  for (const {name, pattern, generate} of PLAIN_MODELS.map(otherCase)) {
    const right = seeds.map(
      seed => +(detectStructure(toGraph(generate(seed).edges)).structure === pattern)
    );
    yield {name: `${name}: share called '${pattern}'`, value: mean(right), least: 1};
  }
  for (const [name, pattern] of Object.entries(PLAIN_NETWORKS).filter(([name]) =>
    hasNetwork(name)
  )) {
    const graph = loadNetwork(name);
    const right = seeds.map(
      seed => +(detectStructure(graph, {seed}).structure === pattern)
    );
    yield {name: `${name}: share called '${pattern}'`, value: mean(right), least: 1};
  }
  if (hasNetwork('yeast-alpha')) {
    const graph = loadNetwork('yeast-alpha');
    const right = seeds.map(
      seed => +(detectStructure(disturbed(graph, 0, seed), {seed}).structure === 'cyclic')
    );
    yield {name: "yeast-alpha: share called 'cyclic'", value: mean(right), least: 0.8};
  }
  for (const name of ['florida-bay', 'c-elegans', 'wiki-vote'].filter(name =>
    hasNetwork(name)
  )) {
    const graph = loadNetwork(name);
    const ks = seeds.map(seed => GRAPH_FINDERS.acyclic.detailed(graph, {seed}).k);
    yield {name: `${name}, 'auto': most blocks`, value: Math.max(...ks), most: 8};
    yield {
      name: `${name}, 'auto': range of k`,
      value: Math.max(...ks) - Math.min(...ks),
      most: 1
    };
  }
  if (hasNetwork('factory-email')) {
    const {warnings} = GRAPH_FINDERS.acyclic.detailed(loadNetwork('factory-email'), {
      k: 3
    });
    const doubts = warnings.filter(({code}) => code.endsWith('-pattern'));
    yield {
      name: 'factory-email, k 3: warnings of the pattern',
      value: doubts.length,
      least: 1
    };
  }
}
