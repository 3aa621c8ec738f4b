/**
 * A few steps of ForceAtlas2, started from the bands of `layered`, keep the tiers in order.
 * Run: npx tsx examples/pipelines/force-layout.ts
 */
import {DirectedGraph} from 'graphology';
import forceAtlas2Module from 'graphology-layout-forceatlas2';
import {bas} from 'graphology-spectral-blocks';
import {stochasticBlockModel} from 'graphology-spectral-blocks/generators';
import {layered} from 'graphology-spectral-blocks/layout';

// Under nodenext, ForceAtlas2's types take its default export for the whole module.
const forceAtlas2 = forceAtlas2Module as unknown as typeof forceAtlas2Module.default;

const k = 4;
const probabilities = Array.from({length: k}, (_row, from) =>
  Array.from({length: k}, (_column, to) => (to === from + 1 ? 0.2 : 0))
);
const graph = stochasticBlockModel(DirectedGraph, {order: 200, probabilities});

bas.assign(graph, {k});
layered.assign(graph);
forceAtlas2.assign(graph, {iterations: 50, settings: forceAtlas2.inferSettings(graph)});

for (let block = 0; block < k; block++) {
  const members = graph.filterNodes((_node, attributes) => attributes.block === block);
  const total = members.reduce((sum, node) => sum + graph.getNodeAttribute(node, 'y'), 0);
  console.log(`block ${block}: mean y ${(total / members.length).toFixed(1)}`);
}
