/** Every ring in a graph: the plainest is taken out, and the rest is searched again. */
import {reusingMemory} from '../../../kernels/memory.js';
import type {Job, Solution} from '../../types.js';
import {describe} from '../describe.js';
import {SIGNIFICANCE} from '../judge/significance.js';
import {toSolution} from '../finish/solution.js';
import {scopeAmong} from './among.js';
import {allOver, patternsIn, type Found} from './part.js';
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
  const ring = allOver(scope);
  return ring ? oneRing(job, ring) : found;
}

export function findRings(job: Job, onStep: () => void): Ring[] {
  const rings: Ring[] = [];
  let rest = new Int32Array(job.edges.order).map((_, node) => node);
  /** Adds the rings of the rest. Returns whether it was a cycle all over, which may hold more. */
  function search(): boolean {
    const whole = scopeAmong(job, rest, onStep);
    if (!whole) return false;
    for (const given of patternsIn(job, whole)) {
      const {part} = given;
      const found = part ? given : oneRing(job, given);
      // Exact blocks have not been tested yet.
      const {pValue} =
        part ??
        (found.description.merit < Infinity ? found.description : describe(found.scope));
      if (pValue > SIGNIFICANCE) break;
      const ring = {...toSolution(job, whole, found), pValue};
      rest = rest.filter(node => ring.blocks[node] < 0);
      if (rings.push(ring) === job.settings.maxParts) break;
      if (!part) return true;
    }
    return false;
  }
  while (reusingMemory(search));
  return rings.sort((a, b) => a.pValue - b.pValue);
}
