/** Every ring in a graph: the plainest is taken out, and the rest is searched again. */
import {reusingMemory} from '../../../kernels/memory.js';
import type {Job, Solution} from '../../types.js';
import {describe} from '../describe.js';
import {SIGNIFICANCE} from '../judge/significance.js';
import type {Scope} from '../scope.js';
import {toSolution} from '../finish/solution.js';
import {scopeAmong} from './among.js';
import {plainnessOf} from './outside.js';
import {allOver, narrowToPart, type Found} from './part.js';
import {loosePiece} from './piece.js';

export interface Ring extends Solution {
  pValue: number;
}

/** A cycle all over a network may be several rings side by side. This is one of them. */
function oneRing(job: Job, found: Found): Found {
  const {
    scope: {network, onStep},
    outcome
  } = found;
  const piece = loosePiece(network, 'exact' in outcome ? outcome.exact : outcome.best);
  const scope =
    piece &&
    scopeAmong(
      job,
      network.nodes.filter((_, i) => piece.has(i)),
      onStep
    );
  const ring = scope && allOver(scope);
  return ring ? oneRing(job, ring) : found;
}

function nextRing(
  job: Job,
  whole: Scope,
  mayFill: boolean
): {ring: Ring; plainness: number; fills: boolean} | null {
  const everywhere = mayFill ? allOver(whole) : null;
  const narrowed = narrowToPart(job, whole, everywhere);
  if (!narrowed) return null;
  const found = narrowed.part ? narrowed : oneRing(job, narrowed);
  const {scope, outcome, part} = found;
  const {pValue, merit} = part ?? ('exact' in outcome ? describe(scope) : outcome);
  const ring: Ring = {...toSolution(job, whole, found), pValue};
  return {ring, plainness: part ? plainnessOf(part) : merit, fills: !part};
}

export function findRings(job: Job, onStep: () => void): Ring[] {
  const found: {ring: Ring; plainness: number}[] = [];
  let rest = new Int32Array(job.edges.order).map((_, node) => node);
  // Once a ring has been found against a background, that background is no cycle.
  for (let mayFill = true; found.length < job.settings.maxParts;) {
    const next = reusingMemory(() => {
      const whole = scopeAmong(job, rest, onStep);
      return whole && nextRing(job, whole, mayFill);
    });
    if (!next || next.ring.pValue > SIGNIFICANCE) break;
    found.push(next);
    mayFill = next.fills;
    rest = rest.filter(node => next.ring.blocks[node] < 0);
  }
  return found.sort((a, b) => b.plainness - a.plainness).map(({ring}) => ring);
}
