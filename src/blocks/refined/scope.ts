/** What the steps of one search share: the question, and what is known of the network. */
import type {Estimate} from '../../linalg/eigensolver.js';
import {createRandom, type Random} from '../../random.js';
import type {Settings} from '../settings.js';
import type {Pattern} from '../types.js';
import type {Setting} from './fit/beliefs.js';
import {drawFolds, type Fold} from './judge/folds.js';
import {heights, type Levels} from './order/levels.js';
import {bestSlicings, type Slicing} from './order/slices.js';
import {
  layersOf,
  spanningForest,
  topologicalOrder,
  type Forest
} from './prepare/shape.js';
import {
  FEWEST_TRIES,
  modeBudget,
  netFlowModes,
  walkModes,
  type ModeOptions
} from './starts/modes.js';

export interface Question extends Setting {
  pattern: Pattern;
  /** The range of k. */
  least: number;
  most: number;
  settings: Settings;
}

/** Each function does its work once, and only if it is called. */
export interface Scope extends Question {
  random: Random;
  solver: ModeOptions;
  /** How many fits one step of the search can afford. */
  tries: number;
  folds: () => Fold[];
  forest: () => Forest;
  /** A topological order, if there is one. */
  dag: () => Int32Array | null;
  heights: () => Levels;
  slicings: () => Slicing[];
  walkModes: () => Estimate[];
  netFlowModes: () => Estimate[];
}

/** Steps of work that the tries may add up to. Small graphs have more local optima. */
const BUDGET = 6e6;
const MOST_TRIES = 12;

function once<T>(compute: () => T): () => T {
  let cached: {value: T} | undefined;
  return () => (cached ??= {value: compute()}).value;
}

export function createScope(question: Question): Scope {
  const {network, pattern, least, most, settings, onStep} = question;
  const random = createRandom(settings.seed);
  const work = network.out.columns.length + network.order * least * most;
  const tries = Math.min(MOST_TRIES, Math.max(FEWEST_TRIES, Math.round(BUDGET / work)));
  const budget = modeBudget(pattern, most, tries);
  const {tolerance = budget.tolerance, maxIterations = budget.maxIterations} = settings;
  const solver = {count: budget.count, tolerance, maxIterations, random, onStep};
  const scope: Scope = {
    ...question,
    random,
    solver,
    tries,
    folds: once(() => drawFolds(network)),
    forest: once(() => spanningForest(network, onStep)),
    dag: once(() => topologicalOrder(network)),
    heights: once(() =>
      scope.dag() && scope.forest().period === 0
        ? {values: Float64Array.from(layersOf(scope.forest())), converged: true}
        : heights(question)
    ),
    slicings: once(() => bestSlicings(scope.heights().values, most)),
    walkModes: once(() => walkModes(network, solver)),
    netFlowModes: once(() => netFlowModes(network, solver))
  };
  return scope;
}
