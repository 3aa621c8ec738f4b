import type {Job} from '../../types.js';
import {hasLink} from '../../usable-edges.js';
import {FEWEST_BLOCKS, type Scope} from '../scope.js';
import {openScope} from '../weighting.js';

/** The search among some nodes of the given graph. Its network's `nodes` are that graph's. */
export function scopeAmong(
  job: Job,
  members: Int32Array,
  onStep: () => void
): Scope | null {
  const {pattern, edges: all, fixed} = job;
  const placeOf = new Int32Array(all.order).fill(-1);
  members.forEach((node, place) => (placeOf[node] = place));
  const [sources, targets, weights]: number[][] = [[], [], []];
  for (let e = 0; e < all.sources.length; e++) {
    if (placeOf[all.sources[e]] < 0 || placeOf[all.targets[e]] < 0) continue;
    sources.push(placeOf[all.sources[e]]);
    targets.push(placeOf[all.targets[e]]);
    weights.push(all.weights?.[e] ?? 1);
  }
  const edges = {order: members.length, sources, targets, weights};
  if (!hasLink(edges)) return null;
  const among = {
    ...job,
    edges,
    fixed: fixed && Int16Array.from(members, node => fixed[node])
  };
  const scope = openScope(among, FEWEST_BLOCKS[pattern], onStep);
  const {nodes} = scope.network;
  nodes.set(nodes.map(place => members[place]));
  return scope;
}
