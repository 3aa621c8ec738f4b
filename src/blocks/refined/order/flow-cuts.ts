import {toPartition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import {bestStretches, cutAt, evenCuts} from './slices.js';

const PLACES_TO_CUT = 128;

/** The k − 1 cuts of the levels that leave the least weight within the slices. */
export function cutsAcrossFlow(
  network: Network,
  levels: Float64Array,
  k: number
): number[] {
  const places = evenCuts(levels, PLACES_TO_CUT);
  const {weight} = toPartition(network, cutAt(levels, places), PLACES_TO_CUT);
  // within[from][to] is the weight among the thin slices from `from` to before `to`.
  const within = Array.from({length: PLACES_TO_CUT}, (_, from) => {
    const totals = new Float64Array(PLACES_TO_CUT + 1);
    for (let last = from; last < PLACES_TO_CUT; last++) {
      totals[last + 1] = totals[last] + weight[last * (PLACES_TO_CUT + 1)];
      for (let other = from; other < last; other++)
        totals[last + 1] +=
          weight[other * PLACES_TO_CUT + last] + weight[last * PLACES_TO_CUT + other];
    }
    return totals;
  });
  const {starts} = bestStretches(PLACES_TO_CUT, k, (from, to) => -within[from][to])[k];
  return starts.map(start => places[start - 1]);
}
