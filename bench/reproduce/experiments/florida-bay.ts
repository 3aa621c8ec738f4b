import {spectrum} from 'graphology-spectral-blocks';
import {blockDensity, trophicLevels} from 'graphology-spectral-blocks/metrics';
import type {AbstractGraph} from 'graphology-types';
import {toMapping} from '../../../src/graph/mapping.js';
import {readEdges} from '../../../src/graph/read-edges.js';
import {byName, type Context, type Findings} from '../experiment.js';
import {fixed} from '../format.js';
import {DEFAULT, PUBLISHED} from '../methods.js';
import {PAPER_FLORIDA} from '../paper-figures.js';
import {
  blockCells,
  blockNames,
  column,
  LEADING,
  spectrumTable,
  matrixRows,
  rankingContest,
  runMethods,
  SCORE_HEADER,
  scoreRow,
  summariseBlocks,
  type Network
} from './real-network.js';

const K = 5;
const UNWEIGHTED = {getEdgeWeight: null};

/** The paper's table puts sources at 0 and cuts levels to two decimals. */
function paperLevels(graph: AbstractGraph): number[] {
  const levels = trophicLevels(graph, UNWEIGHTED);
  return graph.mapNodes(node => Math.floor(100 * (levels[node] - 1) + 1e-6) / 100);
}

export function floridaExperiment(graph: AbstractGraph, context: Context): Findings {
  const {keys, edges} = readEdges('reproduce', graph, null);
  const network: Network = {
    name: 'Florida Bay',
    edges,
    k: K,
    heights: paperLevels(graph),
    paperInversionErrors: PAPER_FLORIDA.inversionErrors
  };
  const runs = runMethods(network, context);
  const ours = [PUBLISHED, DEFAULT];

  const scores = Object.keys(runs).map(method => scoreRow(network, method, runs[method]));
  const printed = column(graph, 'publishedBlock');
  if (printed.every(Number.isInteger))
    scores.push(
      scoreRow(network, "the paper's printed blocks", [Int32Array.from(printed)])
    );

  const blocks = [
    ['nodes (mean level)', ...blockNames(K)],
    ['the paper', ...blockCells(PAPER_FLORIDA.sizes, PAPER_FLORIDA.meanLevels)],
    ...ours.map(method => [method, ...summariseBlocks(network, runs[method][0])])
  ];
  const densities = matrixRows(K, {
    'the paper': PAPER_FLORIDA.densities.map(row => row.map(String)),
    ...byName(ours, method =>
      blockDensity(graph, toMapping(keys, runs[method][0])).map(row =>
        row.map(density => fixed(100 * density, 1))
      )
    )
  });
  const labels = column<string | undefined>(graph, 'label');
  const members = [
    ['node', 'level', ...ours.map(method => `block, ${method}`)],
    ...[...keys.keys()]
      .sort((i, j) => network.heights[i] - network.heights[j])
      .map(node => [
        String(labels[node] ?? keys[node]),
        fixed(network.heights[node], 2),
        ...ours.map(method => String(runs[method][0][node] + 1))
      ])
  ];

  return {
    tables: [
      {
        id: 'florida-scores',
        title: 'Florida Bay: scores',
        rows: [SCORE_HEADER, ...scores]
      },
      {id: 'florida-blocks', title: 'Florida Bay: blocks', rows: blocks},
      {
        id: 'florida-density',
        title: 'Florida Bay: edge density in percent',
        rows: densities
      },
      {
        id: 'florida-members',
        title: 'Florida Bay: members',
        rows: members,
        listsNodes: true
      },
      spectrumTable(
        'florida-spectrum',
        'Florida Bay',
        spectrum(graph, {count: LEADING, ...UNWEIGHTED})
      )
    ],
    contests: [rankingContest(network, runs)]
  };
}
