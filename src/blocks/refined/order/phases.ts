import {multiply} from '../../../linalg/sparse.js';
import {columnOf, forEachTile, rowOf} from '../../../linalg/tiles.js';
import {addScaled, dot, norm, sampleOf, scale, sum} from '../../../linalg/vector.js';
import {createRandom, DEFAULT_SEED} from '../../../random.js';
import type {Mode} from '../modes/sectors.js';
import type {Blocks} from '../partition.js';
import type {Setting} from '../prepare/network.js';
import {stepTable} from '../steps.js';
import type {Order} from './order.js';
import {centred, relax} from './springs.js';

/**
 * Places on a circle of length k. The blocks say which way round each edge goes, and so
 * how the springs are wound. The nodes then settle, or `inOneStep` take one step towards that.
 */
export function phases(setting: Setting, {k, blocks}: Blocks, inOneStep = false): Order {
  const {order, tiles, activity} = setting.network;
  const steps = stepTable({pattern: 'cyclic', k});
  const [force, surplus] = [new Float64Array(order), new Float64Array(order)];
  const flow = new Float64Array(k * k);
  // Half way round could be either way, so such an edge is left as it lies.
  const pulls = steps.map(step => +(2 * step < k));
  const {entries, values: weights} = tiles;
  forEachTile(tiles, (first, end, top, left) => {
    for (let e = first; e < end; e++) {
      const source = top + rowOf(entries[e]);
      const target = left + columnOf(entries[e]);
      const cell = blocks[source] * k + blocks[target];
      const weight = pulls[cell] * weights[e];
      flow[cell] += weight;
      force[source] += weight * steps[cell];
      force[target] -= weight * steps[cell];
      surplus[source] -= weight;
      surplus[target] += weight;
    }
  });
  // Each spring is at rest when it spans the mean step.
  const rest = dot(flow, steps) / sum(flow) || 0;
  addScaled(force, rest, surplus);
  const pins =
    setting.fixed && Float64Array.from(setting.fixed, block => (block < 0 ? NaN : 0));
  const {values, converged} = inOneStep
    ? {values: force.map((pull, node) => pull / (2 * activity[node])), converged: true}
    : relax(setting, {pins, force});
  for (let node = 0; node < order; node++) {
    const place = blocks[node] + 0.5 + values[node];
    values[node] = place - k * Math.floor(place / k);
  }
  return {values, converged, rest, period: k};
}

/** From 0 to 1: how well the blocks keep in phase with the order. */
export function coherence({values, period}: Order, {k, blocks}: Blocks): number {
  const angles = values.map((place, i) => 2 * Math.PI * (place / period - blocks[i] / k));
  const sample = sampleOf(angles);
  return Math.hypot(sum(sample.map(Math.cos)), sum(sample.map(Math.sin))) / sample.length;
}

const ROTATION_STEPS = 8;

/** The eigenvalue of a cycle of ten steps. Shorter ones show in the walk. */
const SLOW = 3;

/**
 * The leading eigenvector of L⁺(W − Wᵀ), with L the springs' matrix: the rotation that turns
 * furthest before it blurs. Twice round has half the eigenvalue, however long the cycle is.
 */
export function slowRotation(setting: Setting): Mode | undefined {
  const {out, into, forest, tileUnit} = setting.network;
  const random = createRandom(DEFAULT_SEED);
  const [force, received] = [0, 1].map(() => new Float64Array(out.order));
  let [re, im]: Float64Array[] = [force, force.map(() => random() - 0.5)];
  let size = 0;
  for (let step = 0; step < ROTATION_STEPS; step++) {
    multiply(out, (re = im), force);
    multiply(into, re, received);
    addScaled(force, -1, received);
    im = relax(setting, {force: centred(force, forest)}).values;
    size = norm(im);
    scale(im, 1 / (size || 1));
  }
  // Each step turns the vector a quarter back.
  return size * tileUnit > SLOW ? {re: im, im: re} : undefined;
}
