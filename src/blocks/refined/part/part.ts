/** Where the pattern lies: all over the graph, in a part of it, or nowhere. */
import {reusingMemory} from '../../../kernels/memory.js';
import type {Job} from '../../types.js';
import {describe, examine} from '../describe.js';
import type {Placed} from '../finish/solution.js';
import {spreadOf} from '../judge/merit.js';
import {beatsHierarchy, isClosedCycle} from '../rivalry.js';
import {createScope, type Scope} from '../scope.js';
import {scopeAmong} from './among.js';
import {bestPart, PLAIN_ENOUGH, plainnessOf, type PartFit} from './outside.js';

export interface Found extends Placed {
  /** The fit that chose the nodes, unless the pattern lies all over. */
  part?: PartFit;
}

/** The pattern of all the nodes of a scope. A cycle has to describe them better than a hierarchy. */
export function allOver(scope: Scope): Found | null {
  const hasRival = scope.pattern === 'cyclic' && scope.most > 2;
  if (hasRival && scope.network.dag) return null;
  const description = examine(scope);
  if (!isClosedCycle(description)) return null;
  const rival = createScope({...scope, pattern: 'acyclic', fixed: null});
  return !hasRival || beatsHierarchy(description, rival, describe(rival))
    ? {scope, description}
    : null;
}

/** Where the pattern lies in `whole`, given the one that was found `everywhere`, if any. */
export function narrowToPart(
  job: Job,
  whole: Scope,
  everywhere: Found | null,
  depth = job.settings.maxParts
): Found | null {
  const {network, onStep} = whole;
  const all = everywhere?.description;
  // Nodes outside a pattern would have no clear block in it.
  if (all?.isSure) return everywhere;
  const part = bestPart(job, whole);
  if (!part) return everywhere;
  const among = (isInside: boolean): Scope | null => {
    const nodes = network.nodes.filter(
      (_, i) => part.blocks[i] < part.k - 1 === isInside
    );
    return scopeAmong(job, nodes, onStep);
  };
  function fillsTheRest(): boolean {
    const rest = among(false);
    if (!rest) return false;
    const left = allOver(rest);
    return (
      left !== null && (depth === 0 || narrowToPart(job, rest, left, depth - 1) === left)
    );
  }

  // A pattern all over gives way to a part that explains more, or that is much plainer and
  // leaves nothing but other such parts behind.
  if (
    all &&
    part.merit < all.merit + 2 * spreadOf(network, all.merit) &&
    (all.merit >= PLAIN_ENOUGH * plainnessOf(part) || reusingMemory(fillsTheRest))
  )
    return everywhere;
  const scope = among(true);
  const inside = scope && allOver(scope);
  return inside ? {...inside, part} : everywhere;
}
