import {DirectedGraph} from 'graphology';
import {bas} from 'graphology-spectral-blocks';
import {blockAcyclic} from 'graphology-spectral-blocks/generators';
import {basAsync} from 'graphology-spectral-blocks/worker';

async function useWorker() {
  const graph = blockAcyclic(DirectedGraph, {order: 500, k: 4, degree: 8, noise: 0.2});
  let fraction;
  const result = await basAsync.detailed(graph, {
    k: 4,
    onProgress: progress => (fraction = progress.fraction)
  });
  const controller = new globalThis.AbortController();
  const cancelled = {signal: controller.signal, onProgress: () => controller.abort()};
  return {
    same: JSON.stringify(result) === JSON.stringify(bas.detailed(graph, {k: 4})),
    fraction,
    aborted: await basAsync(graph, cancelled).catch(error => error.name),
    refused: await basAsync(graph.emptyCopy()).catch(error => error.message.split(':')[0])
  };
}

useWorker()
  .catch(error => error.message)
  .then(outcome => globalThis.console.log(JSON.stringify(outcome)));
