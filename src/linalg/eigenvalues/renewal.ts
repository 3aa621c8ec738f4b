/**
 * Where every cycle passes the hub, as in a DAG whose sinks restart the walk, only the
 * time until the next restart matters. A chain on those times has the same eigenvalues,
 * less the many zeros that rounding would scatter.
 */
import {fromCoordinates} from '../sparse.js';
import {dot} from '../vector.js';
import {forEachMove, hasHub, splitOffHub} from './entries.js';
import type {Chain} from './types.js';

/** Close to underflow, a state would seem to be out of reach when it is not. */
const SMALLEST_CHANCE = 1e-250;

/** The chance of each number of steps from the hub to its door, if that is bounded. */
function waitingTimes(chain: Chain, longest: number): number[] | null {
  const {length} = chain.stays;
  const {toHub, fromHub} = splitOffHub(chain);
  const chances: number[] = [];
  // The hub leads everywhere, so without cycles each step reaches fewer states.
  for (let mass = fromHub, before = Infinity; chances.length <= longest;) {
    const reached = mass.filter(chance => chance > 0);
    if (reached.length === 0) return chances;
    if (reached.length >= before || reached.some(chance => chance < SMALLEST_CHANCE))
      break;
    before = reached.length;
    chances.push(dot(mass, toHub));
    const next = new Float64Array(length);
    forEachMove(chain, (row, column, value) => {
      if (row < length && column < length) next[column] += mass[row] * value;
    });
    mass = next;
  }
  return null;
}

/** The chain that counts down to the hub; `null` if there is none of `longest` states. */
export function asRenewal(chain: Chain, longest: number): Chain | null {
  if (!hasHub(chain) || chain.stays.some(chance => chance > 0)) return null;
  const chances = waitingTimes(chain, longest);
  if (!chances) return null;
  const hub = chances.length;
  const times = [...chances.keys()];
  const moves = fromCoordinates<Float64Array>(
    hub + 1,
    [...times.map(() => hub), ...times],
    [...times, hub, ...times.slice(0, -1)],
    {values: new Float64Array(2 * hub), at: entry => chances[entry] ?? 1}
  );
  return {moves, stays: new Float64Array(hub)};
}
