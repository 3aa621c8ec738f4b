import {createRandom, type Random} from '../random.js';

/** Every pair of a source and a target. A node listed twice has twice the chances. */
export interface Area {
  sources: Int32Array;
  targets: Int32Array;
}

/** An area in which each pair becomes an edge with the same probability. */
export interface Region extends Area {
  probability: number;
}

export interface SampledEdges {
  order: number;
  sources: Int32Array;
  targets: Int32Array;
}

/**
 * A graph, its noise and the method run on them often get the same seed. Each use has
 * a stream of its own, or the noise would repeat the planted blocks.
 */
export function randomStream(seed: number, use: 'graph' | 'noise'): Random {
  const word = Math.floor(createRandom(seed)() * 2 ** 32);
  return createRandom(word + (use === 'graph' ? 1 : 2) * 2 ** 40);
}

export function expectedSize(regions: Region[]): number {
  return regions.reduce(
    (sum, {sources, targets, probability}) =>
      sum + sources.length * targets.length * probability,
    0
  );
}

/** Jumps from hit to hit (Batagelj and Brandes), so the cost is that of the edges. */
function forEachHit(
  {sources, targets, probability}: Region,
  random: Random,
  visit: (source: number, target: number) => void
): void {
  if (probability === 0) return;
  const pairs = sources.length * targets.length;
  const logMiss = Math.log1p(-probability);
  const gap = (): number => Math.floor(Math.log(1 - random()) / logMiss);
  for (let pair = gap(); pair < pairs; pair += 1 + gap()) {
    const row = Math.floor(pair / targets.length);
    visit(sources[row], targets[pair - row * targets.length]);
  }
}

function doubled(values: Int32Array): Int32Array {
  const longer = new Int32Array(2 * values.length);
  longer.set(values);
  return longer;
}

/**
 * Draws the union of the regions as a simple graph: no loops, no repeated pairs, and
 * edges in random order. Time and memory are linear in nodes, regions and edges.
 */
export function sampleEdges(
  order: number,
  regions: Region[],
  random: Random
): SampledEdges {
  // The hits of each source form a linked list, in which repeats are cheap to find.
  const capacity = Math.ceil(1.01 * expectedSize(regions)) + 64;
  const latestHit = new Int32Array(order).fill(-1);
  let earlierHit: Int32Array = new Int32Array(capacity);
  let hitTarget: Int32Array = new Int32Array(capacity);
  let hits = 0;
  for (const region of regions)
    forEachHit(region, random, (source, target) => {
      if (source === target) return;
      if (hits === hitTarget.length) {
        earlierHit = doubled(earlierHit);
        hitTarget = doubled(hitTarget);
      }
      hitTarget[hits] = target;
      earlierHit[hits] = latestHit[source];
      latestHit[source] = hits++;
    });

  const sources = new Int32Array(hits);
  const targets = new Int32Array(hits);
  const linkedFrom = new Int32Array(order).fill(-1);
  let size = 0;
  for (let source = 0; source < order; source++)
    for (let hit = latestHit[source]; hit >= 0; hit = earlierHit[hit]) {
      const target = hitTarget[hit];
      if (linkedFrom[target] === source) continue;
      linkedFrom[target] = source;
      const slot = Math.floor(random() * (size + 1));
      sources[size] = sources[slot];
      targets[size++] = targets[slot];
      sources[slot] = source;
      targets[slot] = target;
    }
  return {order, sources: sources.subarray(0, size), targets: targets.subarray(0, size)};
}
