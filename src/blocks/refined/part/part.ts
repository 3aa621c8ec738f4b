/**
 * A pattern in part of a graph: the same model, with one more block for the nodes outside.
 * Its starts are the blocks among the nodes on which the net flow gathers.
 */
import {reusingMemory} from '../../../kernels/memory.js';
import {sum} from '../../../linalg/vector.js';
import {hasLink} from '../../usable-edges.js';
import {examine, type Outcome} from '../describe.js';
import {SIGNIFICANCE} from '../judge/judge.js';
import {modelFor} from '../fit/fit.js';
import {edgesAmong, openScope} from '../open-scope.js';
import {toPartition, type Partition} from '../partition.js';
import type {Scope} from '../scope.js';
import {Contest, isBeyondDoubt, type Entry} from '../search/contest.js';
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

/** A pattern counts if it says this share as much, an edge of its own, as the plainest does. */
const PLAIN_ENOUGH = 0.5;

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

function fitsWithOutside(whole: Scope): Entry[] {
  const {network, pattern} = whole;
  const nodes = byLoudness(whole);
  const fits: Entry[] = [];
  for (let size = SMALLEST_PART; size <= LARGEST_START; size *= GROWTH) {
    const start = startAmong(whole, nodes.subarray(0, Math.min(size, network.order / 2)));
    if (start) {
      // A contest each, as a part with less merit may yet be the plainer.
      const contest = new Contest(whole);
      contest.enter(
        start,
        modelFor(network, {pattern, rateFor: 'step', hasOutside: true}, start)
      );
      fits.push(contest.leader);
    }
    if (size >= network.order / 2) break;
  }
  return fits;
}

/** The share of the weight that runs among the nodes of the part. */
function shareInside({k, weight}: Partition): number {
  return (
    sum(weight.filter((_, cell) => cell % k < k - 1 && cell < k * (k - 1))) / sum(weight)
  );
}

/** The pattern in a part or in the whole, whichever is better; null if it is in neither. */
export function narrowToPart(found: Found): Found | null {
  const {scope: whole, outcome} = found;
  if ('exact' in outcome) return found;
  // Nodes outside a pattern have no clear block in it.
  if (isBeyondDoubt(outcome.fits[0])) return found;

  const everywhere = {...outcome.best, pValue: outcome.pValue, share: 1, part: null};
  const parts = fitsWithOutside(whole)
    .filter(part => part.isReal)
    .map(part => ({...part, share: shareInside(part), part}));
  const sound = [everywhere, ...parts].filter(
    ({isWhole, pValue}) => isWhole && pValue <= SIGNIFICANCE
  );
  // A faint pattern all over can explain more edges than a plain one in a corner.
  const plainest = Math.max(...sound.map(({merit, share}) => merit / share));
  const [best] = sound
    .filter(({merit, share}) => merit / share >= PLAIN_ENOUGH * plainest)
    .sort((a, b) => b.merit - a.merit);
  if (!best?.part) return best ? found : null;

  // A stray member costs held-out edges next to nothing, so likelihood settles a tie.
  const [part] = parts
    .filter(
      other => sound.includes(other) && Math.abs(other.merit - best.merit) <= best.spread
    )
    .sort((a, b) => b.likelihood - a.likelihood);
  const members = Int32Array.from(part.blocks.keys()).filter(
    node => part.blocks[node] < part.k - 1
  );
  const scope = scopeAmong(whole, members);
  if (!scope) return null;
  const {nodes} = scope.network;
  nodes.set(nodes.map(place => whole.network.nodes[members[place]]));
  return {scope, outcome: examine(scope), certainty: part.belief};
}
