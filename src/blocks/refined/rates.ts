/** The rates between blocks, kept to the shape of the pattern. */
import {sum} from '../../linalg/vector.js';
import type {Pattern} from '../types.js';
import type {Tally} from './tally.js';

export interface RateRules {
  pattern: Pattern;
  /** Pairs of blocks of one class may differ in their rate. */
  flexible: boolean;
  /** The rate within a block has no cap. */
  cohesive: boolean;
}

export interface Rates {
  /** k×k */
  rates: Float64Array;
  logLikelihood: number;
}

// The classes of a pair of blocks. A cycle has no FURTHER, and a cycle of two no SAME.
const NEXT = 0;
const FURTHER = 1;
const SAME = 2;
const BACK = 3;

/** Each class starts with half an edge at the graph's density, so that no rate is 0. */
const PRIOR_WEIGHT = 0.5;

/** Shapes of the gamma prior that ties a pair's rate to its class, from tight to loose. */
const TIES = [32, 4, 0.5, 0.05];

/** What choosing one of them costs in log-likelihood. */
const PRICE_OF_A_TIE = 2;

interface Cells {
  k: number;
  classes: Uint8Array;
  weight: Float64Array;
  /** The pairs of distinct nodes, each counted by θᵢ θⱼ. */
  pairs: Float64Array;
}

function classOf(pattern: Pattern, from: number, to: number, k: number): number {
  if (pattern === 'cyclic')
    return to === (from + 1) % k ? NEXT : to === from && k > 2 ? SAME : BACK;
  if (to <= from) return to === from ? SAME : BACK;
  return to === from + 1 ? NEXT : FURTHER;
}

function toCells({k, weight, mass, selfPairs}: Tally, pattern: Pattern): Cells {
  const cells = {
    k,
    classes: new Uint8Array(k * k),
    weight: new Float64Array(k * k),
    pairs: new Float64Array(k * k)
  };
  // Running sums can end a rounding error below 0.
  for (let from = 0, cell = 0; from < k; from++)
    for (let to = 0; to < k; to++, cell++) {
      cells.classes[cell] = classOf(pattern, from, to, k);
      cells.weight[cell] = Math.max(0, weight[cell]);
      cells.pairs[cell] = Math.max(0, mass[from] * mass[to] - selfPairs[cell]);
    }
  return cells;
}

function classRates({classes, weight, pairs}: Cells, cohesive: boolean): number[] {
  const classWeight = [0, 0, 0, 0];
  const classPairs = [0, 0, 0, 0];
  for (let cell = 0; cell < classes.length; cell++) {
    classWeight[classes[cell]] += weight[cell];
    classPairs[classes[cell]] += pairs[cell];
  }
  const priorPairs = (PRIOR_WEIGHT * sum(classPairs)) / sum(classWeight);
  const pooled = (...kinds: number[]): number =>
    (sum(kinds.map(kind => classWeight[kind])) + PRIOR_WEIGHT) /
    (sum(kinds.map(kind => classPairs[kind])) + priorPairs);

  const rate = [NEXT, FURTHER, SAME, BACK].map(kind => pooled(kind));
  for (const forward of [FURTHER, NEXT])
    if (rate[forward] < rate[BACK]) rate[forward] = rate[BACK] = pooled(forward, BACK);
  // Any higher, and ordinary communities would pass for tiers.
  if (!cohesive)
    rate[SAME] = Math.min(rate[SAME], (rate[BACK] + pooled(NEXT, FURTHER)) / 2);
  return rate;
}

/** Gives the pairs of one class rates of their own if that pays. Returns the gain. */
function loosen(
  cells: Cells,
  kind: number,
  cohesive: boolean,
  rate: number[],
  rates: Float64Array
): number {
  const {k, classes, weight, pairs} = cells;
  function constrain(cell: number, value: number): number {
    if (kind !== SAME || cohesive) return Math.max(value, rate[BACK]);
    const weakerLink = Math.min(rates[cell - k] ?? Infinity, rates[cell + 1] ?? Infinity);
    return Math.min(value, (rate[BACK] + weakerLink) / 2);
  }

  let best = 0;
  for (const tie of TIES) {
    const trial = rates.slice();
    let gain = -PRICE_OF_A_TIE;
    for (let cell = 0; cell < classes.length; cell++) {
      if (classes[cell] !== kind) continue;
      const seen = weight[cell] + tie;
      const expected = pairs[cell] * rate[kind] + tie;
      trial[cell] = constrain(cell, (rate[kind] * seen) / expected);
      const factor = trial[cell] / rate[kind];
      // The last term is what the new parameter costs, by Stirling's formula.
      gain +=
        seen * Math.log(factor) -
        expected * (factor - 1) -
        Math.log((seen * (tie + 1 / 6)) / tie ** 2) / 2;
    }
    if (gain > best) {
      best = gain;
      rates.set(trial);
    }
  }
  return best;
}

export function estimateRates(
  tally: Tally,
  {pattern, flexible, cohesive}: RateRules
): Rates {
  const cells = toCells(tally, pattern);
  const rate = classRates(cells, cohesive);
  const logRate = rate.map(Math.log);
  const rates = new Float64Array(cells.classes.length);
  let logLikelihood = 0;
  for (let cell = 0; cell < rates.length; cell++) {
    const kind = cells.classes[cell];
    rates[cell] = rate[kind];
    logLikelihood += cells.weight[cell] * logRate[kind] - cells.pairs[cell] * rate[kind];
  }
  if (flexible)
    for (const kind of pattern === 'cyclic' ? [NEXT] : [NEXT, FURTHER, SAME])
      logLikelihood += loosen(cells, kind, cohesive, rate, rates);
  return {rates, logLikelihood};
}
