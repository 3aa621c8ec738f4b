/** The explorer's built-in graphs, as files. It opens with the first. */
import {readFileSync} from 'node:fs';
import {DirectedGraph} from 'graphology';
import {blockAcyclic} from 'graphology-spectral-blocks/generators';
import type {AbstractGraph} from 'graphology-types';
import type {Assets} from '../explorer/page.js';
import {haresAndLynx} from './hares-and-lynx.js';
import {fromRoot} from './root.js';

/** Without the edges' keys, which Graphology draws at random. */
function toText(graph: AbstractGraph): string {
  const {edges, ...rest} = graph.export();
  return JSON.stringify({...rest, edges: edges.map(edge => ({...edge, key: undefined}))});
}

export function buildExamples(): Assets['examples'] {
  const lockfile = JSON.parse(readFileSync(fromRoot('package-lock.json'), 'utf8'));
  const planted = blockAcyclic(DirectedGraph, {order: 200, k: 4, degree: 9, noise: 0.05});
  return [
    {
      id: 'dependencies',
      name: 'Our dependencies',
      text: JSON.stringify(lockfile, (key, value) =>
        key === 'integrity' ? undefined : value
      )
    },
    {id: 'cycle', name: 'Hares and lynx, simulated', text: toText(haresAndLynx())},
    {id: 'hierarchy', name: 'Planted hierarchy', text: toText(planted)}
  ];
}
