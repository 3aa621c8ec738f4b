import {DirectedGraph} from 'graphology';
import {blockAcyclic, blockCycle} from 'graphology-spectral-blocks/generators';
import type {AbstractGraph} from 'graphology-types';
import lockfile from '../../../../package-lock.json' with {type: 'json'};
import {dependencyGraph} from '../../read/dependency-graph.js';
import {readGraph} from '../../read/read-graph.js';
import type {Example, Source} from '../model.js';

const EXAMPLES: Record<Example, () => AbstractGraph> = {
  dependencies: () => dependencyGraph(lockfile),
  hierarchy: () =>
    blockAcyclic(DirectedGraph, {order: 200, k: 4, degree: 9, noise: 0.05}),
  cycle: () => blockCycle(DirectedGraph, {order: 200, k: 5, degree: 4, noise: 0.05})
};

export function openSource(source: Source): AbstractGraph {
  return 'example' in source
    ? EXAMPLES[source.example]()
    : readGraph(source.bytes, source.name);
}
