import type {BlockOptions, DetailedResult} from 'graphology-spectral-blocks';
import type {AbstractGraph} from 'graphology-types';
import {inCommandTerms} from './arguments.js';

interface Context {
  title: string;
  cyclic: boolean;
  options: BlockOptions;
  /** The terminal's, in characters. */
  width: number;
}

const LONGEST_NAME = 36;
const GAP = '  ';

const count = (value: number): string => value.toLocaleString('en-US');

/** Never 100% for what is less. */
function percent(share: number): string {
  return `${Math.min(100 * share, share < 1 - 1e-12 ? 99.9 : 100).toFixed(1)}%`;
}

/** A label from a file must not break the table or steer the terminal. */
function nameOf(graph: AbstractGraph, node: string): string {
  const label = String(graph.getNodeAttribute(node, 'label') ?? '') || node;
  const letters = [...label.replace(/[\p{Cc}\s]+/gu, ' ')];
  return letters.length > LONGEST_NAME
    ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…`
    : letters.join('');
}

/** Each block's nodes, first those that have many edges and surely belong there. */
function membersOf(
  graph: AbstractGraph,
  {k, blocks, confidence}: DetailedResult
): string[][] {
  const members = Array.from({length: k}, (): string[] => []);
  const scored = graph.mapNodes(node => ({
    node,
    score: graph.degree(node) * (confidence?.[node] ?? 1)
  }));
  for (const {node} of scored.sort((a, b) => b.score - a.score))
    members[blocks[node]].push(node);
  return members;
}

function sample(graph: AbstractGraph, nodes: string[], width: number): string {
  let text = '';
  for (const node of nodes) {
    const longer = `${text}${text && ', '}${nameOf(graph, node)}`;
    if (text && longer.length + ', …'.length > width) return `${text}, …`;
    text = longer;
  }
  return text;
}

function table(graph: AbstractGraph, result: DetailedResult, width: number): string[] {
  const members = membersOf(graph, result);
  const {confidence} = result;
  const columns = [
    ['Block', ...members.map((_nodes, block) => `${block}`)],
    ['Nodes', ...result.sizes.map(count)]
  ];
  if (confidence) {
    const mean = (nodes: string[]): number =>
      nodes.reduce((total, node) => total + confidence[node], 0) / nodes.length;
    columns.push(['Confidence', ...members.map(nodes => percent(mean(nodes)))]);
  }

  const widths = columns.map(cells => Math.max(...cells.map(cell => cell.length)));
  const room = widths.reduce((left, used) => left - used - GAP.length, width);
  const samples = [
    'Best-connected members',
    ...members.map(nodes => sample(graph, nodes, room))
  ];
  return samples.map((names, row) =>
    [...columns.map((cells, i) => cells[row].padStart(widths[i])), names]
      .join(GAP)
      .trimEnd()
  );
}

function weighting(graph: AbstractGraph, {getEdgeWeight}: BlockOptions): string {
  const isWeighted = graph.someEdge((_edge, {weight}) => Number(weight ?? 1) !== 1);
  if (!isWeighted) return 'unweighted';
  return getEdgeWeight === null ? 'weights ignored' : 'weighted';
}

/** Says where the rest goes too: an edge within a tier is not one against the order. */
function agreement(result: DetailedResult, cyclic: boolean, weighted: boolean): string {
  const total = result.flow.flat().reduce((sum, weight) => sum + weight, 0);
  const within = result.flow.reduce((sum, row, block) => sum + row[block], 0) / total;
  const against = Math.max(0, 1 - result.agreement - within);
  return (
    `Agreement: ${percent(result.agreement)} of the ` +
    `${weighted ? 'edge weight runs' : 'edges run'} to ${cyclic ? 'the next' : 'a higher'} ` +
    `block (${percent(within)} within a block, ${percent(against)} ` +
    `${cyclic ? 'elsewhere' : 'backward'}).`
  );
}

export function report(
  graph: AbstractGraph,
  result: DetailedResult,
  {title, cyclic, options, width}: Context
): string {
  const weights = weighting(graph, options);
  const chosen = typeof options.k === 'number' ? '' : ', chosen from the data';
  return [
    title,
    `${count(graph.order)} nodes, ${count(graph.size)} edges, ${weights}` +
      (options.asymmetric ? ', reciprocal edges cancelled' : ''),
    '',
    cyclic
      ? `${result.k} stages${chosen}. Edges run from each block to the next, and from the last to 0.`
      : `${result.k} tiers${chosen}. Edges run from lower to higher blocks.`,
    '',
    ...table(graph, result, width),
    '',
    agreement(result, cyclic, weights === 'weighted'),
    ...result.warnings.map(({message}) => `Warning: ${inCommandTerms(message)}`)
  ].join('\n');
}
