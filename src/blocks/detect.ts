/**
 * Is there a pattern at all? Blocks are fitted without a random share of the linked pairs.
 * If direction is a coin toss, those pairs follow the fitted pattern as often as they
 * oppose it, however much the fit has overfitted the rest.
 */
import {reusingMemory} from '../kernels/memory.js';
import {createRandom} from '../random.js';
import {blockFlow, follows} from './flow.js';
import {netFlow} from './net-flow.js';
import type {Stage} from './progress.js';
import {blockPrice} from './refined/model.js';
import {findBlocks, prepareSearch} from './refined/find.js';
import {toEntries} from './refined/race.js';
import {Search} from './refined/search.js';
import {toStart} from './refined/start.js';
import {signTest} from './sign-test.js';
import type {EdgeArrays, Job, Pattern} from './types.js';
import {hasLink} from './usable-edges.js';

export interface Structure {
  structure: Pattern | 'none';
  /** The number of blocks; 1 for `'none'`. */
  k: number;
  /** The chance of evidence this strong if each link's direction were a coin toss. */
  pValue: number;
}

const HELD_OUT_SHARE = 0.25;
const SIGNIFICANCE = 0.01;

/** In a cycle of two, no edge opposes the pattern. */
const FEWEST_BLOCKS = {acyclic: 2, cyclic: 3};

type Question = Omit<Job, 'pattern'>;

interface Fitted {
  k: number;
  /** −1 for a node without edges. */
  blocks: Int32Array;
  score: number;
}

/** The split looks at the pair alone, never at its direction. */
function holdOut(edges: EdgeArrays, seed: number): [EdgeArrays, EdgeArrays] {
  const {order, sources, targets, weights} = edges;
  const random = createRandom(seed);
  const marks = new Float64Array(order).map(random);
  const kept = new Float64Array(sources.length);
  const held = new Float64Array(sources.length);
  for (let e = 0; e < sources.length; e++) {
    const draw = (marks[sources[e]] * marks[targets[e]] * 2 ** 24) % 1;
    (draw < HELD_OUT_SHARE ? held : kept)[e] = weights ? weights[e] : 1;
  }
  return [
    {...edges, weights: kept},
    {...edges, weights: held}
  ];
}

function fit(job: Job, stage: Stage): Fitted | null {
  const {pattern, edges} = job;
  if (!hasLink(edges)) return null;
  const search = prepareSearch(job, FEWEST_BLOCKS[pattern], stage);
  if (search.goal.most < FEWEST_BLOCKS[pattern]) return null;
  // A DAG's layers can be wound round a cycle, but it is not one.
  if (pattern === 'cyclic' && search.starts.dag()) return null;

  const {network} = search;
  const {start} = findBlocks(search);
  const blocks = new Int32Array(edges.order).fill(-1);
  network.nodes.forEach((node, i) => (blocks[node] = start.blocks[i]));
  // Scored afresh, so that both patterns are judged on the same weights and rates.
  const uncapped = new Search(network, {...search.goal, cohesive: true});
  const [{score}] = toEntries(uncapped, [toStart(network, start.blocks, start.k)], true);
  return {k: start.k, blocks, score: score - start.k * blockPrice(network)};
}

/** Counts one-way links between each two blocks. */
function countLinks(
  {order, sources, targets}: EdgeArrays,
  {k, blocks}: Fitted
): number[][] {
  const known = Uint8Array.from(
    sources,
    (node, e) => +(blocks[node] >= 0 && blocks[targets[e]] >= 0)
  );
  return blockFlow(
    {order, sources, targets, weights: known},
    blocks.map(block => Math.max(block, 0)),
    k
  );
}

function pValueOf(counts: number[][], pattern: Pattern): number {
  let following = 0;
  let opposing = 0;
  counts.forEach((row, from) =>
    row.forEach((count, to) => {
      if (follows(pattern, from, to, counts.length)) following += count;
      if (follows(pattern, to, from, counts.length)) opposing += count;
    })
  );
  return signTest(following, opposing);
}

/** A chain of layers passes for a cycle whose closing link is only noise. */
function everyLinkHolds(counts: number[][]): boolean {
  return counts.every((row, from) => {
    const to = (from + 1) % counts.length;
    return signTest(row[to], counts[to][from]) <= SIGNIFICANCE;
  });
}

export function detect(question: Question, stage: Stage): Structure {
  const [kept, held] = holdOut(question.edges, question.settings.seed);
  const heldLinks = netFlow(held);
  const [acyclic, cyclic] = (['acyclic', 'cyclic'] as const).map((pattern, i) => {
    const fitted = reusingMemory(() =>
      fit({...question, pattern, edges: kept}, stage.part(i / 3, (i + 1) / 3))
    );
    // Two tests, so each p-value is doubled.
    const pValue = fitted
      ? Math.min(1, 2 * pValueOf(countLinks(heldLinks, fitted), pattern))
      : 1;
    return {fitted, pValue};
  });
  const pValue = Math.min(acyclic.pValue, cyclic.pValue);
  if (pValue > SIGNIFICANCE) return {structure: 'none', k: 1, pValue};

  // Each pattern can pass the other's test, so the likelier one is named.
  const isCycle =
    cyclic.fitted !== null &&
    cyclic.pValue <= SIGNIFICANCE &&
    everyLinkHolds(countLinks(netFlow(question.edges), cyclic.fitted)) &&
    (acyclic.pValue > SIGNIFICANCE ||
      cyclic.fitted.score > (acyclic.fitted?.score ?? -Infinity));
  const structure = isCycle ? 'cyclic' : 'acyclic';
  const whole = reusingMemory(() =>
    fit({...question, pattern: structure}, stage.part(2 / 3, 1))
  );
  return {structure, k: whole?.k ?? 1, pValue};
}
