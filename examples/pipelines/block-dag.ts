/**
 * Noise fills a hierarchy with cycles, but its block graph is a DAG for graphology-dag.
 * Run: npx tsx examples/pipelines/block-dag.ts
 */
import {DirectedGraph} from 'graphology';
import {hasCycle, topologicalSort} from 'graphology-dag';
import {bas, blockGraph} from 'graphology-spectral-blocks';
import {blockAcyclic} from 'graphology-spectral-blocks/generators';

const graph = blockAcyclic(DirectedGraph, {order: 400, k: 4, degree: 20, noise: 0.05});
const blocks = blockGraph(graph, bas(graph, {k: 4}));

console.log(`cycles among nodes: ${hasCycle(graph)}, among blocks: ${hasCycle(blocks)}`);
for (const block of topologicalSort(blocks)) {
  const flows = blocks.mapOutEdges(
    block,
    (_edge, {weight}, _from, to) => `${weight} to ${to}`
  );
  const size = blocks.getNodeAttribute(block, 'size');
  console.log(`block ${block}: ${size} nodes, net flow ${flows.join(', ') || 'none'}`);
}
