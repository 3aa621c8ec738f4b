import {reusingMemory} from '../kernels/memory.js';
import {Workspace} from '../kernels/workspace.js';
import type {EigenResult} from '../linalg/eigensolver.js';
import {toTiles, type Tiles} from '../linalg/tiles.js';
import type {Random} from '../random.js';
import type {Stage} from './progress.js';
import type {EdgeArrays} from './types.js';
import {walkBytes, walkEigenpairs} from './walk.js';

const MAX_ITERATIONS = 150;

/** Moduli that crowd together stall Krylov methods; up to here a dense solve steps in. */
const DENSE_FALLBACK_LIMIT = 400;

const TYPICAL_PRODUCTS = 40;

interface SpectrumSettings {
  /** The eigenvalue 1 is not counted. */
  count: number;
  tolerance: number;
  maxIterations: number | undefined;
  repeatSearches: number;
  random: Random;
}

/** W with each row scaled to a largest entry of 1, which P_a does not notice. */
function scaledWeights(
  {order, sources, targets, weights}: EdgeArrays,
  workspace: Workspace
): Tiles {
  if (!weights) return toTiles(order, sources, targets, null, workspace);
  const largest = new Float64Array(order);
  for (let e = 0; e < sources.length; e++)
    largest[sources[e]] = Math.max(largest[sources[e]], weights[e]);
  const values = workspace.allocate(Float64Array, sources.length);
  const at = (e: number): number =>
    weights[e] > 0 ? weights[e] / largest[sources[e]] : 0;
  return toTiles(order, sources, targets, {values, at}, workspace);
}

function solve(edges: EdgeArrays, settings: SpectrumSettings, stage: Stage): EigenResult {
  const {order, sources, weights} = edges;
  const matrixBytes = (weights ? 12 : 4) * sources.length;
  const workspace = new Workspace(matrixBytes + walkBytes(order, settings.count));
  const walk = {tiles: scaledWeights(edges, workspace), reversed: false, tau: 0};
  const options = {
    ...settings,
    maxIterations: settings.maxIterations ?? MAX_ITERATIONS,
    onStep: stage.ticker(TYPICAL_PRODUCTS)
  };
  const result = walkEigenpairs(walk, options);
  const mayFallBack =
    settings.maxIterations === undefined && order <= DENSE_FALLBACK_LIMIT;
  return result.converged || !mayFallBack
    ? result
    : walkEigenpairs(walk, {
        ...options,
        denseLimit: DENSE_FALLBACK_LIMIT
      });
}

/** The leading eigenpairs of the paper's transition matrix P_a. */
export function transitionSpectrum(
  edges: EdgeArrays,
  settings: SpectrumSettings,
  stage: Stage
): EigenResult {
  return reusingMemory(() => solve(edges, settings, stage));
}
