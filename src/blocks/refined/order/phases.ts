import {columnOf, forEachTile, rowOf} from '../../../linalg/tiles.js';
import {addScaled, dot, sum} from '../../../linalg/vector.js';
import type {Blocks} from '../partition.js';
import type {Setting} from '../prepare/network.js';
import {stepTable} from '../steps.js';
import type {Order} from './order.js';
import {relax} from './springs.js';

/**
 * Places on a circle of length k. The blocks say which way round each edge goes, and so
 * how the springs are wound; they leave the nodes free to move along it.
 */
export function phases(setting: Setting, {k, blocks}: Blocks): Order {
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
  const rest = dot(flow, steps) / sum(flow) || 0;
  addScaled(force, rest, surplus);
  const pins =
    setting.fixed && Float64Array.from(setting.fixed, block => (block < 0 ? NaN : 0));
  const {values, converged} = relax(setting, {pins, force});
  for (let node = 0; node < order; node++) {
    const place = blocks[node] + 0.5 + values[node];
    values[node] = place - k * Math.floor(place / k);
  }
  return {values, converged, rest, period: k};
}
