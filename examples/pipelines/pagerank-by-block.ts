/**
 * From exported data to GEXF for Gephi: the tiers, and each tier's most central node.
 * Run: npx tsx examples/pipelines/pagerank-by-block.ts > food-web.gexf
 */
import {DirectedGraph} from 'graphology';
import gexf from 'graphology-gexf';
import {centrality} from 'graphology-metrics';
import {bas} from 'graphology-spectral-blocks';

const eatenBy = {
  grass: ['rabbit', 'mouse', 'grasshopper'],
  clover: ['rabbit', 'mouse', 'grasshopper'],
  wheat: ['mouse', 'grasshopper'],
  rabbit: ['fox', 'hawk'],
  mouse: ['fox', 'hawk', 'owl'],
  grasshopper: ['fox', 'owl'],
  fox: [],
  hawk: [],
  owl: []
};
const data = {
  nodes: Object.keys(eatenBy).map(key => ({key})),
  edges: Object.entries(eatenBy).flatMap(([source, targets]) =>
    targets.map(target => ({source, target}))
  )
};

const graph = new DirectedGraph();
graph.import(data);
bas.assign(graph, {k: 3});
centrality.pagerank.assign(graph);

const byRank = graph
  .mapNodes((node, {block, pagerank}) => ({node, block, pagerank}))
  .sort((a, b) => a.block - b.block || b.pagerank - a.pagerank);
for (const block of new Set(byRank.map(entry => entry.block))) {
  const members = byRank.filter(entry => entry.block === block);
  const names = members.map(({node, pagerank}) => `${node} ${pagerank.toFixed(3)}`);
  console.error(`tier ${block}: ${names.join(', ')}`);
}

console.log(gexf.write(graph));
