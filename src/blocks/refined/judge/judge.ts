/** Tests a description of a network on edges that it was not shown. */
import {addScaled, sum} from '../../../linalg/vector.js';
import {sumsByBlock, type Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import {isTwoSided, stepTable, type Frame} from '../steps.js';
import {without, type Fold} from './folds.js';
import {gainsOf, type Gains} from './gains.js';
import {isClosed, meritOf} from './merit.js';

/** Blocks, or a continuous order, as the judge sees either. */
export interface Description extends Omit<Frame, 'k'> {
  /** Each node in one of k places, from all the edges. */
  places: Partition;
  /** The same, from the edges that the network has when it is called. */
  placeAgain: () => Uint8Array;
  /** The blocks that it would show a user. */
  shown: Partition;
  /** Another description's blocks, to look for a lean within. */
  rival?: Uint8Array;
  /** The probability of each node's place, if a model gives one. */
  belief?: Float32Array;
}

interface Court {
  network: Network;
  folds: () => Fold[];
}

/** The largest p-value that counts as a pattern. */
export const SIGNIFICANCE = 0.01;

/** The most lean that heights are expected to show. Phases come from blocks, and flatter. */
const HOPEFUL_LEAN = 0.5;

/** A mean belief at which no node is in doubt. */
const CERTAIN = 0.99;

export function isCertain(belief: Float32Array): boolean {
  return sum(belief) > CERTAIN * belief.length;
}

export interface Verdict {
  /** False for a cycle with a link missing. */
  isWhole: boolean;
  merit: number;
  /** About how far the merit would move on other held-out edges. */
  spread: number;
  /** The chance of directions that follow it this well, if each were a coin toss. */
  pValue: number;
  /** From −1 to 1: how far the edges within the rival's blocks follow it. */
  lean: number;
}

/** What a partition explains of the edges that it came from: a hint of what to try first. */
export function gainsInSample(
  network: Network,
  {pattern, hasOutside}: Omit<Frame, 'k'>,
  {k, blocks, weight}: Partition
): Gains {
  return gainsOf({
    pattern,
    hasOutside,
    k,
    weight,
    mass: sumsByBlock(blocks, k, network.activity)
  });
}

/** k×k: 1 where an edge follows the pattern, −1 where it opposes it. */
function votesOf(frame: Frame): Float64Array {
  const {k} = frame;
  return stepTable(frame).map((step, cell, steps) => {
    const back = steps[(cell % k) * k + Math.floor(cell / k)];
    return (isTwoSided(frame) ? 2 * step - 1 : Math.sign(step - back)) || 0;
  });
}

function onHeldOutEdges(
  {network, folds}: Court,
  {pattern, hasOutside, places: {k}, placeAgain, rival}: Description
): Omit<Verdict, 'isWhole'> {
  const frame = {pattern, hasOutside, k};
  const votes = votesOf(frame);
  const [weight, mass] = [new Float64Array(k * k), new Float64Array(k)];
  let lead = 0;
  let variance = 0;
  // With few edges to go by, the lean stays a little below 0.
  let [leadWithin, within] = [-1, 10];
  for (const fold of folds()) {
    const {sources, targets, weights} = fold;
    const stakes = isTwoSided(frame) ? weights : fold.surplus;
    const places = without(fold, placeAgain);
    addScaled(mass, 1, sumsByBlock(places, k, network.activity));
    for (let e = 0; e < sources.length; e++) {
      const cell = places[sources[e]] * k + places[targets[e]];
      const vote = votes[cell] * stakes[e];
      weight[cell] += weights[e];
      lead += vote;
      variance += vote * vote;
      if (!rival || rival[sources[e]] !== rival[targets[e]]) continue;
      leadWithin += vote;
      within += weights[e];
    }
  }
  const merit = meritOf(gainsOf({...frame, weight, mass}));
  return {
    merit,
    lean: leadWithin / within,
    spread: Math.sqrt(merit / (sum(weight) || 1)),
    // Hoeffding's bound. Each fold helps to predict the others, which can double the variance.
    pValue: lead > 0 ? Math.exp(-(lead ** 2) / (4 * variance)) : 1
  };
}

/**
 * What the direction of the edges gains beyond the most that fitting can: the cost of naming
 * each node's place. A gain of g has a chance of at most e^−g.
 */
export function provenGain(
  {order, totalWeight}: Network,
  {direction}: Gains,
  k: number
): number {
  return direction * totalWeight - (order + k) * Math.log(k);
}

/** The folds are spared where they cannot matter. `mayWin` says whether a verdict would. */
export function judge(
  court: Court,
  description: Description,
  mayWin: (hopeful: Verdict) => boolean
): Verdict {
  const {network} = court;
  const {pattern, hasOutside, places, shown, belief} = description;
  const isWhole =
    pattern === 'acyclic' || isClosed({pattern, hasOutside, k: shown.k}, shown.weight);
  const gains = gainsInSample(network, description, places);
  const merit = meritOf(gains);

  // Nothing does better on new edges than on its own.
  const lean = pattern === 'acyclic' ? HOPEFUL_LEAN : 0;
  const hopeful = {
    isWhole,
    merit,
    lean,
    spread: Math.sqrt(merit / network.totalWeight),
    pValue: 1
  };
  if (!mayWin(hopeful)) return hopeful;

  // Nor worse, if no node is in doubt: a fold would move none of them.
  const pValue = Math.exp(-provenGain(network, gains, places.k));
  if (belief && isCertain(belief) && pValue < Number.EPSILON) return {...hopeful, pValue};
  return {isWhole, ...onHeldOutEdges(court, description)};
}
