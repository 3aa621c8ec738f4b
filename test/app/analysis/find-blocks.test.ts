import fc from 'fast-check';
import {MultiGraph} from 'graphology';
import {bas, bcs} from 'graphology-spectral-blocks';
import {expect, test} from 'vitest';
import {findBlocks} from '../../../src/app/analysis/find-blocks.js';
import {openNetwork} from '../../../src/app/analysis/open-source.js';
import {toDetailed} from '../../../src/graph/find-blocks.js';

test('through arrays, a file gives what the library gives for its graph', () => {
  const weight = fc.constantFrom(undefined, 0, 1, 2.5, '3');
  const edges = fc.array(fc.tuple(fc.nat(9), fc.nat(9), weight, fc.nat(5)), {
    maxLength: 30
  });
  fc.assert(
    fc.property(edges, fc.boolean(), fc.boolean(), (rows, cyclic, weighted) => {
      const graph = new MultiGraph();
      graph.mergeEdge('a', 0);
      for (const [source, target, weight, kind] of rows)
        graph[kind > 0 ? 'mergeEdge' : 'mergeUndirectedEdge'](source, target, {weight});
      const {network} = openNetwork({
        name: 'g.json',
        bytes: Buffer.from(JSON.stringify(graph))
      });
      const pattern = cyclic ? 'cyclic' : 'acyclic';
      const found = findBlocks(
        network,
        {pattern, k: 2, weighted, fixed: [['a', 0]]},
        () => {}
      );
      expect(toDetailed(network.keys, found)).toEqual(
        (cyclic ? bcs : bas).detailed(graph, {
          k: 2,
          getEdgeWeight: weighted ? 'weight' : null,
          fixed: {a: 0}
        })
      );
    }),
    {seed: 1, numRuns: 60}
  );
});
