import {toPartition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import {bestStretches, cutAt, evenCuts, RESOLUTION} from './slices.js';

/** The k − 1 cuts of the levels that leave the least weight within the slices. */
export function cutsAcrossFlow(
  network: Network,
  levels: Float64Array,
  k: number
): number[] {
  const count = Math.min(1 / RESOLUTION, network.order);
  const places = evenCuts(levels, count);
  const {weight} = toPartition(network, cutAt(levels, places), count);
  // within[from][to] is the weight among the thin slices from `from` to before `to`.
  const within = Array.from({length: count}, (_, from) => {
    const totals = new Float64Array(count + 1);
    for (let last = from; last < count; last++) {
      totals[last + 1] = totals[last] + weight[last * (count + 1)];
      for (let other = from; other < last; other++)
        totals[last + 1] += weight[other * count + last] + weight[last * count + other];
    }
    return totals;
  });
  for (const starts of bestStretches(count, (from, to) => -within[from][to]))
    if (starts.length === Math.min(k, count) - 1)
      return starts.map(start => places[start - 1]);
  return [];
}
