import type {AbstractGraph, GraphOptions} from 'graphology-types';
import {isGraphConstructor} from 'graphology-utils';
import {failure, show} from '../errors.js';
import type {Random} from '../random.js';
import {GRAPH_CAPACITY} from './options.js';
import {expectedSize, sampleEdges, type Region} from './sample-edges.js';

/** A Graphology class that takes directed edges, such as `DirectedGraph`. */
export type GraphClass<G extends AbstractGraph> = new (options?: GraphOptions) => G;

export const PLANTED_ATTRIBUTE = 'plantedBlock';

/** Adds the sampled edges that the graph lacks. */
export function mergeRegions(
  caller: string,
  graph: AbstractGraph,
  regions: Region[],
  random: Random
): void {
  if (graph.type === 'undirected')
    throw failure(caller, 'the edges are directed, so the graph cannot be undirected.');
  const size = Math.round(graph.size + expectedSize(regions));
  // The margin is far wider than the spread of the size that is drawn.
  if (size > 0.99 * GRAPH_CAPACITY)
    throw failure(
      caller,
      `this would make about ${size} edges, but a Graphology graph holds fewer than ` +
        `${GRAPH_CAPACITY}. Ask for fewer nodes or edges.`
    );

  const keys = graph.nodes();
  const hadEdges = graph.size > 0;
  const {sources, targets} = sampleEdges(keys.length, regions, random);
  for (let edge = 0; edge < sources.length; edge++) {
    const [source, target] = [keys[sources[edge]], keys[targets[edge]]];
    if (!hadEdges || !graph.hasEdge(source, target))
      graph.addDirectedEdge(source, target);
  }
}

export function buildGraph<G extends AbstractGraph>(
  caller: string,
  GraphClass: GraphClass<G>,
  blocks: Int32Array,
  regions: Region[],
  random: Random
): G {
  if (!isGraphConstructor(GraphClass))
    throw failure(
      caller,
      `expected a Graphology class such as DirectedGraph, but got ${show(GraphClass)}.`
    );
  const graph = new GraphClass();
  blocks.forEach((block, node) => graph.addNode(node, {[PLANTED_ATTRIBUTE]: block}));
  mergeRegions(caller, graph, regions, random);
  return graph;
}
