import type {Complex} from '../linalg/complex.js';
import {leadingEigenvalues} from '../linalg/eigenvalues/leading-eigenvalues.js';
import type {Chain, Goal} from '../linalg/eigenvalues/types.js';
import {fromCoordinates, simplify} from '../linalg/sparse.js';
import type {EdgeArrays} from './types.js';
import {walkEigenvalues} from './walk.js';

/** P_a. Its sinks lead to every node by way of the chain's hub. */
function transitionChain({order, sources, targets, weights}: EdgeArrays): Chain {
  const {length} = sources;
  const degrees = new Float64Array(order);
  for (let e = 0; e < length; e++) degrees[sources[e]] += weights ? weights[e] : 1;
  const chance = (e: number): number =>
    (weights ? weights[e] : 1) / degrees[sources[e]] || 0;
  const stays = new Float64Array(order);
  for (let e = 0; e < length; e++)
    if (sources[e] === targets[e]) stays[sources[e]] += chance(e);

  const nodes = new Int32Array(order).map((_, node) => node);
  const sinks = nodes.filter(node => degrees[node] === 0);
  const jumps = length + sinks.length;
  const size = sinks.length > 0 ? jumps + order : length;
  const [rows, columns] = [new Int32Array(size), new Int32Array(size)];
  rows.fill(order).set(sources);
  columns.fill(order).set(targets);
  rows.set(sinks, length);
  columns.set(nodes.subarray(0, size - jumps), jumps);
  const moves = fromCoordinates<Float64Array>(order + +(size > length), rows, columns, {
    values: new Float64Array(size),
    at: e => (e < length ? chance(e) : e < jumps ? 1 : 1 / order)
  });
  return {moves: simplify(moves), stays};
}

/**
 * The eigenvalues of largest modulus of the paper's transition matrix P_a, 1 included.
 * There are fewer than `count` if the next cannot be had to the tolerance.
 */
export function transitionEigenvalues(edges: EdgeArrays, goal: Goal): Complex[] {
  const others = leadingEigenvalues(transitionChain(edges), goal).slice(1);
  return walkEigenvalues(
    others.map(value => ({value})),
    goal.count
  );
}
