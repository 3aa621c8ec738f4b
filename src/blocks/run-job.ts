import {reusingMemory} from '../kernels/memory.js';
import {agreement, blockFlow, blockSizes} from './flow.js';
import {Stage} from './progress.js';
import {published} from './published/published.js';
import {refined} from './refined/refined.js';
import type {ArrayResult, Job, Progress, Solution} from './types.js';
import {countIsolated, usableEdges} from './usable-edges.js';
import {warnings} from './warnings.js';

function solve(job: Job, stage: Stage): Solution {
  const {k, method} = job.settings;
  if (method === 'refined') return refined(job, stage);
  if (k !== 'auto') return published(job, k, stage);
  // The paper leaves k to the user, so the refined method chooses it.
  const chosen = reusingMemory(() => refined(job, stage.part(0, 0.7)).k);
  return published(job, chosen, stage.part(0.7, 1));
}

function nothing({settings}: Job): Solution {
  return {
    k: 0,
    blocks: new Int32Array(),
    confidence: settings.method === 'published' ? null : new Float64Array(),
    eigenvalues: [],
    converged: true,
    warnings: []
  };
}

function summarise({pattern, edges}: Job, solution: Solution): ArrayResult {
  const {k, blocks} = solution;
  if (pattern === 'cyclic') {
    const first = blocks[0];
    for (let i = 0; i < blocks.length; i++) blocks[i] = (blocks[i] - first + k) % k;
  }
  const sizes = blockSizes(blocks, k);
  const flow = blockFlow(edges, new Uint8Array(blocks), k);
  const isolated = countIsolated(edges);
  const empty = sizes.filter(size => size === 0).length;
  return {
    blocks,
    k,
    sizes,
    flow,
    agreement: agreement(flow, pattern),
    confidence: solution.confidence,
    eigenvalues: solution.eigenvalues,
    converged: solution.converged,
    warnings: [
      ...solution.warnings,
      ...(empty > 0 ? [warnings.emptyBlocks(empty)] : []),
      ...(isolated > 0 ? [warnings.isolatedNodes(isolated)] : [])
    ]
  };
}

/** The one pipeline behind `bas` and `bcs`, in every entry. */
export function runJob(
  given: Job,
  onProgress?: (progress: Progress) => void
): ArrayResult {
  const stage = Stage.root(onProgress);
  stage.report(0);
  const {caller, edges, settings} = given;
  const isEmpty = edges.order === 0;
  const job = isEmpty
    ? given
    : {...given, edges: usableEdges(caller, edges, settings.asymmetric)};
  const result = summarise(
    job,
    isEmpty ? nothing(job) : reusingMemory(() => solve(job, stage.part(0.01, 0.99)))
  );
  stage.part(1, 1, 'done');
  return result;
}
