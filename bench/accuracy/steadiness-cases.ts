import {DirectedGraph} from 'graphology';
import {bas, type BlockOptions} from 'graphology-spectral-blocks';
import {createRandom, shuffledIndices} from '../../src/random.js';
import {mean, type Check} from '../checks.js';
import {loadNetwork} from '../networks.js';

const BOUNDS = {reordered: 0.05, thinned: 0.2, sure: 0.1, gap: 0.15};

export interface SteadinessCase {
  network: string;
  options: BlockOptions;
  /** A figure without a bound is only shown. */
  bounds: Partial<typeof BOUNDS>;
}

const {reordered, gap} = BOUNDS;

export const STEADINESS_CASES: SteadinessCase[] = [
  {network: 'hep-th', options: {k: 6}, bounds: BOUNDS},
  {network: 'wiki-vote', options: {k: 5}, bounds: BOUNDS},
  {network: 'hyenas', options: {k: 4}, bounds: BOUNDS},
  {network: 'c-elegans', options: {k: 4}, bounds: BOUNDS},
  {network: 'atp-tour', options: {k: 5}, bounds: {reordered, gap}},
  {network: 'debian', options: {k: 'auto'}, bounds: {reordered}},
  {network: 'io-us', options: {k: 'auto'}, bounds: {reordered}},
  {network: 'mushroom-body-left', options: {k: 4}, bounds: {gap}},
  {network: 'mushroom-body-left', options: {k: 4, getEdgeWeight: null}, bounds: {gap}}
];

/** The graph with its nodes and edges in another order, less a random share of the edges. */
export function disturbed(
  graph: DirectedGraph,
  dropped: number,
  seed: number
): DirectedGraph {
  const random = createRandom(seed);
  const shuffled = (keys: string[]): string[] =>
    Array.from(shuffledIndices(keys.length, random), i => keys[i]);
  const copy = new DirectedGraph();
  for (const node of shuffled(graph.nodes())) copy.addNode(node);
  for (const edge of shuffled(graph.edges()))
    if (random() >= dropped)
      copy.addEdge(...graph.extremities(edge), graph.getEdgeAttributes(edge));
  return copy;
}

/** The worst over the seeds. */
export function steadinessChecks(
  {network, options, bounds}: SteadinessCase,
  seeds: number[]
): Check[] {
  const graph = loadNetwork(network);
  const {blocks, confidence} = bas.detailed(graph, options);
  const nodes = graph.nodes();
  const sure = nodes.filter(node => (confidence?.[node] ?? 0) >= 0.9);
  const [reordered, thinned] = [0, 0.1].map(dropped =>
    seeds.map(seed => bas(disturbed(graph, dropped, seed), {...options, seed: seed + 1}))
  );
  const moved = (runs: (typeof blocks)[], among: string[]): number[] =>
    runs.map(run => mean(among.map(node => +(run[node] !== blocks[node]))));
  const gap = mean(Object.values(confidence ?? {})) - (1 - mean(moved(thinned, nodes)));
  return [
    {
      name: 'moved by seed and row order',
      value: Math.max(...moved(reordered, nodes)),
      most: bounds.reordered
    },
    {
      name: 'moved by a tenth fewer edges',
      value: Math.max(...moved(thinned, nodes)),
      most: bounds.thinned
    },
    {
      name: 'the same, at confidence ≥ 0.9',
      value: Math.max(...moved(thinned, sure)),
      most: bounds.sure
    },
    {name: '|confidence − share that stays|', value: Math.abs(gap), most: bounds.gap}
  ].map(check => ({...check, name: `${network}, k ${options.k}: ${check.name}`}));
}
