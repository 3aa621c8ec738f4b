/** The default method: spectral starts, refined by the likelihood of a block model. */
import {argMax} from '../../linalg/vector.js';
import {createRandom} from '../../random.js';
import {blockSizes} from '../flow.js';
import type {Stage} from '../progress.js';
import type {Job, Solution, Warning} from '../types.js';
import {walkEigenvalues} from '../walk.js';
import {warnings} from '../warnings.js';
import {chooseK} from './choose-k.js';
import {buildNetwork, type Network} from './network.js';
import {Search, triesFor} from './search.js';
import {settle, type Settled} from './settle.js';
import {agreementOf, toStart} from './start.js';
import {wrapHeights} from './starts/cuts.js';
import {Starts} from './starts/starts.js';

/** The eigenvectors only have to be good enough to start from. */
const TOLERANCE = 1e-3;

/** A cycle's eigenvalues can lie behind those of denser structure of another kind. */
const MOST_EXTRA_MODES = 14;

const TYPICAL_STEPS = {prepare: 2, search: 80};

export function createSearch({pattern, edges, settings}: Job, stage: Stage): Search {
  const network = buildNetwork(edges, stage.part(0, 0.15).ticker(TYPICAL_STEPS.prepare));
  const onStep = stage.part(0.15, 1, 'refine').ticker(TYPICAL_STEPS.search);
  const k = settings.k === 'auto' ? settings.maxK : settings.k;
  const tries = triesFor(network, k);
  const extraModes = pattern === 'cyclic' ? Math.min(k + 2, tries, MOST_EXTRA_MODES) : -1;
  const starts = new Starts(network, pattern, {
    count: k + extraModes,
    tolerance: settings.tolerance ?? TOLERANCE,
    maxIterations:
      settings.maxIterations ?? (pattern === 'cyclic' ? 2 : 1) * Math.ceil(tries / 6),
    random: createRandom(settings.seed),
    onStep
  });
  return new Search(network, pattern, starts, onStep);
}

/** An exact block-cycle needs no search: its blocks are the heights modulo k. */
function exactCycle(search: Search, least: number, most: number): Settled | null {
  if (search.pattern !== 'cyclic') return null;
  const forest = search.starts.forest();
  // With a period of 0 every k is exact, so exactness cannot choose one.
  if (forest.period === 0 && least < most) return null;
  for (let k = most; k >= least; k--) {
    if (forest.period % k !== 0) continue;
    const start = toStart(search.network, wrapHeights(forest, k), k);
    if (blockSizes(start.blocks, k).includes(0)) continue;
    const fit = search.race(search.entries([start], true), 1);
    return {start, fit, significant: true, spareBlocks: 0};
  }
  return null;
}

/** The best blocks, from `least` to `most` of them, for the nodes that have edges. */
export function findBlocks(search: Search, least: number, most: number): Settled {
  const exact = exactCycle(search, least, most);
  if (exact) return exact;
  if (least === most) return settle(search, search.best(most, []));

  const chosen = chooseK(search, least, most);
  const settled = settle(search, search.best(chosen.k, [chosen]));
  const dag = search.pattern === 'acyclic' && search.starts.dag();
  // A DAG too small or thin for statistics still has layers.
  return dag && !settled.significant
    ? settle(search, search.best(Math.min(dag.depth, most), []))
    : settled;
}

/** Isolated nodes fill any blocks left over, then join the largest. */
function withIsolatedNodes(
  {nodes}: Network,
  {start, fit}: Settled,
  order: number,
  k: number
): Pick<Solution, 'blocks' | 'confidence'> {
  const blocks = new Int32Array(order).fill(-1);
  const confidence = new Float64Array(order).fill(1 / k);
  nodes.forEach((node, i) => {
    blocks[node] = start.blocks[i];
    confidence[node] = Math.min(1, Math.max(0, fit.belief(i, start.blocks[i])));
  });
  const largest = argMax(blockSizes(start.blocks, start.k));
  for (let node = 0, unused = start.k; node < order; node++)
    if (blocks[node] < 0) blocks[node] = unused < k ? unused++ : largest;
  return {blocks, confidence};
}

function warningsFor({pattern, settings}: Job, settled: Settled): Warning[] {
  const {start, fit, significant, spareBlocks} = settled;
  const weak = !significant && agreementOf(start, pattern) < 1;
  return [
    weak && warnings.weakPattern(pattern),
    spareBlocks > 0 && warnings.spareBlocks(start.k - spareBlocks),
    settings.k === 'auto' && start.k === settings.maxK && warnings.reachedMaxK(start.k),
    significant && !fit.converged && warnings.refinementStopped()
  ].filter(warning => warning !== false);
}

export function refined(job: Job, stage: Stage): Solution {
  const {settings, edges} = job;
  const search = createSearch(job, stage);
  const {network, starts} = search;
  const most = Math.min(
    settings.k === 'auto' ? settings.maxK : settings.k,
    network.order
  );
  const settled = findBlocks(search, settings.k === 'auto' ? 2 : most, most);

  const k = settings.k === 'auto' ? settled.start.k : settings.k;
  return {
    k,
    ...withIsolatedNodes(network, settled, edges.order, k),
    eigenvalues: walkEigenvalues(
      starts.modes().filter(mode => mode.converged),
      k
    ),
    converged: settled.fit.converged || !settled.significant,
    warnings: warningsFor(job, settled)
  };
}
