// CB (Ramasco and Mungan): a mixture in which each cluster has its own odds of linking
// to, from, and both ways with every single node. Fitted by expectation maximisation.
import {fromCoordinates, multiply, type SparseMatrix} from '../../src/linalg/sparse.js';
import {argMax} from '../../src/linalg/vector.js';
import {bestOfRestarts, neighbours, type Fit, type Problem} from './rival.js';

const LINK_KINDS = 3;
const MAX_ITERATIONS = 100;

/** Relative to the log-likelihood. */
const TOLERANCE = 1e-6;

/** From a hard start, a node's own links would hold it in its first cluster. */
const START_SPREAD = 0.1;

/** Gains are tiny at first too, until the clusters begin to differ. */
const MIN_ITERATIONS = 5;

/** Keeps a link that a cluster has not yet seen from ruling the cluster out for ever. */
const PSEUDOCOUNT = 0.5;

/** Memberships below this add nothing to the counts. */
const NEGLIGIBLE = 1e-9;

/** A row for each node, with a column for each of its neighbours and the kind of link. */
function linkFeatures({order, out, into}: Problem): SparseMatrix {
  const [rows, features]: number[][] = [[], []];
  const kinds = new Uint8Array(order);
  for (let node = 0; node < order; node++) {
    const sides = [neighbours(out, node), neighbours(into, node)];
    sides.forEach((side, bit) => side.forEach(other => (kinds[other] |= 1 << bit)));
    for (const side of sides)
      for (const other of side) {
        if (kinds[other] === 0) continue;
        rows.push(node);
        features.push(other * LINK_KINDS + kinds[other] - 1);
        kinds[other] = 0;
      }
  }
  return fromCoordinates(order, rows, features, null);
}

/** M step, then each node's log-probability of being in the cluster with its links. */
function logJoint(
  {order, offsets, columns}: SparseMatrix,
  membership: Float64Array
): Float64Array {
  const counts = new Float64Array(LINK_KINDS * order).fill(PSEUDOCOUNT);
  let [members, links] = [0, PSEUDOCOUNT * counts.length];
  for (let node = 0; node < order; node++) {
    const share = membership[node];
    if (share < NEGLIGIBLE) continue;
    members += share;
    links += share * (offsets[node + 1] - offsets[node]);
    for (let e = offsets[node], end = offsets[node + 1]; e < end; e++)
      counts[columns[e]] += share;
  }
  for (let i = 0; i < counts.length; i++) counts[i] = Math.log(counts[i] / links);

  const logs = new Float64Array(order);
  multiply({order, offsets, columns, values: null}, counts, logs);
  const logPrior = Math.log(members / order);
  return logs.map(log => log + logPrior);
}

/** E step: turns log-probabilities into memberships. Returns the log-likelihood. */
function normalise(logs: Float64Array[]): number {
  let likelihood = 0;
  for (let node = 0; node < logs[0].length; node++) {
    let [highest, total] = [-Infinity, 0];
    for (const log of logs) highest = Math.max(highest, log[node]);
    for (const log of logs) total += log[node] = Math.exp(log[node] - highest);
    for (const log of logs) log[node] /= total;
    likelihood += highest + Math.log(total);
  }
  return likelihood;
}

function fitOnce({order, k, random}: Problem, features: SparseMatrix): Fit {
  let memberships: Float64Array[] = Array.from({length: k}, () =>
    Float64Array.from({length: order}, () => START_SPREAD * random())
  );
  normalise(memberships);
  let [score, previousGain] = [-Infinity, 0];
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    memberships = memberships.map(membership => logJoint(features, membership));
    const before = score;
    score = normalise(memberships);
    const gain = score - before;
    if (iteration >= MIN_ITERATIONS && gain <= previousGain && gain < -TOLERANCE * score)
      break;
    previousGain = gain;
  }
  const clusters = Int32Array.from({length: order}, (_, node) =>
    argMax(memberships.map(membership => membership[node]))
  );
  return {clusters, score};
}

export function contentBased(problem: Problem): Int32Array {
  const features = linkFeatures(problem);
  return bestOfRestarts(() => fitOnce(problem, features));
}
