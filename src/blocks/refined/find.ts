/** The steps of the refined method, on the nodes that have edges. */
import {blockSizes} from '../flow.js';
import type {Stage} from '../progress.js';
import type {Job} from '../types.js';
import {bestFit} from './best-fit.js';
import {chooseK} from './choose-k.js';
import {crossGroups, divideOut} from './cross-groups.js';
import {buildNetwork} from './network.js';
import {toEntries} from './race.js';
import {Search} from './search.js';
import {confidenceIn, settle, type Settled} from './settle.js';
import {agreementOf, netForward, toStart} from './start.js';
import {wrapHeights} from './starts/cuts.js';

/** How many steps each phase usually reports. */
const TYPICAL_STEPS = {prepare: 6, refine: 80};

/** Blocks that lose more of the net flow than this have lost the hierarchy with it. */
const FLOW_TO_KEEP = 0.8;

/** On a DAG, `k: 'auto'` adds blocks until this share of the weight runs forward. */
const DAG_AGREEMENT = 0.9;

/** `fewest` is where `k: 'auto'` starts. */
export function prepareSearch(
  {pattern, edges, settings}: Job,
  fewest: number,
  stage: Stage
): Search {
  const least = settings.k === 'auto' ? fewest : settings.k;
  const onPrepared = stage.part(0, 0.2).ticker(TYPICAL_STEPS.prepare);
  const limit = settings.k === 'auto' ? settings.maxK : settings.k;
  const network = buildNetwork(
    edges,
    limit,
    pattern === 'cyclic' && least === 2,
    onPrepared
  );
  const most = Math.min(limit, network.order);
  const onStep = stage.part(0.2, 1, 'refine').ticker(TYPICAL_STEPS.refine);
  return new Search(network, {
    pattern,
    least: Math.min(least, most),
    most,
    settings,
    onStep
  });
}

/** An exact block-cycle needs no search: its blocks are the heights modulo k. */
function exactCycle(search: Search): Settled | null {
  const {least, most} = search.goal;
  const forest = search.starts.forest();
  // With a period of 0 every k is exact, so exactness cannot choose one.
  if (forest.period === 0 && least < most) return null;
  for (let k = most; k >= least; k--) {
    if (forest.period % k !== 0) continue;
    const start = toStart(search.network, wrapHeights(forest, k), k);
    if (blockSizes(start.blocks, k).includes(0)) continue;
    const confidence = confidenceIn(search, toEntries(search, [start], true)[0]);
    return {start, confidence, converged: true, significant: true, spareBlocks: 0};
  }
  return null;
}

function likeliest(search: Search): Settled {
  const {least, most} = search.goal;
  const exactly = (k: number): Settled => settle(search, bestFit(search, k), k);
  if (least === most) return exactly(most);

  // A tree, or any DAG whose edges all span one layer, shows its k.
  const dag = search.dag();
  if (dag && dag.depth <= most && search.starts.forest().period === 0)
    return exactly(dag.depth);

  const chosen = chooseK(search);
  let settled = settle(search, bestFit(search, chosen.k, [chosen]), least);
  // A thin DAG has too few edges to pay for its layers, but they are there all the same.
  const deepest = dag ? Math.min(dag.depth, most) : 0;
  while (settled.start.k < deepest) {
    const shortfall = (1 - agreementOf(settled.start, 'acyclic')) / (1 - DAG_AGREEMENT);
    if (shortfall <= 1) break;
    const {k} = settled.start;
    const next = Math.max(k + 1, Math.floor(k * Math.sqrt(shortfall)));
    settled = {...exactly(Math.min(next, deepest)), spareBlocks: 0};
  }
  return settled;
}

function withoutCrossGroups(search: Search, first: Settled): Settled {
  const {network, goal, random} = search;
  const groups = crossGroups(network, first.start, random, goal.onStep);
  if (!groups) return first;
  const even = divideOut(network, groups, goal.most);
  const second = likeliest(new Search(even, goal));
  const flowOf = ({start}: Settled, on = network): number =>
    netForward(toStart(on, start.blocks, start.k));
  const isBetter =
    second.significant &&
    flowOf(second) >= FLOW_TO_KEEP * flowOf(first) &&
    (second.start.k < first.start.k || flowOf(second, even) > flowOf(first, even));
  return isBetter ? second : first;
}

export function findBlocks(search: Search): Settled {
  return search.pattern === 'cyclic'
    ? (exactCycle(search) ?? likeliest(search))
    : withoutCrossGroups(search, likeliest(search));
}
