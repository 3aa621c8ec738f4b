import {DirectedGraph} from 'graphology';
import {bas} from 'graphology-spectral-blocks';
import {blockAcyclic} from 'graphology-spectral-blocks/generators';
import {blockColors, layered} from 'graphology-spectral-blocks/layout';
import {Sigma} from 'sigma';

const graph = blockAcyclic(DirectedGraph, {order: 140, k: 7, degree: 12}); // or your own
const {k, blocks} = bas.detailed(graph, {k: 7}); // or leave k to the data
const colors = blockColors(k);
graph.forEachNode(node => {
  const block = blocks[node];
  graph.mergeNodeAttributes(node, {block, color: colors[block], size: 5});
});
layered.assign(graph); // reads `block`, writes `x` and `y`

new Sigma(graph, document.getElementById('graph') as HTMLElement);
