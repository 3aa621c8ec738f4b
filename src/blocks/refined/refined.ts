/** The default method: spectral starts, refined by the likelihood of a block model. */
import {argMax} from '../../linalg/vector.js';
import {blockSizes} from '../flow.js';
import type {Stage} from '../progress.js';
import type {Job, Solution, Warning} from '../types.js';
import {walkEigenvalues} from '../walk.js';
import {warnings} from '../warnings.js';
import {findBlocks, prepareSearch} from './find.js';
import type {Network} from './network.js';
import type {Settled} from './settle.js';
import {agreementOf} from './start.js';

/** Isolated nodes fill any blocks left over, then join the largest. */
function withIsolatedNodes(
  {nodes}: Network,
  {start, confidence: beliefs}: Settled,
  order: number,
  k: number
): Pick<Solution, 'blocks' | 'confidence'> {
  const blocks = new Int32Array(order).fill(-1);
  const confidence = new Float64Array(order).fill(1 / k);
  nodes.forEach((node, i) => {
    blocks[node] = start.blocks[i];
    confidence[node] = Math.min(1, Math.max(0, beliefs[i]));
  });
  const largest = argMax(blockSizes(start.blocks, start.k));
  for (let node = 0, unused = start.k; node < order; node++)
    if (blocks[node] < 0) blocks[node] = unused < k ? unused++ : largest;
  return {blocks, confidence};
}

function warningsFor({pattern, settings}: Job, settled: Settled): Warning[] {
  const {start, converged, evidence, spareBlocks} = settled;
  // Blocks that every edge follows need no statistics.
  const weak = !evidence && agreementOf(start, pattern) < 1;
  return [
    weak && warnings.weakPattern(pattern),
    settings.k !== 'auto' &&
      spareBlocks > 0 &&
      warnings.spareBlocks(start.k - spareBlocks),
    settings.k === 'auto' && start.k === settings.maxK && warnings.reachedMaxK(start.k),
    !converged && warnings.refinementStopped()
  ].filter(warning => warning !== false);
}

export function refined(job: Job, stage: Stage): Solution {
  const {settings, edges} = job;
  const search = prepareSearch(job, 2, stage);
  const {network, starts} = search;
  const settled = findBlocks(search);

  const k = settings.k === 'auto' ? settled.start.k : settings.k;
  return {
    k,
    ...withIsolatedNodes(network, settled, edges.order, k),
    eigenvalues: walkEigenvalues(
      starts.modes().filter(mode => mode.converged),
      k
    ),
    converged: settled.converged,
    warnings: warningsFor(job, settled)
  };
}
