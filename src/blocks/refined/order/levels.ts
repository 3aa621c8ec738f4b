/**
 * A continuous place for each node, as if every edge were a spring that holds its target
 * a step ahead of its source. The solution is unique, so no seed can change it.
 */
import {conjugateGradient} from '../../../linalg/conjugate-gradient.js';
import {addProduct, columnOf, forEachTile, rowOf} from '../../../linalg/tiles.js';
import {addScaled, dot, sum} from '../../../linalg/vector.js';
import type {Setting} from '../fit/beliefs.js';
import type {Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import {stepTable} from '../steps.js';

export interface Levels {
  values: Float64Array;
  converged: boolean;
}

/** α, the pull toward 0 that centres each component. The tiles' mean degree is 1 each way. */
const ANCHOR = 2e-4;

/** A pin is this many times as stiff as all of its node's edges. */
const PIN = 10;

const TOLERANCE = 1e-3;
const MAX_ITERATIONS = 500;

/** The weight that each node sends, and that it receives. */
function degrees({order, tiles, workspace}: Network): Float64Array[] {
  return workspace.borrow(() => {
    const ones = workspace.allocate(Float64Array, order).fill(1);
    const totals = workspace.allocate(Float64Array, order);
    return [false, true].map(transposed => {
      addProduct(tiles, transposed, ones, totals.fill(0));
      return totals.slice();
    });
  });
}

/** For each node, the value that it is tied to, or NaN. */
export type Pins = Float64Array | null;

/** Solves (D_in + D_out + αI − W − Wᵀ)x = force. The default force is d_in − d_out. */
function relax({network, onStep}: Setting, pins: Pins, given?: Float64Array): Levels {
  const {order, tiles, workspace} = network;
  const [sent, received] = degrees(network);
  const diagonal = new Float64Array(order);
  const force = given ?? received;
  for (let node = 0; node < order; node++) {
    diagonal[node] = sent[node] + received[node] + ANCHOR;
    if (!given) force[node] -= sent[node];
    if (!pins || Number.isNaN(pins[node])) continue;
    force[node] += PIN * diagonal[node] * pins[node];
    diagonal[node] *= 1 + PIN;
  }
  function apply(x: Float64Array, y: Float64Array): void {
    addProduct(tiles, false, x, y.fill(0));
    addProduct(tiles, true, x, y);
    for (let i = 0; i < order; i++) y[i] = diagonal[i] * x[i] - y[i];
  }
  const options = {
    tolerance: TOLERANCE,
    maxIterations: MAX_ITERATIONS,
    workspace,
    onStep
  };
  const {x, converged} = workspace.borrow(() =>
    conjugateGradient(apply, diagonal, force, options)
  );
  return {values: x, converged};
}

/** Places along a hierarchy, in which an edge spans about 1. */
export function heights(setting: Setting, pins: Pins = null): Levels {
  return relax(setting, pins);
}

/**
 * Places on a circle of length k. The blocks say which way round each edge goes, and so
 * how the springs are wound; they leave the nodes free to move along it.
 */
export function phases(
  setting: Setting,
  {k, blocks}: Pick<Partition, 'k' | 'blocks'>
): Levels {
  const {order, tiles} = setting.network;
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
  addScaled(force, dot(flow, steps) / sum(flow) || 0, surplus);
  const pins =
    setting.fixed && Float64Array.from(setting.fixed, block => (block < 0 ? NaN : 0));
  const {values, converged} = relax(setting, pins, force);
  for (let node = 0; node < order; node++) {
    const place = blocks[node] + 0.5 + values[node];
    values[node] = place - k * Math.floor(place / k);
  }
  return {values, converged};
}
