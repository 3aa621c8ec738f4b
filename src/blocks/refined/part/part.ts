/** Where the pattern lies: all over the graph, in parts of it, or nowhere. */
import {reusingMemory} from '../../../kernels/memory.js';
import {DEFAULT_MAX_PARTS} from '../../settings.js';
import type {Job} from '../../types.js';
import {examine} from '../describe.js';
import type {Description} from '../description.js';
import type {Placed} from '../finish/solution.js';
import {spreadOf} from '../judge/merit.js';
import {isClosedCycle, losesToHierarchy} from '../rivalry.js';
import type {Scope} from '../scope.js';
import {scopeAmong} from './among.js';
import {bestPart, PLAIN_ENOUGH, plainnessOf, type PartFit} from './outside.js';

/** A fit with the nodes of the given graph that it was fitted to. */
type Part = PartFit & {nodes: Int32Array};

export interface Found extends Placed {
  /** The fit that chose the nodes, unless the pattern lies all over. */
  part?: Part;
}

/** The pattern of all the nodes of a scope. A cycle has to describe them better than a hierarchy. */
export function allOver(scope: Scope | null): Found | null {
  if (!scope) return null;
  const hasRival = scope.pattern === 'cyclic' && scope.most > 2;
  if (hasRival && scope.network.dag) return null;
  const description = examine(scope);
  if (!isClosedCycle(description)) return null;
  return hasRival && losesToHierarchy(description, scope) ? null : {scope, description};
}

/** The pattern all over a network; or else its parts, each taken out before the next is sought. */
export function* patternsIn(job: Job, whole: Scope): Generator<Found> {
  const {network, onStep} = whole;
  function among({nodes, blocks, k}: Part, isInside: boolean): Scope | null {
    const members = nodes.filter((_, i) => blocks[i] < k - 1 === isInside);
    return scopeAmong(job, members, onStep);
  }
  function partAfter(before?: Part | null): Part | null {
    const rest = before ? among(before, false) : whole;
    const fit = rest && bestPart(job, rest);
    return fit ? {...fit, nodes: rest.network.nodes} : null;
  }
  const parts: (Part | null)[] = [];
  function partAt(place: number): Part | null {
    if (place === parts.length) parts.push(reusingMemory(() => partAfter(parts.at(-1))));
    return parts[place];
  }

  /** To a part that explains more, or to much plainer ones that leave no pattern behind. */
  function givesWay({merit, isSure}: Description): boolean {
    // Nodes outside a pattern would have no clear block in it.
    const first = isSure ? null : partAt(0);
    if (!first) return false;
    if (first.merit >= merit + 2 * spreadOf(network, merit)) return true;
    for (let place = 0; place < DEFAULT_MAX_PARTS; place++) {
      const [last, part] = [parts[place - 1], partAt(place)];
      if (!part || merit >= PLAIN_ENOUGH * plainnessOf(part))
        return !!last && reusingMemory(() => !allOver(among(last, false)));
    }
    return true;
  }

  let everywhere = allOver(whole);
  if (!everywhere || givesWay(everywhere.description))
    for (let place = 0; place < DEFAULT_MAX_PARTS + job.settings.maxParts; place++) {
      const part = partAt(place);
      if (!part) break;
      const inside = allOver(among(part, true));
      if (!inside) continue;
      everywhere = null;
      yield {...inside, part};
    }
  if (everywhere) yield everywhere;
}
