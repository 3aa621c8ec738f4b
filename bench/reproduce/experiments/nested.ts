// The paper's section 4: edges are appended to a block-cycle, nested or at random.
import * as Plot from '@observablehq/plot';
import {DirectedGraph} from 'graphology';
import {bcs, spectrum, type Complex} from 'graphology-spectral-blocks';
import {
  blockCycle,
  nestedBlockCycle,
  stochasticBlockModel
} from 'graphology-spectral-blocks/generators';
import {membershipError} from 'graphology-spectral-blocks/metrics';
import {modulus} from '../../../src/linalg/complex.js';
import {mean} from '../../checks.js';
import type {Context, Findings} from '../experiment.js';
import {fixed} from '../format.js';
import {CENTRED, COLOURS, plot, spectrumPlot} from '../plots.js';

const K = 4;
const PROBABILITY = 0.1;

/** The paper gives no number of nodes. */
const ORDER = 400;
const QUICK_ORDER = 120;

/** Appended edges, divided by the block-cycle's own. */
const RATIOS = [0, 1, 2, 3, 4, 6, 8, 10];
const RATIOS_WITH_SPECTRUM = [0, 1, 4, 10];

const KINDS = ['nested', 'random'] as const;
type Kind = (typeof KINDS)[number];

/** Measures one graph after each batch of appended edges. */
function grow<T>(
  kind: Kind,
  order: number,
  seed: number,
  ratios: number[],
  measure: (graph: DirectedGraph) => T
): T[] {
  const graph = blockCycle(DirectedGraph, {order, k: K, probability: PROBABILITY, seed});
  // The same seed plants the same blocks, and edges come in random order.
  const allowed =
    kind === 'nested'
      ? nestedBlockCycle(DirectedGraph, {order, k: K, probability: 1, seed})
      : stochasticBlockModel(DirectedGraph, {order, probabilities: [[1]], seed});
  const ownSize = graph.size;
  const candidates = allowed.edges();
  return ratios.map(ratio => {
    while (graph.size < (1 + ratio) * ownSize && candidates.length > 0)
      graph.mergeEdge(...allowed.extremities(candidates.pop()));
    return measure(graph);
  });
}

function errors(graph: DirectedGraph): {published: number; refined: number} {
  const planted = graph.mapNodes((_, {plantedBlock}) => plantedBlock as number);
  return {
    published: membershipError(bcs(graph, {k: K, method: 'published'}), planted),
    refined: membershipError(bcs(graph, {k: K}), planted)
  };
}

export function nestedExperiment({seeds, quick, progress}: Context): Findings {
  const order = quick ? QUICK_ORDER : ORDER;
  const [nested, random] = KINDS.map(kind => {
    progress(`${kind} edges`);
    const runs = seeds.map(seed => grow(kind, order, seed, RATIOS, errors));
    return RATIOS.map((ratio, i) => ({
      kind: `${kind} edges`,
      ratio,
      published: mean(runs.map(run => run[i].published)),
      refined: mean(runs.map(run => run[i].refined))
    }));
  });

  progress('spectra');
  const spectra = grow('nested', order, seeds[0], RATIOS_WITH_SPECTRUM, graph =>
    spectrum(graph, {count: order})
  );
  const spectrumAt = (ratio: number): Complex[] | undefined =>
    spectra[RATIOS_WITH_SPECTRUM.indexOf(ratio)];
  const moduli = (rank: number): string[] =>
    RATIOS.map(spectrumAt).map(values => fixed(values && modulus(values[rank - 1])));

  const rows = [
    ['appended edges ÷ own edges', ...RATIOS.map(String)],
    ...[nested, random].flatMap(series => [
      [
        `error, ${series[0].kind}, published`,
        ...series.map(({published}) => fixed(published))
      ],
      [`error, ${series[0].kind}, default`, ...series.map(({refined}) => fixed(refined))]
    ]),
    ['4th largest modulus, nested edges', ...moduli(K)],
    ['5th largest modulus, nested edges', ...moduli(K + 1)]
  ];
  const errorPlot = plot(
    'The published BCS on a block-cycle with appended edges',
    {'nested edges': COLOURS.blue, 'random edges': COLOURS.orange},
    {
      height: 320,
      x: {...CENTRED, label: rows[0][0]},
      y: {
        ...CENTRED,
        label: 'block membership error',
        grid: true,
        nice: true,
        zero: true
      },
      marks: [
        Plot.line([...nested, ...random], {
          x: 'ratio',
          y: 'published',
          stroke: 'kind',
          marker: true
        })
      ]
    }
  );
  const panels = Object.fromEntries(
    RATIOS_WITH_SPECTRUM.map((ratio, i) => [`${ratio}× appended`, spectra[i]])
  );
  return {
    tables: [{id: 'nested', title: 'Nested block-cycles', rows}],
    figures: [
      {id: 'nested-error', svg: errorPlot},
      {
        id: 'nested-spectra',
        svg: spectrumPlot('Eigenvalues of nested block-cycles', panels, K)
      }
    ]
  };
}
