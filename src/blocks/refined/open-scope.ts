/** Makes a graph, or some of its nodes, ready for a search. */
import {createRandom} from '../../random.js';
import type {EdgeArrays, Job} from '../types.js';
import {walkBytes} from '../walk.js';
import {evenOutCrossGroups} from './cross-groups/cross-groups.js';
import {beliefBytes} from './fit/beliefs.js';
import {buildNetwork} from './prepare/network.js';
import {createScope, type Scope} from './scope.js';
import {mostModes} from './starts/modes.js';

/** `fewest` is where `k: 'auto'` starts. There is memory for `stretch` times the largest k. */
export function openScope(
  {pattern, edges, settings, fixed}: Omit<Job, 'caller'>,
  fewest: number,
  onStep: () => void,
  stretch = 1
): Scope {
  const limit = settings.k === 'auto' ? settings.maxK : settings.k;
  // `partial` adds a block for the nodes outside.
  const spareBytes = Math.max(
    walkBytes(edges.order, mostModes(stretch * limit)),
    beliefBytes(edges.order, stretch * limit + 1)
  );
  const network = buildNetwork(edges, {
    spareBytes,
    keepReciprocal: pattern === 'cyclic' && limit === 2,
    onStep
  });
  if (pattern === 'acyclic')
    evenOutCrossGroups(network, createRandom(settings.seed), onStep);
  // Fixed nodes may name any of the blocks, however few nodes have edges.
  const most = fixed ? limit : Math.min(limit, network.order);
  return createScope({
    network,
    pattern,
    least: settings.k === 'auto' ? Math.min(fewest, most) : most,
    most,
    fixed: fixed ? Int16Array.from(network.nodes, node => fixed[node]) : null,
    settings,
    onStep
  });
}

/** The edges among `members`, whose places in that list are their new indices. */
export function edgesAmong({network}: Scope, members: Int32Array): EdgeArrays {
  const {offsets, columns, values} = network.out;
  const placeOf = new Int32Array(network.order).fill(-1);
  members.forEach((node, place) => (placeOf[node] = place));
  const [sources, targets, weights]: number[][] = [[], [], []];
  members.forEach((node, place) => {
    for (let e = offsets[node]; e < offsets[node + 1]; e++) {
      if (placeOf[columns[e]] < 0) continue;
      sources.push(place);
      targets.push(placeOf[columns[e]]);
      weights.push(values[e]);
    }
  });
  return {order: members.length, sources, targets, weights};
}
