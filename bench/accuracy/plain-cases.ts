import {detectStructure} from 'graphology-spectral-blocks';
import {bas, bcs} from 'graphology-spectral-blocks/arrays';
import {kendallTau, membershipError} from 'graphology-spectral-blocks/metrics';
import {createRandom} from '../../src/random.js';
import {FINDERS, mean, type Check} from '../checks.js';
import {phaseExplained} from '../labelled.js';
import {
  band,
  family,
  leagues,
  pathWithShortcut,
  renumbered,
  transitions,
  withRandomWeights,
  type RankedGraph
} from '../plain.js';
import {PAPER_K, paperNoise, sparsePlanted} from '../planted.js';
import {toGraph} from '../to-graph.js';

const DRAWS_A_SEED = 4;

const tauOf = ({edges, truth}: RankedGraph, k: number | 'auto'): number =>
  kendallTau(bas(edges, {k}).blocks, truth);

export function* longOrderChecks(name: string, graphs: RankedGraph[]): Generator<Check> {
  for (const [k, least] of [
    [5, 0.85],
    ['auto', 0.8]
  ] as const) {
    const value = Math.min(...graphs.map(graph => tauOf(graph, k)));
    yield {name: `${name}, k ${k}: worst τ-b`, value, least};
  }
}

export function* bandChecks(order: number, seeds: number[]): Generator<Check> {
  for (const turned of [0, 0.05]) {
    const name = `band of ${order}, ${100 * turned}% turned`;
    const graphs = seeds.map(seed => band(order, 10 + 20 * (seed % 3), turned, seed));
    yield* longOrderChecks(name, graphs);
    const named = graphs.map(
      ({edges}) => +(detectStructure(toGraph(edges)).structure === 'acyclic')
    );
    yield {name: `${name}: called 'acyclic'`, value: mean(named), least: 1};
  }
}

export function* leagueChecks(draws: number[]): Generator<Check> {
  for (const count of [2, 3, 4, 5])
    for (const k of [4, 'auto'] as const) {
      const taus = draws.map(seed =>
        tauOf(leagues(count, 16 + (seed % 5), 0.15, seed), k)
      );
      yield {
        name: `${count} leagues, k ${k}: worst τ-b`,
        value: Math.min(...taus),
        least: 0.6
      };
    }
  for (const k of [4, 'auto'] as const) {
    const differs = draws.map(seed => {
      const {edges} = leagues(1, 29, 0.15, seed);
      const again = renumbered(edges, createRandom(seed));
      const other = bas(again.edges, {k, seed: seed + 1}).blocks;
      return +bas(edges, {k}).blocks.some(
        (block, node) => block !== other[again.names[node]]
      );
    });
    yield {
      name: `a league of 29, k ${k}: differs by rows`,
      value: mean(differs),
      most: 0.1
    };
  }
}

/** Weights that hold the order, and weights that are mere noise. */
export function* weightChecks(draws: number[]): Generator<Check> {
  for (const [order, reach] of [
    [12, 2],
    [60, 4],
    [200, 10]
  ]) {
    const name = `counts of moves among ${order} states`;
    const phases = draws.map(seed => {
      const {edges, truth} = transitions(order, reach, true, seed);
      return phaseExplained([...bcs(edges, {k: 4}).blocks], truth);
    });
    yield {name: `${name}, a cycle: worst R²`, value: Math.min(...phases), least: 0.75};
    const taus = draws.map(seed => tauOf(transitions(order, reach, false, seed), 5));
    yield {name: `${name}, a chain: worst τ-b`, value: Math.min(...taus), least: 0.75};
  }
  for (const shape of ['cyclic', 'acyclic'] as const) {
    const errors = draws.map(seed => {
      const {edges, planted} = sparsePlanted({
        shape,
        order: 1000,
        k: 4,
        degree: 12,
        noise: 0.1,
        seed
      });
      const {blocks} = FINDERS[shape](withRandomWeights(edges, 2, seed), {k: 4});
      return membershipError(blocks, planted);
    });
    yield {
      name: `${shape}, with random weights: worst error`,
      value: Math.max(...errors),
      most: 0.1
    };
  }
}

export function* plainChecks(seeds: number[]): Generator<Check> {
  const draws = Array.from(
    {length: DRAWS_A_SEED * seeds.length},
    (_, i) => DRAWS_A_SEED * seeds[0] + i
  );
  for (const order of [2000, 10_000, 100_000])
    yield* bandChecks(order, seeds.slice(0, 3));
  yield* longOrderChecks(
    'path with a shortcut',
    draws.map(seed => pathWithShortcut(3000, seed))
  );
  yield* longOrderChecks(
    'family',
    draws.map(seed => family(30, 10 + 30 * (seed % 4), seed))
  );
  yield* leagueChecks(draws);
  yield* weightChecks(draws);
}

/** The noise of these graphs can hold a cycle of its own. */
export function* silentErrorChecks(): Generator<Check> {
  const silent = Array.from({length: 40}, (_, i) => 1000 + i).filter(seed => {
    const {edges, planted} = paperNoise('cyclic', 0.8, seed);
    const {blocks, warnings} = bcs(edges, {k: PAPER_K});
    return membershipError(blocks, planted) > 0.05 && warnings.length === 0;
  });
  yield {
    name: 'cyclic-eps0.8: wrong without a warning, of 40',
    value: silent.length,
    most: 0
  };
}
