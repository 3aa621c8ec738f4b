import {conjugateGradient} from '../../../linalg/conjugate-gradient.js';

import {rowSums} from '../../../linalg/sparse.js';
import {addProduct, rowsToTiles} from '../../../linalg/tiles.js';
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
  const {order, out, into, totalWeight, workspace} = network;
  const anchor = (ANCHOR * 2 * totalWeight) / order;
  const diagonal = rowSums(out);
  const surplus = rowSums(into);
  for (let node = 0; node < order; node++) {
    const sent = diagonal[node];
    diagonal[node] += surplus[node] + anchor;
    surplus[node] -= sent;
  }

  return workspace.borrow(() => {
    const tiles = rowsToTiles(out, workspace);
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
    return conjugateGradient(apply, diagonal, surplus, options).x;
  });
}
