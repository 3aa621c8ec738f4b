/** The steps of the refined method, on the nodes that have edges. */
import {blockSizes} from '../flow.js';
import type {Stage} from '../progress.js';
import type {Job} from '../types.js';
import {likeliest} from './likeliest.js';
import {buildNetwork} from './network.js';
import {toEntries} from './race.js';
import {Search} from './search.js';
import {withCohesiveBlocks, withoutCrossGroups} from './second-looks.js';
import {confidenceIn, type Settled} from './settle.js';
import {toStart} from './start.js';
import {wrapHeights} from './starts/cuts.js';

/** How many steps each phase usually reports. */
const TYPICAL_STEPS = {prepare: 6, refine: 80};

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
    cohesive: false,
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
    return {start, confidence, converged: true, evidence: null, spareBlocks: 0};
  }
  return null;
}

export function findBlocks(search: Search): Settled {
  const exact = search.pattern === 'cyclic' && exactCycle(search);
  if (exact) return exact;
  const first = likeliest(search);
  const cohesive = withCohesiveBlocks(search, first);
  return cohesive === first && search.pattern === 'acyclic'
    ? withoutCrossGroups(search, first)
    : cohesive;
}
