import {bas, blockGraph, spectrum} from 'graphology-spectral-blocks';
import {bcs} from 'graphology-spectral-blocks/arrays';
import {blockAcyclic} from 'graphology-spectral-blocks/generators';
import {layered} from 'graphology-spectral-blocks/layout';
import {membershipError} from 'graphology-spectral-blocks/metrics';
import {basAsync} from 'graphology-spectral-blocks/worker';

/** Reaches every dependency, the kernels and a thread. */
export async function useEveryEntry(DirectedGraph) {
  const graph = blockAcyclic(DirectedGraph, {order: 300, k: 3, degree: 20});
  const planted = graph.mapNodes((_, {plantedBlock}) => plantedBlock);
  const published = bas(graph, {k: 3, method: 'published'});
  await basAsync.assign(graph, {k: 3});
  const tiers = blockGraph(graph, 'block');
  return {
    errors: [published, bas(graph, {k: 3})].map(blocks =>
      membershipError(blocks, planted)
    ),
    tiers: tiers instanceof DirectedGraph && tiers.outNeighbors(0),
    positions: Object.keys(layered(graph)).length,
    eigenvalues: spectrum(graph, {count: 3}).length,
    stages: [...bcs({order: 3, sources: [0, 1, 2], targets: [1, 2, 0]}, {k: 3}).blocks]
  };
}
