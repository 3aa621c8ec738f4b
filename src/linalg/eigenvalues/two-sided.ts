/** The leading eigenvalues of a large chain, by Krylov–Schur from the right and the left. */
import {reusingMemory} from '../../kernels/memory.js';
import {Workspace} from '../../kernels/workspace.js';
import {modulus} from '../complex.js';
import {
  eigensolverBytes,
  largestEigenpairs,
  WALK_WARM_UP,
  type Estimate
} from '../eigensolver.js';
import type {Operator} from '../sparse.js';
import {addProduct, toTiles} from '../tiles.js';
import {dot} from '../vector.js';
import {balance} from './balance.js';
import {confirm, SPARE_COUNT} from './confirm.js';
import {splitOffHub} from './entries.js';
import type {Chain, Findings, Goal} from './types.js';

const MAX_ITERATIONS = 200;
const REPEAT_SEARCH = {repeatSearches: 3, searchShare: 0.5};

/** With less, restarts often filter out the largest of many nearly equal moduli. */
export const SPARE_ROOM = 2 * SPARE_COUNT;

/** Residuals to try, as shares of the tolerance. A sensitive eigenvalue needs the second. */
const RESIDUAL_SHARES = [0.1, 1e-4];

/** Products with the matrix and with its transpose. */
function toOperators(chain: Chain, workspace: Workspace): Operator[] {
  const {moves, stays} = chain;
  const [rows, columns] = [moves.columns.slice(), moves.columns.slice()];
  const values = moves.values.slice();
  let size = 0;
  const {toHub, fromHub} = splitOffHub(chain, (row, column, value) => {
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  });
  const source = {
    values: workspace.allocate(Float64Array, size),
    at: (e: number) => values[e]
  };
  const tiles = toTiles(stays.length, rows.subarray(0, size), columns, source, workspace);
  return [false, true].map(transposed => (x, y) => {
    const [spread, gather] = transposed ? [fromHub, toHub] : [toHub, fromHub];
    const throughHub = dot(gather, x);
    for (let i = 0; i < y.length; i++) y[i] = stays[i] * x[i] + throughHub * spread[i];
    addProduct(tiles, transposed, x, y);
  });
}

function solve(chain: Chain, goal: Goal, floor: number): Findings {
  const {count, tolerance, random, onStep, maxIterations = MAX_ITERATIONS} = goal;
  const order = chain.stays.length;
  const workspace = new Workspace(
    12 * chain.moves.columns.length +
      eigensolverBytes(order + 1, count + 1 + SPARE_ROOM) +
      16 * order
  );
  const [forward, transposed] = toOperators(chain, workspace);
  const options = {maxIterations, random, onStep, workspace, warmUp: WALK_WARM_UP};

  function rightPairs(residual: number): Estimate[] {
    return largestEigenpairs(forward, order, {
      ...options,
      count,
      tolerance: residual,
      floor,
      spare: SPARE_ROOM,
      ...REPEAT_SEARCH
    }).pairs.map(pair => ({...pair, re: pair.re.slice(), im: pair.im.slice()}));
  }

  let best: Findings = {values: [], doubt: Infinity};
  for (const share of RESIDUAL_SHARES) {
    const pairs = workspace.borrow(() => rightPairs(share * tolerance));
    const converged = pairs.filter(pair => pair.converged);
    const {values, missed} = confirm(converged, transposed, tolerance, {
      ...options,
      tolerance: share * tolerance,
      spare: SPARE_ROOM - SPARE_COUNT
    });
    const doubts = pairs
      .filter(({value}) => !values.includes(value))
      .map(({value, residual}) => modulus(value) + residual);
    const hasGap = values.some(value => modulus(value) < missed);
    const doubt = Math.max(hasGap ? missed : 0, ...doubts);
    if (doubt < best.doubt) best = {values, doubt};
    if (values.length === converged.length && !hasGap) break;
  }
  return best;
}

/** Eigenvalues of a modulus below `floor` are not wanted. */
export function twoSidedEigenvalues(chain: Chain, goal: Goal, floor: number): Findings {
  return reusingMemory(() => solve(balance(chain), goal, floor));
}
