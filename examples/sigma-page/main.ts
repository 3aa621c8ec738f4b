import {DirectedGraph} from 'graphology';
import {bas} from 'graphology-spectral-blocks';
import {blockAcyclic} from 'graphology-spectral-blocks/generators';
import {layered} from 'graphology-spectral-blocks/layout';
import {Sigma} from 'sigma';

const graph = blockAcyclic(DirectedGraph, {order: 80, k: 4, degree: 6}); // or your own
bas.assign(graph, {k: 4}); // writes `block`
layered.assign(graph); // writes `x` and `y`

const colors = ['#0072b2', '#e69f00', '#009e73', '#cc79a7'];
new Sigma(graph, document.getElementById('graph') as HTMLElement, {
  styles: {nodes: {size: 8, color: ({block}) => colors[block]}},
  settings: {itemSizesReference: 'screen'}
});
