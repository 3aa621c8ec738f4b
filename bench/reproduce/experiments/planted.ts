// Every method on graphs with known blocks: the paper's section 6, and sparse graphs.
import * as Plot from '@observablehq/plot';
import {
  membershipError,
  normalizedMutualInformation
} from 'graphology-spectral-blocks/metrics';
import type {Pattern} from '../../../src/blocks/types.js';
import {halvesCase, noiseCase, SPARSE_CASES, type PlantedCase} from '../../planted.js';
import {mean} from '../../checks.js';
import {byName, type Contest, type Context, type Findings} from '../experiment.js';
import {fixed} from '../format.js';
import {DEFAULT, findBlocks, methodsFor, PUBLISHED, RIVAL_NAMES} from '../methods.js';
import {PAPER_HALVES} from '../paper-figures.js';
import {CENTRED, COLOURS, plot} from '../plots.js';

const EPSILONS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const QUICK_EPSILONS = [0, 0.4];
const MEASURES = {error: 'block membership error', nmi: '1 − NMI'};
const GRAPHS: Record<Pattern, string> = {
  cyclic: 'Block-cycle',
  acyclic: 'Block-acyclic graph'
};

/** For each measure, each method's mean over the seeds. */
type Scores = Record<keyof typeof MEASURES, Record<string, number>>;

function score(
  {name, pattern, k, generate}: PlantedCase,
  {seeds, progress}: Context
): Scores {
  const methods = methodsFor(pattern);
  const runs = seeds.map(seed => {
    progress(`${name}, seed ${seed}`);
    const {edges, planted} = generate(seed);
    const found = byName(methods, method =>
      findBlocks(method, edges, pattern, k, seed).subarray(0, planted.length)
    );
    return {planted, found};
  });
  const means = (measure: typeof membershipError): Record<string, number> =>
    byName(methods, method =>
      mean(runs.map(run => measure(run.found[method], run.planted)))
    );
  return {
    error: means(membershipError),
    nmi: means((a, b) => 1 - normalizedMutualInformation(a, b))
  };
}

function contest({name}: PlantedCase, {error}: Scores): Contest {
  return {name, measure: 'error', scores: error};
}

function methodRows(pattern: Pattern, columns: Record<string, number>[]): string[][] {
  return methodsFor(pattern).map(method => [
    method,
    ...columns.map(column => fixed(column[method]))
  ]);
}

/** A panel for each rival, with both of our methods in every panel. */
function noisePlot(
  title: string,
  label: string,
  epsilons: number[],
  columns: Record<string, number>[]
): string {
  const panels = RIVAL_NAMES.map((rival, i) => ({
    rival,
    fx: i % 3,
    fy: Math.floor(i / 3)
  }));
  const RIVAL = "the panel's rival";
  const points = panels.flatMap(panel =>
    [PUBLISHED, DEFAULT, panel.rival].flatMap(method =>
      epsilons.map((epsilon, i) => ({
        ...panel,
        epsilon,
        value: columns[i][method],
        series: method === panel.rival ? RIVAL : method
      }))
    )
  );
  // Ever thinner, so that lines which coincide all stay visible.
  const widths: Record<string, number> = {[PUBLISHED]: 5, [DEFAULT]: 3, [RIVAL]: 1.25};
  const facets = {fx: 'fx', fy: 'fy'};
  return plot(
    title,
    {[DEFAULT]: COLOURS.blue, [PUBLISHED]: COLOURS.orange, [RIVAL]: COLOURS.black},
    {
      height: 560,
      x: {
        ...CENTRED,
        label: 'noise ε',
        ticks: [0, 0.3, 0.6, 0.9],
        domain: [0, 0.9],
        inset: 8
      },
      y: {...CENTRED, label, domain: [0, 1], ticks: [0, 0.5, 1], grid: true, inset: 6},
      fx: {axis: null, padding: 0.06},
      fy: {axis: null, padding: 0.08},
      marks: [
        Plot.frame({stroke: '#cccccc'}),
        Plot.line(points, {
          ...facets,
          x: 'epsilon',
          y: 'value',
          stroke: 'series',
          strokeWidth: ({series}) => widths[series]
        }),
        Plot.text(panels, {
          ...facets,
          text: 'rival',
          frameAnchor: 'top-left',
          dx: 8,
          dy: 12,
          fontWeight: 600
        })
      ]
    }
  );
}

export function noiseExperiment(pattern: Pattern, context: Context): Findings {
  const epsilons = context.quick ? QUICK_EPSILONS : EPSILONS;
  const cases = epsilons.map(epsilon => noiseCase(pattern, epsilon));
  const scores = cases.map(planted => score(planted, context));
  const views = Object.entries(MEASURES).map(([measure, label]) => ({
    id: `${pattern}-noise-${measure}`,
    title: `${GRAPHS[pattern]} with noise: ${label}`,
    label,
    columns: scores.map(all => all[measure as keyof Scores])
  }));
  return {
    tables: views.map(({id, title, columns}) => ({
      id,
      title,
      rows: [['ε', ...epsilons.map(String)], ...methodRows(pattern, columns)]
    })),
    figures: views.map(({id, title, label, columns}) => ({
      id,
      svg: noisePlot(title, label, epsilons, columns)
    })),
    contests: cases.map((planted, i) => contest(planted, scores[i]))
  };
}

export function halvesExperiment(pattern: Pattern, context: Context): Findings {
  const planted = halvesCase(pattern);
  const scores = score(planted, context);
  const rows = methodRows(pattern, [scores.error, scores.nmi]).map(
    ([method, error, nmi]) => {
      const paper = PAPER_HALVES[pattern][method];
      return [method, error, fixed(paper?.[0], 2), nmi, fixed(paper?.[1], 2)];
    }
  );
  return {
    tables: [
      {
        id: planted.name,
        title: `${GRAPHS[pattern]} of two joined halves`,
        rows: [['method', 'error', 'in the paper', '1 − NMI', 'in the paper'], ...rows]
      }
    ],
    contests: [contest(planted, scores)]
  };
}

export function sparseExperiment(context: Context): Findings {
  const cases = context.quick ? SPARSE_CASES.slice(-1) : SPARSE_CASES;
  const scores = cases.map(planted => score(planted, context));
  return {
    tables: [
      {
        id: 'sparse',
        title: `Sparse graphs: ${MEASURES.error}`,
        rows: [
          ['method', ...cases.map(({name}) => name)],
          ...methodRows(
            'acyclic',
            scores.map(({error}) => error)
          )
        ]
      }
    ],
    contests: cases.map((planted, i) => contest(planted, scores[i]))
  };
}
