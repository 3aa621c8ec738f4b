import {modulus} from '../../../linalg/complex.js';
import type {Estimate} from '../../../linalg/eigensolver.js';
import type {Eigenpair} from '../../../linalg/schur-vectors.js';
import {rowsToTiles} from '../../../linalg/tiles.js';
import type {Random} from '../../../random.js';
import type {Pattern} from '../../types.js';
import {walkEigenpairs} from '../../walk.js';
import type {Network} from '../network.js';
import type {Links} from '../weights.js';

/** τ as a share of the mean degree. Jumping that often keeps small traps from the top. */
const REGULARISATION = 0.1;

/** An eigenvalue this many times the radius of the noise bulk is worth waiting for. */
const STANDS_OUT = 1.25;

/** How far noise turns a cycle's eigenvalue, in sectors of 2π/k. */
const ANGLE_SPREAD = 0.4;

/** The eigenvectors only have to be good enough to start from. */
const TOLERANCE = 1e-3;
const MOST_EXTRA_MODES = 14;
const TRIES_PER_ITERATION = 12;

export interface ModeOptions {
  count: number;
  tolerance: number;
  maxIterations: number;
  random: Random;
  onStep: () => void;
}

export function mostModes(k: number): number {
  return k + Math.min(k + 2, MOST_EXTRA_MODES);
}

/** How many eigenpairs the starts for k blocks need, and how hard to work for them. */
export function modeBudget(
  pattern: Pattern,
  k: number,
  tries: number
): Omit<ModeOptions, 'random' | 'onStep'> {
  const maxIterations = Math.ceil(tries / TRIES_PER_ITERATION);
  if (pattern === 'acyclic') return {count: k - 1, tolerance: TOLERANCE, maxIterations};
  // A cycle has no other good start, and denser structure can push its eigenvalues back.
  const count = Math.min(k + tries, mostModes(k));
  return {count, tolerance: TOLERANCE, maxIterations: 2 * maxIterations + 1};
}

/** The circular law's radius for the eigenvalues that chance alone produces. */
function bulkRadius({order, offsets, values}: Links, tau: number): number {
  let total = 0;
  for (let node = 0, e = 0; node < order; node++) {
    let degree = tau;
    let squares = 0;
    for (const end = offsets[node + 1]; e < end; e++) {
      degree += values[e];
      squares += values[e] * values[e];
    }
    total += squares / (degree * degree);
  }
  return Math.sqrt(total / order);
}

/** Rough leading eigenpairs of the regularised walk. It does not wait for the bulk. */
export function walkModes(
  network: Network,
  reversed: boolean,
  options: ModeOptions
): Estimate[] {
  const {order, out, into, totalWeight, workspace} = network;
  const tau = (REGULARISATION * totalWeight) / order;
  const threshold = STANDS_OUT * bulkRadius(reversed ? into : out, tau);
  const solve = {
    ...options,
    count: Math.min(options.count, order - 1),
    denseLimit: 0,
    repeatSearches: 0,
    isEnough: (estimates: Estimate[]) =>
      estimates[0].converged &&
      estimates.every(({value, converged}) => converged || modulus(value) < threshold)
  };
  return workspace.borrow(
    () => walkEigenpairs({tiles: rowsToTiles(out, workspace), reversed, tau}, solve).pairs
  );
}

/** The paper's embedding, with each eigenvector scaled by the modulus of its eigenvalue. */
export function embed(modes: Eigenpair[], k: number, onSphere: boolean): Float64Array[] {
  const columns: Float64Array[] = [];
  for (const {value, re, im} of modes) {
    if (columns.length >= k - 1) break;
    const size = modulus(value);
    for (const part of value.im > 0 ? [re, im] : [re])
      columns.push(part.map(x => x * size));
  }
  for (let node = 0; onSphere && node < columns[0].length; node++) {
    let squares = 0;
    for (const column of columns) squares += column[node] ** 2;
    if (squares > 0) for (const column of columns) column[node] /= Math.sqrt(squares);
  }
  return columns;
}

/** The modes most like a k-cycle's e^(2πi/k) first: large, and close to it in angle. */
export function byLikeness<Mode extends Eigenpair>(modes: Mode[], k: number): Mode[] {
  function likeness({value}: Mode): number {
    const sectorsOff = (k * Math.atan2(value.im, value.re)) / (2 * Math.PI) - 1;
    return modulus(value) * Math.exp(-((sectorsOff / ANGLE_SPREAD) ** 2));
  }
  return modes
    .filter(({value}) => k === 2 || value.im > 0)
    .sort((a, b) => likeness(b) - likeness(a));
}
