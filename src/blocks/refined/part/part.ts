/** Where the pattern lies: all over the graph, in a part of it, or nowhere. */
import {reusingMemory} from '../../../kernels/memory.js';
import type {Job} from '../../types.js';
import {describe, examine} from '../describe.js';
import type {Placed} from '../finish/solution.js';
import {spreadOf} from '../judge/merit.js';
import {beatsHierarchy, isClosedCycle} from '../rivalry.js';
import {createScope, type Scope} from '../scope.js';
import {isBeyondDoubt} from '../search/contest.js';
import {scopeAmong} from './among.js';
import {bestPart, PLAIN_ENOUGH, plainnessOf, type PartFit} from './outside.js';

export interface Found extends Placed {
  /** The fit that chose the nodes, unless the pattern lies all over. */
  part?: PartFit;
}

/** The pattern of all the nodes of a scope. A cycle has to describe them better than a hierarchy. */
export function allOver(scope: Scope): Found | null {
  const outcome = examine(scope);
  const hasRival = scope.pattern === 'cyclic' && scope.most > 2;
  if (hasRival && scope.network.dag) return null;
  if ('exact' in outcome) return {scope, outcome};
  if (!isClosedCycle(outcome)) return null;
  if (!hasRival) return {scope, outcome};
  const rival = createScope({...scope, pattern: 'acyclic', fixed: null});
  return beatsHierarchy(outcome, rival, describe(rival)) ? {scope, outcome} : null;
}

/** Where the pattern lies in `whole`, given the one that was found `everywhere`, if any. */
export function narrowToPart(
  job: Job,
  whole: Scope,
  everywhere: Found | null,
  depth = job.settings.maxParts
): Found | null {
  const {network, onStep} = whole;
  const outcome = everywhere?.outcome;
  // Nodes outside a pattern would have no clear block in it.
  if (
    outcome &&
    ('exact' in outcome || ('doubt' in outcome.best && isBeyondDoubt(outcome.best)))
  )
    return everywhere;
  const part = bestPart(job, whole);
  if (!part) return everywhere;
  const isInside = (node: number): boolean => part.blocks[node] < part.k - 1;
  function fillsTheRest(): boolean {
    const rest = scopeAmong(
      job,
      network.nodes.filter((_, node) => !isInside(node)),
      onStep
    );
    if (!rest) return false;
    const left = allOver(rest);
    return (
      left !== null && (depth === 0 || narrowToPart(job, rest, left, depth - 1) === left)
    );
  }

  // A pattern all over gives way to a part that explains more, or that is much plainer and
  // leaves nothing but other such parts behind.
  if (
    outcome &&
    part.merit < outcome.merit + 2 * spreadOf(network, outcome.merit) &&
    (outcome.merit >= PLAIN_ENOUGH * plainnessOf(part) || reusingMemory(fillsTheRest))
  )
    return everywhere;
  const scope = scopeAmong(
    job,
    network.nodes.filter((_, node) => isInside(node)),
    onStep
  );
  const inside = scope && allOver(scope);
  return inside ? {...inside, part} : everywhere;
}
