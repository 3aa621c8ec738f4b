import type {Slices} from './order.js';
import type {Network} from '../prepare/network.js';
import {shorterWay} from '../steps.js';

/** Losing a fold of its edges moves a mean by this share of its standard error. */
const FOLD_SHIFT = 0.5;

/** Φ(z) is within 0.01 of the logistic function of this times z. */
const LOGISTIC_SCALE = 1.702;

/** How far the springs are from their mean length. */
function strain({order, out}: Network, {values, period}: Slices): number {
  const {offsets, columns} = out;
  let [total, squares] = [0, 0];
  for (let node = 0, e = 0; node < order; node++)
    for (; e < offsets[node + 1]; e++) {
      const length = shorterWay(values[columns[e]] - values[node], period);
      total += length;
      squares += length * length;
    }
  return Math.sqrt(Math.max(0, squares / columns.length - (total / columns.length) ** 2));
}

/** The chance that each node's level stays within its slice on another sample of the edges. */
export function sliceConfidence(network: Network, order: Slices): Float32Array {
  const {values, period, cuts, blocks} = order;
  const {out, into} = network;
  const borders = [period < Infinity ? 0 : -Infinity, ...cuts, period];
  const spread = FOLD_SHIFT * strain(network, order) || Number.EPSILON;
  return new Float32Array(values.length).map((_, node) => {
    const degree =
      out.offsets[node + 1] -
      out.offsets[node] +
      into.offsets[node + 1] -
      into.offsets[node];
    const sharpness = (LOGISTIC_SCALE * Math.sqrt(degree)) / spread;
    const below = (border: number): number =>
      1 / (1 + Math.exp(sharpness * (values[node] - border)));
    return below(borders[blocks[node] + 1]) - below(borders[blocks[node]]);
  });
}
