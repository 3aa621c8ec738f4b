// Rings planted in real networks, which have a hierarchy of their own.
import {bcs, type EdgeArrays} from 'graphology-spectral-blocks/arrays';
import {sum} from '../../src/linalg/vector.js';
import {mean, type Check} from '../checks.js';
import {withRings, type RingShape} from '../hidden-parts.js';
import {hasNetwork, loadEdges} from '../networks.js';
import {sparsePlanted} from '../planted.js';
import {overlap} from './part-cases.js';

const SHAPES: RingShape[] = [
  {k: 3, size: 6, links: 4},
  {k: 4, size: 10, links: 3},
  {k: 5, size: 15, links: 5},
  {k: 6, size: 25, links: 8}
];
const LARGE: RingShape = {k: 4, size: 25, links: 8};

export const THREE_RINGS: RingShape[] = [
  {k: 4, size: 20, links: 6},
  {k: 4, size: 15, links: 6},
  {k: 3, size: 12, links: 5}
];

/** The least F1 with k given, and for the large ring under `'auto'`. */
const BACKGROUNDS = {
  jdk: [0.85, 0.9],
  'wiki-vote': [0.9, 0.9],
  'bitcoin-otc': [0.9, 0.78]
};

const NULL_GRAPHS_A_SEED = 8;

function ringOverlap(
  background: EdgeArrays,
  shape: RingShape,
  k: number | 'auto',
  seed: number
): number {
  const {edges, rings} = withRings(background, [shape], seed);
  return overlap(bcs(edges, {k, partial: true}).blocks, rings[0]);
}

/** The F1 of each of three rings, against the part that is most like it. */
export function threeRingOverlaps(background: EdgeArrays, seed: number): number[] {
  const {edges, rings} = withRings(background, THREE_RINGS, seed);
  const parts = bcs.parts(edges);
  return rings.map(ring =>
    Math.max(0, ...parts.map(({blocks}) => overlap(blocks, ring)))
  );
}

export function* ringChecks(seeds: number[]): Generator<Check> {
  for (const [name, [given, chosen]] of Object.entries(BACKGROUNDS)) {
    if (!hasNetwork(name)) continue;
    const background = loadEdges(name);
    const all = SHAPES.flatMap(shape =>
      seeds.map(seed => ringOverlap(background, shape, shape.k, seed))
    );
    yield {name: `a ring in ${name}: F1`, value: mean(all), least: given};
    const value = mean(seeds.map(seed => ringOverlap(background, LARGE, 'auto', seed)));
    yield {name: `  4 × 25, 'auto'`, value, least: chosen};
  }
  if (hasNetwork('wiki-vote')) {
    const runs = seeds.map(seed => threeRingOverlaps(loadEdges('wiki-vote'), seed));
    const value = Math.min(
      ...THREE_RINGS.map((_, ring) => mean(runs.map(run => run[ring])))
    );
    yield {name: 'three rings in wiki-vote: F1 of the worst', value, least: 0.9};
  }
  for (const name of ['wiki-vote', 'bitcoin-otc', 'as-2013'].filter(name =>
    hasNetwork(name)
  )) {
    const edges = loadEdges(name);
    const results = [
      [bcs(edges, {partial: true})],
      [bcs(edges, {k: 4, partial: true})],
      bcs.parts(edges)
    ];
    const placed = results.map(parts => sum(parts.flatMap(({sizes}) => sizes)));
    yield {
      name: `no ring in ${name}: share with a block`,
      value: Math.max(...placed) / edges.order,
      most: 0.05
    };
  }
  const empty = Array.from({length: seeds.length * NULL_GRAPHS_A_SEED}, (_, i) => {
    const seed = seeds[0] * NULL_GRAPHS_A_SEED + i;
    const graph = {shape: 'cyclic', order: 1000, k: 4, degree: 6, noise: 1} as const;
    return +(
      bcs.parts(sparsePlanted({...graph, heavy: i % 2 === 1, seed}).edges).length === 0
    );
  });
  yield {name: 'random graphs: share with no part', value: mean(empty), least: 0.95};
}
