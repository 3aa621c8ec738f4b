/**
 * BCS and BAS as published: H. Van Lierde, T. W. S. Chow and J.-C. Delvenne, "Spectral
 * clustering algorithms for the detection of clusters in block-cyclic and block-acyclic
 * graphs", Journal of Complex Networks, doi:10.1093/comnet/cny011.
 */
import {scale} from '../../linalg/vector.js';
import {createRandom} from '../../random.js';
import {blockFlow} from '../flow.js';
import {kMeans} from '../k-means.js';
import {inFlowOrder} from '../order/flow-order.js';
import type {Stage} from '../progress.js';
import type {Job, Solution} from '../types.js';
import {warnings} from '../warnings.js';
import {raiseAcyclicity} from './acyclicity-pass.js';
import {cycleEigenpairs} from './cycle-eigenpairs.js';

const TOLERANCE = 1e-6;
const TYPICAL_PRODUCTS = 40;
const TYPICAL_RANKING_STEPS = 20;

/** Restarts cost little on a small graph, where k-means also has more local optima. */
function restartsFor(order: number, k: number): number {
  return order * k <= 20_000 ? 30 : 10;
}

export function published(
  {pattern, edges, settings}: Job,
  k: number,
  stage: Stage
): Omit<Solution, 'level' | 'continuous'> {
  const {tolerance = TOLERANCE, maxIterations} = settings;
  const random = createRandom(settings.seed);

  // Steps 1 and 2: the k cycle eigenvectors of P_a, less the constant one.
  const {pairs, eigenvalues, converged} = cycleEigenpairs(edges, {
    count: k,
    tolerance,
    maxIterations,
    random,
    onStep: stage.part(0, 0.7, 'embed').ticker(TYPICAL_PRODUCTS)
  });

  // Steps 3 and 4: cluster the rows. A conjugate would only repeat its partner, so the
  // partner counts twice instead.
  const embedding = pairs.flatMap(({value, re, im}) => {
    if (value.im === 0) return [re];
    [re, im].forEach(part => scale(part, Math.SQRT2));
    return [re, im];
  });
  const restarts = restartsFor(edges.order, k);
  const clusters = kMeans(embedding, k, {
    restarts,
    random,
    onStep: stage.part(0.7, 0.9, 'cluster').ticker(restarts / 2)
  });

  // Section 7: rank the blocks, then one pass that raises C_A.
  const onRanking = stage.part(0.9, 1, 'rank').ticker(TYPICAL_RANKING_STEPS);
  // As bytes, the blocks of a large graph stay in the cache.
  const flow = blockFlow(edges, new Uint8Array(clusters), k);
  const blocks = new Uint8Array(inFlowOrder(clusters, flow, pattern));
  if (pattern === 'acyclic' && settings.postprocess)
    raiseAcyclicity(edges, blocks, k, random, onRanking);

  return {
    k,
    blocks: new Int32Array(blocks),
    confidence: null,
    eigenvalues,
    converged,
    warnings: converged ? [] : [warnings.eigensolverStopped()]
  };
}
