/** What the steps of one search share: the question, and what is known of the network. */
import type {Estimate} from '../../linalg/eigensolver.js';
import {createRandom, DEFAULT_SEED, type Random} from '../../random.js';
import {DEFAULT_MAX_K, type Settings} from '../settings.js';
import type {Job, Pattern} from '../types.js';
import {walkBytes} from '../walk.js';
import {evenOutCrossGroups} from './cross-groups/cross-groups.js';
import {beliefBytes} from './fit/beliefs.js';
import {
  FEWEST_TRIES,
  modeBudget,
  mostModes,
  netFlowModes,
  walkModes,
  type ModeOptions
} from './modes/modes.js';
import {heights} from './order/heights.js';
import type {Order, Range} from './order/order.js';
import {buildNetwork, type Setting} from './prepare/network.js';

export interface Question extends Setting, Range {
  pattern: Pattern;
  settings: Settings;
}

/** Each function does its work once, and only if it is called. */
export interface Scope extends Question {
  random: Random;
  /** The most natural groups to look for. */
  mostGroups: number;
  /** How many fits one step of the search can afford. */
  tries: number;
  heights: () => Order;
  walkModes: () => Estimate[];
  netFlowModes: () => Estimate[];
}

/** Steps of work that the tries may add up to. Small graphs have more local optima. */
const BUDGET = 6e6;
const MOST_TRIES = 12;

/** A hierarchy that is the rival of a cycle may have this many times the largest k. */
export const STRETCH = 2;

/** What can be told from the other pattern, or from a background: a cycle of two has no net flow. */
export const FEWEST_BLOCKS = {acyclic: 2, cyclic: 3};

function once<T>(compute: () => T): () => T {
  let cached: {value: T} | undefined;
  return () => (cached ??= {value: compute()}).value;
}

export function createScope(question: Question): Scope {
  const {network, pattern, least, most, settings, onStep} = question;
  // No method can tell more than about √n blocks from noise.
  const mostGroups = Math.min(
    most,
    Math.max(least, DEFAULT_MAX_K, Math.round(Math.sqrt(network.order)))
  );
  const work = network.out.columns.length + network.order * least * mostGroups;
  const tries = Math.min(MOST_TRIES, Math.max(FEWEST_TRIES, Math.round(BUDGET / work)));
  const budget = modeBudget(pattern, mostGroups, tries);
  const {tolerance = budget.tolerance, maxIterations = budget.maxIterations} = settings;
  // The eigenvalues are part of every result, also of one that has no seed in it.
  const solver = (): ModeOptions => ({
    count: budget.count,
    tolerance,
    maxIterations,
    random: createRandom(DEFAULT_SEED),
    onStep
  });
  return {
    ...question,
    random: createRandom(settings.seed),
    mostGroups,
    tries,
    heights: once(() => ({...heights(question), period: Infinity, rest: 1})),
    walkModes: once(() => walkModes(network, solver())),
    netFlowModes: once(() => netFlowModes(network, solver()))
  };
}

/** `fewest` is where `k: 'auto'` starts. */
export function openScope(
  {pattern, edges, settings, fixed}: Omit<Job, 'caller'>,
  fewest: number,
  onStep: () => void,
  hasRival = false
): Scope {
  const limit = settings.k === 'auto' ? settings.maxK : settings.k;
  // `partial` adds a block for the nodes outside.
  const room = hasRival ? STRETCH * limit : limit + 1;
  const spareBytes = Math.max(
    walkBytes(edges.order, mostModes(room)),
    beliefBytes(edges.order, room)
  );
  const network = buildNetwork(edges, {
    spareBytes,
    keepReciprocal: pattern === 'cyclic' && limit === 2,
    keepNetFlow: pattern === 'acyclic',
    onStep
  });
  if (pattern === 'acyclic') evenOutCrossGroups(network, onStep);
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
