// The paper's theorem 2: how far appended edges can move the cycle eigenvalues.
import * as Plot from '@observablehq/plot';
import {bcs, type EdgeArrays} from 'graphology-spectral-blocks/arrays';
import {multiply} from '../../../src/linalg/sparse.js';
import {norm} from '../../../src/linalg/vector.js';
import {PAPER_K, paperNoise} from '../../planted.js';
import {createProblem} from '../../rivals/index.js';
import type {Context, Findings} from '../experiment.js';
import {CENTRED, COLOURS, plot} from '../plots.js';

const EPSILONS = [0.0001, 0.001, 0.01, 0.1, 0.3];
const DECADES = [0.0001, 0.001, 0.01, 0.1, 1, 10];

/** At k = 8, the distance to the limit halves about every nine steps. */
const LAZY_STEPS = 400;

function adjacency(edges: EdgeArrays): ReturnType<typeof createProblem> {
  return createProblem(edges, 'cyclic', PAPER_K, 0);
}

/** The walk is periodic, so only one that rests half the time settles. */
function stationaryDistribution(edges: EdgeArrays): Float64Array {
  const {order, into, outDegrees} = adjacency(edges);
  let shares = new Float64Array(order).fill(1 / order);
  const arriving = new Float64Array(order);
  for (let step = 0; step < LAZY_STEPS; step++) {
    multiply(
      into,
      shares.map((share, node) => share / outDegrees[node]),
      arriving
    );
    shares = shares.map((share, node) => (share + arriving[node]) / 2);
  }
  return shares;
}

/** The first-order term, √(2n) · ‖f‖₂ · √(σρ). */
export function shiftBound(exact: EdgeArrays, perturbed: EdgeArrays): number {
  const [before, after] = [adjacency(exact), adjacency(perturbed)];
  let sigma = 0;
  for (let e = 0; e < after.size; e++)
    sigma = Math.max(
      sigma,
      after.inDegrees[perturbed.targets[e]] / after.outDegrees[perturbed.sources[e]]
    );
  const rho = before.outDegrees.reduce(
    (largest, degree, node) =>
      Math.max(largest, (after.outDegrees[node] - degree) / degree),
    0
  );
  return norm(stationaryDistribution(exact)) * Math.sqrt(2 * exact.order * sigma * rho);
}

/** The furthest that a k-th root of unity is from the k leading eigenvalues. */
function measuredShift(edges: EdgeArrays): number {
  const {eigenvalues} = bcs(edges, {k: PAPER_K, method: 'published', tolerance: 1e-10});
  const shifts = Array.from({length: PAPER_K}, (_, l) => {
    const angle = (2 * Math.PI * l) / PAPER_K;
    return Math.min(
      ...eigenvalues.map(({re, im}) =>
        Math.hypot(re - Math.cos(angle), im - Math.sin(angle))
      )
    );
  });
  return Math.max(...shifts);
}

export function boundExperiment({seeds: [seed], progress}: Context): Findings {
  progress('eigenvalue shifts');
  const exact = paperNoise('cyclic', 0, seed).edges;
  const results = [0, ...EPSILONS].map(epsilon => {
    const {edges} = paperNoise('cyclic', epsilon, seed);
    return {epsilon, shift: measuredShift(edges), bound: shiftBound(exact, edges)};
  });

  const title = 'Shift of the cycle eigenvalues, and its bound';
  const digits = (value: number): string => (value < 1e-10 ? '0' : value.toPrecision(2));
  const rows = [
    ['ε', ...results.map(({epsilon}) => String(epsilon))],
    ['measured shift', ...results.map(({shift}) => digits(shift))],
    ['bound', ...results.map(({bound}) => digits(bound))]
  ];
  const points = results.slice(1).flatMap(({epsilon, shift, bound}) => [
    {epsilon, value: shift, series: 'measured shift'},
    {epsilon, value: bound, series: 'bound'}
  ]);
  const logAxis = {...CENTRED, type: 'log', tickFormat: '~g'} as const;
  const svg = plot(
    title,
    {'measured shift': COLOURS.blue, bound: COLOURS.orange},
    {
      height: 320,
      marginLeft: 70,
      x: {...logAxis, label: 'noise ε', ticks: EPSILONS},
      y: {...logAxis, label: 'distance', grid: true, ticks: DECADES, nice: true},
      marks: [
        Plot.line(points, {x: 'epsilon', y: 'value', stroke: 'series', marker: true})
      ]
    }
  );
  return {
    tables: [{id: 'eigenvalue-bound', title, rows}],
    figures: [{id: 'eigenvalue-bound', svg}]
  };
}
