import type {DirectedGraph} from 'graphology';
import {bas, type BlockOptions, type DetailedResult} from 'graphology-spectral-blocks';
import {
  inversionError,
  kendallTau,
  membershipError
} from 'graphology-spectral-blocks/metrics';
import type {Check} from '../checks.js';
import {loadNetwork} from '../networks.js';

interface Measure extends Pick<Check, 'name' | 'least' | 'most'> {
  of: (result: DetailedResult, graph: DirectedGraph) => number;
}

export interface RealCase {
  network: string;
  options: BlockOptions;
  measures: Measure[];
}

function against(metric: typeof kendallTau, attribute: string): Measure['of'] {
  return ({blocks}, graph) =>
    metric(
      blocks,
      Object.fromEntries(graph.mapNodes((node, data) => [node, data[attribute]]))
    );
}

const tierOneOnTop: Measure['of'] = ({blocks, k}, graph) =>
  graph.filterNodes((node, {tier1}) => tier1 === 1 && blocks[node] === k - 1).length;

export const REAL_CASES: RealCase[] = [
  {
    network: 'florida-bay',
    options: {k: 5, getEdgeWeight: null},
    measures: [
      {
        name: 'inversion error',
        of: against(inversionError, 'publishedLevel'),
        most: 0.065
      },
      {name: 'τ-b', of: against(kendallTau, 'publishedLevel'), least: 0.74}
    ]
  },
  {
    network: 'florida-bay',
    options: {k: 5},
    measures: [
      {name: 'τ-b with weights', of: against(kendallTau, 'publishedLevel'), least: 0.68}
    ]
  },
  {
    network: 'as-2013',
    options: {k: 3, asymmetric: true},
    measures: [
      {name: 'tier-1 networks on top', of: tierOneOnTop, least: 16},
      {name: 'τ-b', of: against(kendallTau, 'customers'), least: 0.75},
      {name: 'C_A', of: ({agreement}) => agreement, least: 0.92}
    ]
  },
  {
    network: 'hiring-cs',
    options: {k: 4},
    measures: [{name: 'τ-b', of: against(kendallTau, 'prestigeRank'), least: 0.8}]
  },
  {
    network: 'mushroom-body-left',
    options: {k: 4, getEdgeWeight: null},
    measures: [{name: 'error', of: against(membershipError, 'cellType'), most: 0.25}]
  }
];

export function realChecks(
  {network, options, measures}: RealCase,
  seed?: number
): Check[] {
  const graph = loadNetwork(network);
  const refined = bas.detailed(graph, {...options, seed});
  const published = bas.detailed(graph, {...options, seed, method: 'published'});
  return measures.map(({name, of, ...bounds}) => ({
    name: `${network}, k ${options.k}: ${name}`,
    value: of(refined, graph),
    beside: of(published, graph),
    ...bounds
  }));
}
