/**
 * Diagonal balancing (E. E. Osborne, 1960). D⁻¹AD has the eigenvalues of A, and they are
 * far less sensitive once each row is as long as its column.
 */
import {fromCoordinates} from '../sparse.js';
import type {Chain} from './types.js';

/** In the logarithm of a state's scale, as a root mean square over the states. */
const SETTLED = 1e-3;

/** Along a drifting walk plain steps only diffuse, so they grow to nearly twice as long. */
const LONGEST_STEP = 1.9;
const STEP_GROWTH = 0.05;

/** Sweeps end after so many entries, but there may always be a few. */
const MOST_VISITS = 5e7;
const FEW_SWEEPS = 20;

export function balance({moves, stays}: Chain): Chain {
  const {order, offsets, columns} = moves;
  const values = moves.values.slice();
  const entries = columns.map((_, entry) => entry);
  const {offsets: starts, columns: byColumn} = fromCoordinates(
    order,
    columns,
    entries,
    null
  );
  const sweeps = FEW_SWEEPS + MOST_VISITS / (values.length + order);

  for (let sweep = 0, change = Infinity; sweep < sweeps; sweep++) {
    if (change < order * SETTLED ** 2) break;
    const stride = Math.min(1 + STEP_GROWTH * sweep, LONGEST_STEP);
    change = 0;
    for (let i = 0; i < order; i++) {
      let [row, column] = [0, 0];
      for (let e = offsets[i]; e < offsets[i + 1]; e++) row += values[e] ** 2;
      for (let e = starts[i]; e < starts[i + 1]; e++) column += values[byColumn[e]] ** 2;
      const step = (stride * Math.log(column / row)) / 4;
      if (!Number.isFinite(step)) continue;
      const factor = Math.exp(step);
      for (let e = offsets[i]; e < offsets[i + 1]; e++) values[e] *= factor;
      for (let e = starts[i]; e < starts[i + 1]; e++) values[byColumn[e]] /= factor;
      change += step ** 2;
    }
  }
  return {moves: {...moves, values}, stays};
}
