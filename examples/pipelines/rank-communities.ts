/**
 * Louvain finds groups but no order among them; rankBlocks adds it.
 * Run: npx tsx examples/pipelines/rank-communities.ts
 */
import {DirectedGraph} from 'graphology';
import louvainModule from 'graphology-communities-louvain';
import {rankBlocks} from 'graphology-spectral-blocks';

// Under nodenext, Louvain's types take its default export for the whole module.
const louvain = louvainModule as unknown as typeof louvainModule.default;

// Each team talks mostly within itself, and hands some work on.
const graph = new DirectedGraph();
for (const team of ['ship', 'design', 'test', 'build'])
  for (let a = 0; a < 5; a++)
    for (let b = 0; b < 5; b++)
      if (a !== b) graph.mergeEdge(`${team}${a}`, `${team}${b}`);
graph.addEdge('design0', 'build0');
graph.addEdge('build1', 'test0');
graph.addEdge('test1', 'ship0');

const communities = louvain(graph, {randomWalk: false});
for (const id of rankBlocks(graph, communities))
  console.log(graph.filterNodes(node => communities[node] === id).join(' '));
