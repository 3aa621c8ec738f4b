/**
 * A dense graph can hold a second set of groups that cuts across the blocks, as regions
 * cut across ranks. Their flows pull nodes out of their tier, so they are divided out.
 */
import {largestEigenpairs} from '../../linalg/eigensolver.js';
import {multiply, transpose, transposeInto, type Operator} from '../../linalg/sparse.js';
import type {Random} from '../../random.js';
import {blockSizes} from '../flow.js';
import {kMeans} from '../k-means.js';
import {toNetwork, workspaceFor, type Network} from './network.js';
import {estimateRates} from './rates.js';
import {toStart, type Start} from './start.js';
import {tallyBlocks} from './tally.js';

/** With fewer edges a node, a second set of groups cannot be told with any certainty. */
const FEWEST_EDGES_A_NODE = 50;

const DIRECTIONS = 8;

/** Too many groups do no harm, while too few leave their flows in. */
const GROUPS = 12;

/** A singular value this many times what chance gives is structure. */
const STANDS_OUT = 1.5;

/** Each pair of groups starts with this many edges at the graph's density. */
const PRIOR_WEIGHT = 10;

/** Products with W less what the blocks account for, both sides scaled by 1/√θ. */
function residual(
  network: Network,
  {k, blocks, weight}: Start,
  transposed: boolean
): Operator {
  const {order, activity: thetas} = network;
  const {rates} = estimateRates(tallyBlocks(blocks, weight, thetas), {
    pattern: 'acyclic',
    flexible: true,
    cohesive: false
  });
  const roots = thetas.map(Math.sqrt);
  const scaled = new Float64Array(order);
  const [own, other] = transposed ? [1, k] : [k, 1];
  return (x, y) => {
    const totals = new Float64Array(k);
    for (let i = 0; i < order; i++)
      totals[blocks[i]] += thetas[i] * (scaled[i] = x[i] / roots[i]);
    const expected = totals.map((_, s) =>
      totals.reduce((sum, total, t) => sum + total * rates[s * own + t * other], 0)
    );
    multiply(transposed ? network.into : network.out, scaled, y);
    for (let i = 0; i < order; i++)
      y[i] = (y[i] - thetas[i] * expected[blocks[i]]) / roots[i];
  };
}

/** Groups of nodes that depart from the blocks in the same way; null if none stand out. */
export function crossGroups(
  network: Network,
  start: Start,
  random: Random,
  onStep: () => void
): Uint8Array | null {
  const {order, totalWeight, out} = network;
  if (out.columns.length < FEWEST_EDGES_A_NODE * order) return null;
  const [forward, backward] = [false, true].map(transposed =>
    residual(network, start, transposed)
  );
  const between = new Float64Array(order);
  function square(x: Float64Array, y: Float64Array): void {
    forward(x, between);
    backward(between, y);
  }
  const options = {count: DIRECTIONS, tolerance: 0.01, maxIterations: 1, denseLimit: 0};
  // Noise alone has singular values up to twice the root of the mean degree.
  const threshold = (2 * STANDS_OUT) ** 2 * (totalWeight / order);
  const columns = largestEigenpairs(square, order, {
    ...options,
    repeatSearches: 0,
    random,
    onStep
  })
    .pairs.filter(({value}) => value.re > threshold)
    .flatMap(({value, re}) => {
      const left = new Float64Array(order);
      forward(re, left);
      return [left, re.map(x => x * Math.sqrt(value.re))];
    });
  if (columns.length === 0) return null;
  return new Uint8Array(kMeans(columns, GROUPS, {restarts: 3, sampleSize: 500, random}));
}

/** The network with the same density between every two groups, for up to k blocks. */
export function divideOut(network: Network, groups: Uint8Array, k: number): Network {
  const {order, out, nodes, totalWeight} = network;
  const sizes = blockSizes(groups, GROUPS);
  const density = totalWeight / order ** 2;
  const factors = toStart(network, groups, GROUPS).weight.map((weight, cell) => {
    const pairs = sizes[Math.floor(cell / GROUPS)] * sizes[cell % GROUPS];
    return (density * pairs + PRIOR_WEIGHT) / (weight + PRIOR_WEIGHT);
  });
  const workspace = workspaceFor(order, out.columns.length, k);
  const into = transpose(out, workspace);
  const even = transpose(into, workspace);
  for (let node = 0, e = 0; node < order; node++)
    for (; e < even.offsets[node + 1]; e++)
      even.values[e] *= factors[groups[node] * GROUPS + groups[even.columns[e]]];
  transposeInto(even, into);
  return toNetwork({out: even, into, nodes, workspace});
}
