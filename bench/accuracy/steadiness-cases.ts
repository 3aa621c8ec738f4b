import {DirectedGraph} from 'graphology';
import {bas} from 'graphology-spectral-blocks';
import {createRandom, shuffledIndices} from '../../src/random.js';
import {mean, type Check} from '../checks.js';
import {loadNetwork} from '../networks.js';

export const STEADINESS_CASES = {'hep-th': 6, 'wiki-vote': 5, hyenas: 4, 'c-elegans': 4};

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
export function steadinessChecks(network: string, k: number, seeds: number[]): Check[] {
  const graph = loadNetwork(network);
  const {blocks, confidence} = bas.detailed(graph, {k});
  const nodes = graph.nodes();
  const sure = nodes.filter(node => (confidence?.[node] ?? 0) >= 0.9);
  const [reordered, thinned] = [0, 0.1].map(dropped =>
    seeds.map(seed => bas(disturbed(graph, dropped, seed), {k, seed: seed + 1}))
  );
  const moved = (runs: (typeof blocks)[], among: string[]): number[] =>
    runs.map(run => mean(among.map(node => +(run[node] !== blocks[node]))));
  const gap = mean(Object.values(confidence ?? {})) - (1 - mean(moved(thinned, nodes)));
  return [
    {
      name: 'moved by seed and row order',
      value: Math.max(...moved(reordered, nodes)),
      most: 0.05
    },
    {
      name: 'moved by a tenth fewer edges',
      value: Math.max(...moved(thinned, nodes)),
      most: 0.2
    },
    {
      name: 'the same, at confidence ≥ 0.9',
      value: Math.max(...moved(thinned, sure)),
      most: 0.1
    },
    {name: '|confidence − share that stays|', value: Math.abs(gap), most: 0.15}
  ].map(check => ({...check, name: `${network}, k ${k}: ${check.name}`}));
}
