/** The command's table, and the lines round it. */
import {findBreaks} from '../explorer/findings/breaks.js';
import {membersOf} from '../explorer/findings/members.js';
import {findLinks} from '../explorer/jobs/find-links.js';
import {blockSize, OUTSIDE, shareOf, type Links} from '../explorer/model.js';
import {amount, blockNoun, count, listMark, orderText} from '../explorer/wording.js';
import {inCommandTerms} from './arguments.js';
import type {Result} from './outputs.js';
import {oneLine} from './terminal.js';

const LONGEST_NAME = 36;
const LISTED_BREAKS = 5;
const GAP = '  ';

const whole = (value: number): string => value.toLocaleString('en-US');

/** Never 100% for what is less. */
function percent(share: number): string {
  return `${Math.min(100 * share, share < 1 - 1e-12 ? 99.9 : 100).toFixed(1)}%`;
}

function nameOf({network}: Result, node: number, longest = LONGEST_NAME): string {
  const letters = [...oneLine(network.labels[node])];
  return letters.length > longest
    ? `${letters.slice(0, longest - 1).join('')}…`
    : letters.join('');
}

function sample(result: Result, nodes: number[], width: number): string {
  // No name is shorter than a letter, so no more than these can fit.
  const names = nodes.slice(0, Math.max(2, width)).map(node => nameOf(result, node));
  let length = 0;
  const fitting = names.filter(
    (name, at) => (length += name.length + 2) < width || at === 0
  );
  const more = fitting.length < nodes.length ? ['…'] : [];
  return [...fitting, ...more].join(`${listMark(fitting)} `);
}

/** Columns of figures, and after them each row's text, in the room that is left. */
function table(
  columns: string[][],
  width: number,
  textOf: (row: number, room: number) => string
): string[] {
  const widths = columns.map(cells => Math.max(...cells.map(cell => cell.length)));
  const room = widths.reduce((left, used) => left - used - GAP.length, width);
  return columns[0].map((_, row) =>
    [...columns.map((cells, i) => cells[row].padStart(widths[i])), textOf(row, room)]
      .join(GAP)
      .trimEnd()
  );
}

function blockTable(result: Result, links: Links, width: number): string[] {
  const {blocks} = result;
  const {confidence} = blocks;
  const listed = [...blocks.sizes.keys(), ...(blocks.outside > 0 ? [OUTSIDE] : [])];
  const membersByBlock = membersOf(blocks, links);
  const members = listed.map(block => membersByBlock.get(block) ?? []);
  const columns = [
    ['Block', ...listed.map(String)],
    ['Nodes', ...listed.map(block => whole(blockSize(blocks, block)))]
  ];
  if (confidence) {
    const mean = (nodes: number[]): string =>
      nodes.length === 0
        ? ''
        : percent(
            nodes.reduce((total, node) => total + confidence[node], 0) / nodes.length
          );
    columns.push(['Confidence', ...members.map(mean)]);
  }
  return table(columns, width, (row, room) => {
    if (row === 0) return 'Best-connected members';
    return listed[row - 1] === OUTSIDE
      ? '(outside the pattern)'
      : sample(result, members[row - 1], room);
  });
}

function breakTable(result: Result, links: Links, width: number): string[] {
  const {blockOf} = result.blocks;
  const breaks = findBreaks(result.blocks, links);
  if (breaks.length === 0) return [];
  const listed = breaks.slice(0, LISTED_BREAKS);
  const ends = listed.map(link => [links.sources[link], links.targets[link]]);
  const columns = [
    ['Blocks', ...ends.map(nodes => nodes.map(node => blockOf[node]).join(' → '))]
  ];
  const isWeighted = links.weights.some(weight => weight !== 1);
  if (isWeighted)
    columns.push(['Weight', ...listed.map(link => amount(links.weights[link]))]);
  const worst = isWeighted ? 'heaviest' : 'furthest astray';
  const verb = breaks.length === 1 ? 'breaks' : 'break';
  const which = breaks.length > listed.length ? `. The ${listed.length} ${worst}` : '';
  return [
    '',
    `${count(breaks.length, 'link')} ${verb} the pattern${which}:`,
    '',
    ...table(columns, width, (row, room) => {
      if (row === 0) return 'Link';
      const longest = Math.max(LONGEST_NAME, Math.floor((room - 3) / 2));
      return ends[row - 1].map(node => nameOf(result, node, longest)).join(' → ');
    })
  ];
}

function weighting({network, settings}: Result): string {
  if (network.weights.every(weight => Number(weight ?? 1) === 1)) return 'unweighted';
  return settings.weighted ? 'weighted' : 'weights ignored';
}

function heading({network, blocks, settings}: Result): string {
  const inside = network.keys.length - blocks.outside;
  const among = blocks.outside > 0 ? ` among ${count(inside, 'node')}` : '';
  const chosen = settings.k === 'auto' ? ', chosen from the data' : '';
  const flow = blocks.cyclic
    ? 'from each block to the next, and from the last to 0'
    : 'from lower to higher blocks';
  return `${count(blocks.k, blockNoun(blocks))}${among}${chosen}. Edges run ${flow}.`;
}

/** Says where the rest goes too: an edge within a tier is not one against the order. */
function agreement({blocks}: Result, weighted: boolean): string {
  const {cyclic, outside} = blocks;
  return (
    `Agreement: ${percent(blocks.agreement)} of the ${outside > 0 ? "pattern's " : ''}` +
    `${weighted ? 'edge weight runs' : 'edges run'} to ${cyclic ? 'the next' : 'a higher'} ` +
    `block (${percent(shareOf(blocks, 'within'))} within a block, ` +
    `${percent(shareOf(blocks, 'against'))} ${cyclic ? 'elsewhere' : 'backward'}).`
  );
}

/** `width` is the terminal's, in characters. */
export function report(result: Result, width: number): string[] {
  const {network, blocks, settings} = result;
  const weights = weighting(result);
  const size =
    `${count(network.keys.length, 'node')}, ${count(network.sources.length, 'edge')}, ` +
    `${weights}${settings.asymmetric ? ', reciprocal edges cancelled' : ''}`;
  const warnings = blocks.warnings.map(
    ({message}) => `Warning: ${oneLine(inCommandTerms(message))}`
  );
  if (blocks.outside === network.keys.length) return [size, ...warnings];

  const links = findLinks(network, settings);
  const order = orderText(blocks);
  return [
    size,
    '',
    heading(result),
    ...(order ? [order] : []),
    '',
    ...blockTable(result, links, width),
    '',
    agreement(result, weights === 'weighted'),
    ...warnings,
    ...breakTable(result, links, width)
  ];
}
