// Real networks that the paper does not use, against labels that others made.
import {heights} from '../../../src/blocks/refined/order/heights.js';
import {sliceUp} from '../../../src/blocks/refined/order/order.js';
import {buildNetwork} from '../../../src/blocks/refined/prepare/network.js';
import type {EdgeArrays} from '../../../src/blocks/types.js';
import {readEdges} from '../../../src/graph/read-edges.js';
import {reusingMemory} from '../../../src/kernels/memory.js';
import {LABELLED_CASES, scoreBlocks} from '../../labelled.js';
import {hasNetwork, loadNetwork} from '../../networks.js';
import {byName, type Contest, type Context, type Findings} from '../experiment.js';
import {fixed} from '../format.js';
import {DEFAULT, findBlocks, PUBLISHED, RIVAL_NAMES} from '../methods.js';

const LEVEL_CUT = 'level cut';
const METHODS = [DEFAULT, LEVEL_CUT, PUBLISHED, ...RIVAL_NAMES];

/** The default method's heights cut by k-means, and nothing more. */
function levelCut(edges: EdgeArrays, k: number): Int32Array {
  return reusingMemory(() => {
    const onStep = (): void => {};
    const network = buildNetwork(edges, {
      spareBytes: 32 * edges.order,
      keepReciprocal: true,
      keepNetFlow: true,
      onStep
    });
    const order = {...heights({network, fixed: null, onStep}), period: Infinity, rest: 1};
    const blocks = new Int32Array(edges.order);
    sliceUp({least: k, most: k}, order).blocks.forEach(
      (block, i) => (blocks[network.nodes[i]] = block)
    );
    return blocks;
  });
}

export function labelledExperiment({seeds: [seed], quick, progress}: Context): Findings {
  const present = LABELLED_CASES.filter(({network}) => hasNetwork(network));
  const contests = (quick ? present.slice(1, 3) : present).map((labelled): Contest => {
    const {network, pattern, k, measure} = labelled;
    progress(network);
    const graph = loadNetwork(network);
    const {edges} = readEdges(network, graph, undefined);
    const methods = METHODS.filter(
      method => method !== LEVEL_CUT || pattern === 'acyclic'
    );
    const blocksOf = (method: string): Int32Array =>
      method === LEVEL_CUT
        ? levelCut(edges, k)
        : findBlocks(method, edges, pattern, k, seed);
    const scores = byName(methods, method =>
      scoreBlocks(labelled, graph, blocksOf(method))
    );
    return {name: `${network}, k ${k}`, measure, scores};
  });
  const rows = contests.map(({name, measure, scores}) => [
    name,
    measure,
    ...METHODS.map(method => fixed(scores[method], 2))
  ]);
  const table = {
    id: 'labelled',
    title: 'Labelled networks',
    rows: [['network', 'measure', ...METHODS], ...rows]
  };
  return {tables: contests.length > 0 ? [table] : [], contests};
}
