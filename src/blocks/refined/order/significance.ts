/** The chance of an order this strong, if each linked pair's direction were a coin toss. */
import {forEachMirrored} from '../../../linalg/sparse.js';
import {dot, sum} from '../../../linalg/vector.js';
import {createRandom, DEFAULT_SEED} from '../../../random.js';
import {SIGNIFICANCE} from '../judge/significance.js';
import type {Network, Setting} from '../prepare/network.js';
import {relax} from './springs.js';

/** The exact test solves the springs up to this often, on up to this many edges. */
const TOSSES = 500;
const FEW_EDGES = 1000;

/** The upper tail of the F distribution, by Paulson's normal approximation and Mills's bound. */
function fTail(ratio: number, fitted: number, left: number): number {
  const [a, b, root] = [2 / (9 * fitted), 2 / (9 * left), Math.cbrt(ratio)];
  const z = ((1 - b) * root - (1 - a)) / Math.sqrt(b * root * root + a);
  return z > 0 ? Math.min(1, Math.exp((-z * z) / 2) / (z * Math.sqrt(2 * Math.PI))) : 1;
}

/** The F-test of a regression of each pair's direction on the difference of its heights. */
function byRegression(
  {order, out, into, forest}: Network,
  heights: Float64Array
): number {
  const isTossed = new Uint8Array(order);
  let [tosses, lead, squares] = [0, 0, 0];
  forEachMirrored(out, into, (e, source, back) => {
    if (out.values[e] <= back) return;
    const gap = heights[out.columns[e]] - heights[source];
    isTossed[source] = isTossed[out.columns[e]] = 1;
    tosses++;
    lead += gap;
    squares += gap * gap;
  });
  const fitted = Math.min(sum(isTossed) - 1, order - forest.componentCount);
  if (tosses <= fitted || lead <= 0) return 1;
  const explained = (lead * lead) / squares;
  // Coins, unlike normal noise, can be fitted perfectly. So one is taken to be unexplained.
  const residual = (tosses - explained + 1) / (tosses - fitted);
  return fTail(explained / fitted / residual, fitted, tosses - fitted);
}

/** By tosses, a height d steps away differs by about √d. This is Hoeffding's bound on more. */
function byClimb({order, forest}: Network, heights: Float64Array): number {
  const {components, depths} = forest;
  const roots: number[] = [];
  let steepest = 0;
  for (let node = 0; node < order; node++) {
    const climb = heights[node] - (roots[components[node]] ??= heights[node]);
    steepest = Math.max(steepest, (climb * climb) / (depths[node] || 1));
  }
  return 2 * order * Math.exp(-steepest / 2);
}

/** Tosses the coins, and sees how often the springs explain as much as they do of the truth. */
function byTossing(setting: Setting, heights: Float64Array): number {
  const {order, pairs, tileUnit} = setting.network;
  const random = createRandom(DEFAULT_SEED);
  function forceOf(way: () => number): Float64Array {
    const force = new Float64Array(order);
    pairs.sources.forEach((source, i) => {
      const net = way() * tileUnit * (pairs.forward[i] - pairs.backward[i]);
      force[source] -= net;
      force[pairs.targets[i]] += net;
    });
    return force;
  }
  // A tie counts against the order, whatever the rounding.
  const seen =
    0.9999 *
    dot(
      forceOf(() => 1),
      heights
    );
  let [tosses, matched] = [1, 1];
  for (; tosses < TOSSES && matched <= SIGNIFICANCE * TOSSES; tosses++) {
    const force = forceOf(() => (random() < 0.5 ? 1 : -1));
    if (dot(force, relax(setting, {force}).values) >= seen) matched++;
  }
  return matched / tosses;
}

/** The regression has little power on near-trees, which the climb has, and on small networks. */
export function pValueOfHeights(setting: Setting, heights: Float64Array): number {
  const {network} = setting;
  const pValue = Math.min(byRegression(network, heights), byClimb(network, heights));
  return pValue > 1 / TOSSES && network.out.columns.length <= FEW_EDGES
    ? byTossing(setting, heights)
    : pValue;
}
