/** Every ring in a graph: the plainest is taken out, and the rest is searched again. */
import {reusingMemory} from '../../../kernels/memory.js';
import type {Job, Solution} from '../../types.js';
import {describe} from '../describe.js';
import {SIGNIFICANCE} from '../judge/significance.js';
import {toSolution} from '../finish/solution.js';
import {scopeAmong} from './among.js';
import {allOver, narrowToPart, type Found} from './part.js';
import {loosePiece} from './piece.js';

export interface Ring extends Solution {
  pValue: number;
}

/** A cycle all over a network may be several rings side by side. This is one of them. */
function oneRing(job: Job, found: Found): Found {
  const {network, onStep} = found.scope;
  const piece = loosePiece(network, found.description, null);
  const members = network.nodes.filter((_, node) => piece?.has(node));
  const scope = piece && scopeAmong(job, members, onStep);
  const ring = scope && allOver(scope);
  return ring ? oneRing(job, ring) : found;
}

export function findRings(job: Job, onStep: () => void): Ring[] {
  const rings: Ring[] = [];
  let rest = new Int32Array(job.edges.order).map((_, node) => node);
  // Once a ring has been found against a background, that background is no cycle.
  let mayFill = true;
  function next(): Ring | null {
    const whole = scopeAmong(job, rest, onStep);
    const narrowed = whole && narrowToPart(job, whole, mayFill ? allOver(whole) : null);
    if (!narrowed) return null;
    const {part} = narrowed;
    const found = part ? narrowed : oneRing(job, narrowed);
    // Exact blocks have not been tested yet.
    const {pValue} =
      part ??
      (found.description.merit < Infinity ? found.description : describe(found.scope));
    mayFill = !part;
    return {...toSolution(job, whole, found), pValue};
  }
  while (rings.length < job.settings.maxParts) {
    const ring = reusingMemory(next);
    if (!ring || ring.pValue > SIGNIFICANCE) break;
    rings.push(ring);
    rest = rest.filter(node => ring.blocks[node] < 0);
  }
  return rings.sort((a, b) => a.pValue - b.pValue);
}
