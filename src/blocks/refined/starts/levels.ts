import {conjugateGradient} from '../../../linalg/conjugate-gradient.js';
import {multiply, rowSums} from '../../../linalg/sparse.js';
import type {Network} from '../network.js';

/** The pull toward 0, as a share of the mean degree. It centres each component. */
const ANCHOR = 0.005;
const TOLERANCE = 0.01;
const MAX_ITERATIONS = 60;

/**
 * A height for each node, as if every edge were a spring that holds its target one above
 * its source: (D_in + D_out + αI − W − Wᵀ)s = d_in − d_out.
 */
export function springLevels(network: Network, onStep: () => void): Float64Array {
  const {order, out, into, totalWeight} = network;
  const [sent, received] = [rowSums(out), rowSums(into)];
  const anchor = (ANCHOR * 2 * totalWeight) / order;
  const diagonal = sent.map((weight, node) => weight + received[node] + anchor);
  const surplus = sent.map((weight, node) => received[node] - weight);
  const fromBelow = new Float64Array(order);

  function apply(x: Float64Array, y: Float64Array): void {
    multiply(out, x, y);
    multiply(into, x, fromBelow);
    for (let i = 0; i < order; i++) y[i] = diagonal[i] * x[i] - y[i] - fromBelow[i];
  }
  const options = {tolerance: TOLERANCE, maxIterations: MAX_ITERATIONS, onStep};
  return conjugateGradient(apply, diagonal, surplus, options).x;
}
