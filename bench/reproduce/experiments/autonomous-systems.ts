import {spectrum} from 'graphology-spectral-blocks';
import type {AbstractGraph} from 'graphology-types';
import {blockFlow} from '../../../src/blocks/flow.js';
import {netFlow} from '../../../src/blocks/net-flow.js';
import {readEdges} from '../../../src/graph/read-edges.js';
import {byName, type Context, type Findings} from '../experiment.js';
import {count} from '../format.js';
import {DEFAULT, PUBLISHED} from '../methods.js';
import {PAPER_AUTONOMOUS_SYSTEMS as PAPER} from '../paper-figures.js';
import {
  blockCells,
  blockNames,
  column,
  LEADING,
  matrixRows,
  rankingContest,
  runMethods,
  SCORE_HEADER,
  scoreRow,
  spectrumTable,
  summariseBlocks,
  type Network
} from './real-network.js';

const K = 3;

export function autonomousSystemsExperiment(
  graph: AbstractGraph,
  context: Context
): Findings {
  const {edges} = readEdges('reproduce', graph, null);
  const transit = netFlow(edges);
  const customers = new Array<number>(graph.order).fill(0);
  for (const provider of transit.targets) customers[provider]++;
  const network: Network = {
    name: 'Autonomous Systems',
    edges: transit,
    k: K,
    heights: customers,
    paperInversionErrors: PAPER.inversionErrors
  };
  const runs = runMethods(network, {...context, seeds: context.seeds.slice(0, 1)});
  const ours = [PUBLISHED, DEFAULT];

  const tierOne = column(graph, 'tier1').flatMap((flag, node) =>
    flag === 1 ? node : []
  );
  const scores = Object.keys(runs).map(method => [
    ...scoreRow(network, method, runs[method]),
    `${tierOne.filter(node => runs[method][0][node] === K - 1).length} of ${tierOne.length}`
  ]);
  const blocks = [
    ['nodes (mean customers)', ...blockNames(K)],
    [
      'the paper (mean transit degree)',
      ...blockCells(PAPER.sizes, PAPER.meanTransitDegrees)
    ],
    ...ours.map(method => [method, ...summariseBlocks(network, runs[method][0])])
  ];
  const flows = matrixRows(
    K,
    byName(ours, method =>
      blockFlow(edges, runs[method][0], K).map(row => row.map(count))
    )
  );

  return {
    tables: [
      {
        id: 'as-scores',
        title: 'Autonomous Systems: scores',
        rows: [[...SCORE_HEADER, 'tier 1 in the top block'], ...scores]
      },
      {id: 'as-blocks', title: 'Autonomous Systems: tiers', rows: blocks},
      {id: 'as-flows', title: 'Autonomous Systems: edges, peering included', rows: flows},
      spectrumTable(
        'as-spectrum',
        network.name,
        spectrum(graph, {count: LEADING, asymmetric: true})
      )
    ],
    contests: [rankingContest(network, runs)]
  };
}
