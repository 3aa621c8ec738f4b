/**
 * A pattern in part of a graph: the same model, with one more block for the nodes outside.
 * Its starts are the blocks among the nodes on which the net flow gathers.
 */
import {reusingMemory} from '../../../kernels/memory.js';
import {hasLink} from '../../usable-edges.js';
import {examine, SIGNIFICANCE, type Outcome} from '../describe.js';
import {modelFor} from '../fit/fit.js';
import {edgesAmong, openScope} from '../open-scope.js';
import {toPartition, type Partition} from '../partition.js';
import type {Scope} from '../scope.js';
import {Contest, type Entry} from '../search/contest.js';
import {searchBlocks} from '../search/search.js';

/** Where the pattern lies, and what it is there. */
export interface Found {
  /** Its network's `nodes` are those of the given graph. */
  scope: Scope;
  outcome: Outcome;
  /** For each node of the whole network, the probability that it is in or out as it is put. */
  certainty?: Float32Array;
}

/** Parts of this size are tried first, and each next one is as many times larger. */
const SMALLEST_PART = 32;
const GROWTH = 4;

/** A larger part grows from a start of this size. */
const LARGEST_START = 8192;

/** The search among some of the nodes. Its network's `nodes` are places in `members`. */
function scopeAmong(whole: Scope, members: Int32Array): Scope | null {
  const {pattern, settings, onStep} = whole;
  const edges = edgesAmong(whole, members);
  if (!hasLink(edges)) return null;
  const fixed = whole.fixed
    ? Int16Array.from(members, node => whole.fixed?.[node] ?? -1)
    : undefined;
  return openScope({pattern, edges, settings, fixed}, whole.least, onStep);
}

/** The nodes by their share in the leading eigenvectors of the net flow; fixed ones first. */
function byLoudness(scope: Scope): Int32Array {
  const {network, fixed} = scope;
  const {re, im} = scope.netFlowModes()[0];
  const loudness = re.map((x, node) =>
    fixed && fixed[node] >= 0
      ? Infinity
      : (x * x + im[node] ** 2) * network.activity[node]
  );
  return new Int32Array(network.order)
    .map((_, node) => node)
    .sort((a, b) => loudness[b] - loudness[a] || a - b);
}

/** The best blocks among `members`, and one more block for all other nodes. */
function startAmong(whole: Scope, members: Int32Array): Partition | null {
  return reusingMemory(() => {
    const scope = scopeAmong(whole, members);
    if (!scope || scope.least < whole.least) return null;
    const [{k, blocks}] = searchBlocks(scope);
    const all = new Uint8Array(whole.network.order).fill(k);
    scope.network.nodes.forEach((place, i) => (all[members[place]] = blocks[i]));
    return toPartition(whole.network, all, k + 1);
  });
}

function bestPart(whole: Scope): Entry | undefined {
  const {network, pattern} = whole;
  const nodes = byLoudness(whole);
  const contest = new Contest(whole);
  for (let size = SMALLEST_PART; size <= LARGEST_START; size *= GROWTH) {
    const start = startAmong(whole, nodes.subarray(0, Math.min(size, network.order / 2)));
    if (start)
      contest.enter(
        start,
        modelFor(network, {pattern, rateFor: 'step', hasOutside: true}, start)
      );
    if (size >= network.order / 2) break;
  }
  return contest.leader;
}

/** The pattern in a part or in the whole, whichever is better; null if it is in neither. */
export function narrowToPart(found: Found): Found | null {
  const {scope: whole, outcome} = found;
  if ('exact' in outcome) return found;
  const holds = outcome.pValue <= SIGNIFICANCE && outcome.best.isWhole;
  const part = bestPart(whole);
  const partHolds = part?.isReal && part.isWhole && part.pValue <= SIGNIFICANCE;
  if (!partHolds || (holds && outcome.best.merit >= part.merit))
    return holds ? found : null;

  const members = Int32Array.from(part.blocks.keys()).filter(
    node => part.blocks[node] < part.k - 1
  );
  const scope = scopeAmong(whole, members);
  if (!scope) return null;
  const {nodes} = scope.network;
  nodes.set(nodes.map(place => whole.network.nodes[members[place]]));
  return {scope, outcome: examine(scope), certainty: part.belief};
}
