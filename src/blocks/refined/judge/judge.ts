/** Tests a description of a network on edges that it was not shown. */
import {addScaled, sum} from '../../../linalg/vector.js';
import type {Pattern} from '../../types.js';
import {sumsByBlock, type Partition} from '../partition.js';
import type {Network} from '../prepare/network.js';
import {isTwoSided, stepTable, type Frame} from '../steps.js';
import {without, type Fold} from './folds.js';
import {gainsOf, type Gains} from './gains.js';
import {isClosed, meritOf} from './merit.js';

/** Blocks, or a continuous order, as the judge sees either. */
export interface Description extends Frame {
  /** Puts each node in one of the k places, from the edges that the network has now. */
  place: () => Uint8Array;
  /** The blocks that it would show a user. */
  shown: Partition;
}

export interface Verdict {
  /** False for a cycle with a link missing. */
  isWhole: boolean;
  merit: number;
  /** About how far the merit would move on other held-out edges. */
  spread: number;
  /** The chance of directions that follow it this well, if each were a coin toss. */
  pValue: number;
}

/** What a partition explains of the edges that it came from: a hint of what to try first. */
export function gainsInSample(
  network: Network,
  pattern: Pattern,
  {k, blocks, weight}: Partition
): Gains {
  return gainsOf({pattern, k, weight, mass: sumsByBlock(blocks, k, network.activity)});
}

/** k×k: 1 where an edge follows the pattern, −1 where it opposes it. */
function votesOf(frame: Frame): Float64Array {
  const {k} = frame;
  return stepTable(frame).map((step, cell, steps) => {
    const back = steps[(cell % k) * k + Math.floor(cell / k)];
    return (isTwoSided(frame) ? 2 * step - 1 : Math.sign(step - back)) || 0;
  });
}

export function judge(
  network: Network,
  folds: Fold[],
  description: Description
): Verdict {
  const {k, place, shown} = description;
  const votes = votesOf(description);
  const {pattern, hasOutside} = description;
  const held = {
    pattern,
    hasOutside,
    k,
    weight: new Float64Array(k * k),
    mass: new Float64Array(k)
  };
  let lead = 0;
  let variance = 0;
  for (const fold of folds) {
    const {sources, targets, weights} = fold;
    const stakes = isTwoSided(description) ? weights : fold.surplus;
    const places = without(fold, place);
    addScaled(held.mass, 1, sumsByBlock(places, k, network.activity));
    for (let e = 0; e < sources.length; e++) {
      const cell = places[sources[e]] * k + places[targets[e]];
      held.weight[cell] += weights[e];
      lead += votes[cell] * stakes[e];
      variance += (votes[cell] * stakes[e]) ** 2;
    }
  }
  const merit = meritOf(gainsOf(held));
  return {
    isWhole:
      pattern === 'acyclic' || isClosed({pattern, hasOutside, k: shown.k}, shown.weight),
    merit,
    spread: Math.sqrt(merit / (sum(held.weight) || 1)),
    // Hoeffding's bound. Each fold helps to predict the others, which can double the variance.
    pValue: lead > 0 ? Math.exp(-(lead ** 2) / (4 * variance)) : 1
  };
}
