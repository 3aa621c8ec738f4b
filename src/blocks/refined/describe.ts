/** The two descriptions of a network, a continuous order and blocks, and the choice of one. */
import {correlation} from '../../linalg/vector.js';
import {exactBlocks} from './exact.js';
import {isLinked} from './judge/links.js';
import {gainByChance} from './judge/merit.js';
import {pValueOfBlocks, SIGNIFICANCE} from './judge/significance.js';
import {clearRotation} from './modes/modes.js';
import {toSectors} from './modes/sectors.js';
import {judgeOrder, type Verdict} from './order/held-out.js';
import {sliceCycle, sliceHierarchy, type Slices} from './order/order.js';
import {phases} from './order/phases.js';
import {pValueOfHeights} from './order/significance.js';
import {obeying, toPartition, type Blocks} from './partition.js';
import type {Scope} from './scope.js';
import {isBeyondDoubt, type Entry} from './search/contest.js';
import {firstFits, searchOn} from './search/search.js';

export interface Finding {
  /** Natural groups if they are the better description, or else slices of the order. */
  best: Entry | Slices;
  merit: number;
  /** False for a cycle with a link missing. */
  isLinked: boolean;
  /** The chance of a pattern this strong, if directions were coin tosses. */
  pValue: number;
}

export type Outcome = Finding | {exact: Blocks};

/** First fits with this share of the merit that they need are worth a search. */
const CLOSE = 0.9;

/** Without a fit to wind by, a mode is cut into this many sectors, if k may be that. */
const SECTORS = 4;

/** Blocks go against the order unless they rise with it by this many standard errors. */
const RISING = 3;

/** A fit gains about this times the root of its doubt, a block, in units of chance gain. */
const LEAK = 4;

/** A fit's merit over what it needs to displace a hierarchy's order. */
function standing(
  {network, heights}: Scope,
  {merit, leanWithin}: Verdict,
  fit: Entry
): number {
  const likeness = correlation(fit.blocks, heights().values);
  // Blocks that hold most of the order's variance may be mere slices of it. The more it goes
  // on within them, the more they have to beat it by.
  const lean = likeness ** 2 > 1 / 2 && !isBeyondDoubt(fit) ? leanWithin(fit.blocks) : 0;
  // Held-out edges leak through the nodes that are in doubt.
  const leak = LEAK * Math.sqrt(fit.doubt) * fit.k * gainByChance(network);
  return (fit.merit - leak) / (merit * (1 + lean));
}

/** The order comes first. Blocks may challenge it, and are searched for only if they come close. */
function describeHierarchy(scope: Scope): Finding {
  const {network} = scope;
  const order = scope.heights();
  const pValue = pValueOfHeights(scope, order.values);
  const verdict = judgeOrder(network, order);

  const contest = pValue <= SIGNIFICANCE ? firstFits(scope) : null;
  if (contest?.entries.some(fit => standing(scope, verdict, fit) >= CLOSE)) {
    const [fit] = searchOn(contest);
    const rises =
      correlation(fit.blocks, order.values) * Math.sqrt(network.order) > RISING;
    if (fit.isReal && fit.isLinked && rises && standing(scope, verdict, fit) >= 1)
      return {...fit, best: fit, pValue};
  }
  return {
    best: sliceHierarchy(scope, order),
    merit: verdict.merit,
    isLinked: true,
    pValue
  };
}

/**
 * Direction alone cannot tell once round a cycle from several times, but likelihood can. So
 * here the blocks come first, and the likeliest true cycle winds the order. Failing one, a
 * mode does.
 */
function describeCycle(scope: Scope): Finding {
  const {network, least, most, fixed} = scope;
  const fits = searchOn(firstFits(scope));
  const [fit] = fits;
  const groups = {...fit, best: fit, pValue: pValueOfBlocks(scope, fit)};
  const isSound = groups.pValue <= SIGNIFICANCE;
  const likeliest = fits
    .filter(other => other.isReal && other.isLinked)
    .sort((a, b) => b.likelihood - a.likelihood)
    .find(other =>
      other === fit ? isSound : pValueOfBlocks(scope, other) <= SIGNIFICANCE
    );
  const rotation = clearRotation(network, scope.walkModes());
  const k = likeliest?.k ?? Math.min(Math.max(SECTORS, least), most);
  const wound = likeliest ?? toSectors(network, rotation ?? scope.netFlowModes()[0], k);
  const order = phases(scope, {k, blocks: obeying('cyclic', fixed, wound)});

  const verdict = judgeOrder(network, order);
  const best = sliceCycle(scope, order);
  const slices = {
    best,
    merit: verdict.merit,
    isLinked: isLinked({pattern: 'cyclic', ...toPartition(network, best.blocks, best.k)}),
    // The net flow's mode winds any noise so that it seems to go round.
    pValue: Math.min(groups.pValue, likeliest || rotation ? verdict.pValue : 1)
  };
  if (!isSound) return slices;
  if (groups.isLinked !== slices.isLinked) return groups.isLinked ? groups : slices;
  return fit.merit >= verdict.merit ? groups : slices;
}

export function describe(scope: Scope): Finding {
  return (scope.pattern === 'cyclic' ? describeCycle : describeHierarchy)(scope);
}

/** The network's exact blocks if it has them, or else its better description. */
export function examine(scope: Scope): Outcome {
  const exact = exactBlocks(scope);
  return exact ? {exact} : describe(scope);
}
