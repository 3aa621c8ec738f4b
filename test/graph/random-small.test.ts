// RANDOM_GRAPHS=100000 runs that many graphs, and RANDOM_GRAPHS_FROM sets the first seed.
import {Graph} from 'graphology';
import {bas, bcs} from 'graphology-spectral-blocks';
import {expect, test} from 'vitest';
import {createRandom} from '../../src/random.js';
import {range} from '../support/graphs.js';

const COUNT = Number(process.env.RANDOM_GRAPHS ?? 300);
const FROM = Number(process.env.RANDOM_GRAPHS_FROM ?? 0);

/** Every graph goes through each of these. `k` is a number of blocks that fits it. */
const OPTION_SETS = {
  published: ({k, pick}) => ({method: 'published', k, postprocess: pick([true, false])}),
  'published, k chosen': () => ({method: 'published'}),
  default: ({k}) => ({k}),
  'default, k chosen': () => ({}),
  partial: ({k, pick}) => ({k: pick([k, 'auto']), partial: true}),
  fixed: ({graph, k, below, pick}) => ({
    k,
    partial: pick([false, false, true]),
    fixed: Object.fromEntries(
      graph.filterNodes(() => below(4) === 0).map(node => [node, below(k)])
    )
  })
};

/** The errors that a graph may earn. Any other is a fault. */
const REFUSALS =
  /^graphology-spectral-blocks\/b[ac]s: (the graph has (no|only undirected) edges|asymmetric: true leaves no edges|k must be an integer from 2 to the number of nodes)/;

function drawCase(seed) {
  const random = createRandom(seed);
  const below = n => Math.floor(random() * n);
  const pick = items => items[below(items.length)];

  const type = pick(['directed', 'directed', 'directed', 'mixed', 'mixed', 'undirected']);
  const graph = new Graph({type, multi: pick([false, true])});
  const order = below(pick([5, 9, 9, 25]) + 1);
  for (const node of range(order)) graph.addNode(node);
  const drawWeight = pick([
    () => undefined,
    () => undefined,
    () => below(4),
    () => Math.exp(3 * random()),
    () => 10 ** (24 * random() - 12),
    () => pick([5e-324, 1e-300, 1, 1e300])
  ]);
  const drawEnds = pick([
    () => [below(order), below(order)],
    () => [below(order), below(order)],
    () => [below(order), below(order)].sort((a, b) => a - b),
    (node = below(order)) => [node, (node + 1) % order],
    () => pick([ends => ends, ends => ends.reverse()])([0, below(order)])
  ]);
  for (let left = order && 1 + below(pick([1, 3, order]) * order); left > 0; left--) {
    const undirected = type === 'undirected' || (type === 'mixed' && random() < 0.3);
    const merge = undirected ? 'mergeUndirectedEdge' : 'mergeDirectedEdge';
    graph[merge](...drawEnds(), {weight: drawWeight()});
  }

  const k = 2 + below(Math.max(1, pick([order - 1, Math.min(order - 1, 3)])));
  const shared = {seed, asymmetric: random() < 0.2};
  return {graph, find: pick([bas, bcs]), shared, k, below, pick};
}

const isShare = x => x >= 0 && x <= 1;

/** The names of the promises that a result breaks. */
function faultsOf(result, graph, find, options) {
  const {blocks, k, sizes, flow, confidence, level, eigenvalues, warnings} = result;
  const nodes = graph.nodes();
  const placed = nodes.filter(node => !(options.partial && blocks[node] === -1));
  const isPublished = options.method === 'published';
  const promises = {
    nodes: Object.keys(blocks).length === nodes.length,
    k: typeof options.k !== 'number' || placed.length === 0 || k === options.k,
    blocks: placed.every(node => range(k).includes(blocks[node])),
    sizes:
      sizes.length === k &&
      sizes.every((size, i) => size === placed.filter(node => blocks[node] === i).length),
    flow: flow.length === k && flow.flat().every(x => x >= 0 && x < Infinity),
    agreement: isShare(result.agreement),
    confidence: isPublished
      ? confidence === null
      : nodes.every(node => isShare(confidence[node])),
    level: !level || placed.every(node => Math.floor(level[node]) === blocks[node]),
    eigenvalues: eigenvalues.every(({re, im}) => Math.hypot(re, im) <= 1 + 1e-12),
    converged: result.converged || warnings.some(({code}) => code === 'not-converged'),
    warnings: warnings.every(({message}) => !/NaN|undefined/.test(message)),
    fixed: Object.entries(options.fixed ?? {}).every(([node, id]) => blocks[node] === id),
    'first node':
      find === bas || options.fixed || placed.length === 0 || blocks[placed[0]] === 0
  };
  return Object.keys(promises).filter(name => !promises[name]);
}

test.each(Object.keys(OPTION_SETS))(
  '%s gives a valid result or an error of ours on random small graphs',
  name => {
    const faults = [];
    let results = 0;
    for (let seed = FROM; seed < FROM + COUNT && faults.length < 10; seed++) {
      const drawn = drawCase(seed);
      const {graph, find, shared} = drawn;
      const options = {...shared, ...OPTION_SETS[name](drawn)};
      try {
        const broken = faultsOf(find.detailed(graph, options), graph, find, options);
        if (broken.length > 0) faults.push(`seed ${seed}: ${broken.join(', ')}`);
        results++;
      } catch (error) {
        if (!REFUSALS.test(error.message)) faults.push(`seed ${seed}: ${error.stack}`);
      }
    }
    expect(faults).toEqual([]);
    expect(results).toBeGreaterThan(COUNT / 2);
  },
  // Only there to end a hang.
  300_000 + 100 * COUNT
);
