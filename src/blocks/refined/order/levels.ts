/**
 * A continuous place for each node, as if every edge were a spring that holds its target
 * a step ahead of its source. The solution is unique, so no seed can change it.
 */
import {conjugateGradient} from '../../../linalg/conjugate-gradient.js';
import {addProduct, forEachTile} from '../../../linalg/tiles.js';
import {addScaled} from '../../../linalg/vector.js';
import type {Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import {stepTable} from '../steps.js';

export interface Levels {
  values: Float64Array;
  converged: boolean;
}

/** α, the pull toward 0 that centres each component. The tiles' mean degree is 1 each way. */
const ANCHOR = 2e-4;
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

/** Solves (D_in + D_out + αI − W − Wᵀ)x = force. The default force is d_in − d_out. */
function relax(network: Network, onStep: () => void, force?: Float64Array): Levels {
  const {order, tiles, workspace} = network;
  const [sent, received] = degrees(network);
  const diagonal = sent.map((weight, node) => weight + received[node] + ANCHOR);
  addScaled(received, -1, sent);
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
    conjugateGradient(apply, diagonal, force ?? received, options)
  );
  return {values: x, converged};
}

/** Places along a hierarchy, in which an edge spans about 1. */
export function heights(network: Network, onStep: () => void): Levels {
  return relax(network, onStep);
}

/**
 * Places on a circle of length k. The blocks say which way round each edge goes, and so
 * how the springs are wound; they leave the nodes free to move along it.
 */
export function phases(
  network: Network,
  {k, blocks}: Pick<Partition, 'k' | 'blocks'>,
  onStep: () => void
): Levels {
  const {order, tiles} = network;
  const steps = stepTable({pattern: 'cyclic', k});
  const [force, surplus] = [new Float64Array(order), new Float64Array(order)];
  let travelled = 0;
  let total = 0;
  forEachTile(tiles, (e, source, target) => {
    const step = steps[blocks[source] * k + blocks[target]];
    // Half way round could be either way, so such an edge is left as it lies.
    const weight = 2 * step < k ? tiles.values[e] : 0;
    force[source] += weight * step;
    force[target] -= weight * step;
    surplus[source] -= weight;
    surplus[target] += weight;
    travelled += weight * step;
    total += weight;
  });
  // Each spring is at rest when it spans the mean step.
  addScaled(force, travelled / total || 0, surplus);
  const {values, converged} = relax(network, onStep, force);
  for (let node = 0; node < order; node++) values[node] += blocks[node] + 0.5;
  return {values, converged};
}

export function wrapped(values: Float64Array, length: number): Float64Array {
  return values.map(place => place - length * Math.floor(place / length));
}
