import {sum} from '../../../linalg/vector.js';
import type {Partition} from '../partition.js';

/** In a hierarchy next to none of the way gained is lost again; round a cycle, all of it. */
const MOST_RETURNED = 1 / 3;

/** Whether the flow through these tiers comes back. Noise cancels within each length of step. */
export function flowReturns({k, weight}: Partition): boolean {
  const gained = new Float64Array(k);
  weight.forEach((flow, cell) => {
    const step = (cell % k) - Math.floor(cell / k);
    gained[Math.abs(step)] += step * flow;
  });
  const [forward, back] = [1, -1].map(way =>
    sum(gained.map(total => Math.max(0, way * total)))
  );
  return back > MOST_RETURNED * forward;
}
