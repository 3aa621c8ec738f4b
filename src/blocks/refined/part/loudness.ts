/** Where in a network to look for a part. */
import {multiply} from '../../../linalg/sparse.js';
import {norm} from '../../../linalg/vector.js';
import {createRandom, DEFAULT_SEED} from '../../../random.js';
import {REGULARISATION} from '../modes/modes.js';
import type {Links} from '../prepare/weights.js';
import type {Scope} from '../scope.js';

const POWER_STEPS = 40;

/** The moduli of the eigenvector, of the links scaled by degree, furthest up the imaginary axis. */
function rotatingMode({network, onStep}: Scope, links: Links): Float64Array {
  const {order, activity} = network;
  const random = createRandom(DEFAULT_SEED);
  const scales = activity.map(theta => 1 / (theta + REGULARISATION));
  const [re, im] = [0, 1].map(() => scales.map(() => random() - 0.5));
  const [nextRe, nextIm] = [new Float64Array(order), new Float64Array(order)];
  for (let step = 0; step < POWER_STEPS; step++) {
    multiply(links, re, nextRe);
    multiply(links, im, nextIm);
    for (let i = 0; i < order; i++) {
      nextRe[i] *= scales[i];
      nextIm[i] *= scales[i];
    }
    // x ← Ax / ‖Ax‖ + ix / ‖x‖: the shift favours a quarter turn over standing still.
    const [before, after] = [
      Math.hypot(norm(re), norm(im)),
      Math.hypot(norm(nextRe), norm(nextIm)) || 1
    ];
    for (let i = 0; i < order; i++) {
      const turned = nextIm[i] / after + re[i] / before;
      re[i] = nextRe[i] / after - im[i] / before;
      im[i] = turned;
    }
    onStep();
  }
  return re.map((x, i) => Math.hypot(x, im[i]));
}

/**
 * Ways to rank the nodes. Against a random background a part shows in the leading eigenvector
 * of the net flow. A ring drowns there in a network's own hierarchy, but only on closed walks
 * are a left and a right eigenvector both large.
 */
export function loudnessOf(scope: Scope): Float64Array[] {
  const {out, into, activity} = scope.network;
  const {re, im} = scope.netFlowModes()[0];
  const ofNetFlow = activity.map(
    (theta, node) => theta * (re[node] ** 2 + im[node] ** 2)
  );
  if (scope.pattern === 'acyclic') return [ofNetFlow];
  const [right, left] = [rotatingMode(scope, out), rotatingMode(scope, into)];
  return [
    activity.map((theta, i) => (theta + REGULARISATION) * left[i] * right[i]),
    ofNetFlow
  ];
}
