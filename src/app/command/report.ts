/** The command's table, and the lines round it. */
import {findBreaks} from '../analysis/breaks.js';
import {membersOf} from '../analysis/members.js';
import {findLinks} from '../analysis/find-links.js';
import {blockSize, OUTSIDE, shareOf, type Links} from '../analysis/model.js';
import {
  amount,
  blockNoun,
  count,
  cutText,
  CYCLE_MARK,
  cyclesText,
  dependencyNoun,
  listMark,
  nodeNoun,
  orderText,
  phraseOf
} from '../analysis/wording.js';
import type {Result} from './outputs.js';
import {
  LONGEST_NAME,
  nameOf,
  percent,
  table,
  warningLines,
  whole
} from './report-cells.js';
import {ringReport} from './ring-report.js';

const LISTED_BREAKS = 10;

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
  const {network, blocks} = result;
  const breaks = findBreaks(blocks, links);
  const cycles = breaks.cycles ? ['', cyclesText(network, blocks, breaks)] : [];
  const total = breaks.links.length;
  if (total === 0) return cycles;

  const listed = breaks.links.slice(0, LISTED_BREAKS);
  const phrases = listed.map(link => phraseOf(network, links, link));
  const columns = [
    [
      'Blocks',
      ...phrases.map(({ends, joint}) =>
        ends.map(node => blocks.blockOf[node]).join(joint)
      )
    ]
  ];
  if (breaks.onCycle > 0)
    columns.unshift([
      '',
      ...listed.map((_, rank) => (rank < breaks.onCycle ? CYCLE_MARK : ''))
    ]);
  const isWeighted = links.weights.some(weight => weight !== 1);
  if (isWeighted)
    columns.push(['Weight', ...listed.map(link => amount(links.weights[link]))]);
  const worst = isWeighted ? 'heaviest' : 'furthest astray';
  const cut = cutText(breaks);
  return [
    ...(cycles.length > 0 ? cycles : ['']),
    `${count(total, 'link')} ${total === 1 ? 'breaks' : 'break'} the pattern${cut ? `. ${cut}` : ':'}`,
    '',
    ...table(columns, width, (row, room) => {
      if (row === 0) return 'Link';
      const {ends, joint} = phrases[row - 1];
      const longest = Math.max(LONGEST_NAME, Math.floor((room - joint.length) / 2));
      return ends.map(node => nameOf(result, node, longest)).join(joint);
    }),
    ...(total > listed.length
      ? [
          `These are the ${worst}${cut && ', those on a cycle first'}. The explorer's Breaks has all ${whole(total)}, and saves them as CSV.`
        ]
      : [])
  ];
}

function weighting({network, settings}: Result): string {
  if (!network.weights) return 'unweighted';
  return settings.weighted ? 'weighted' : 'weights ignored';
}

function heading({network, blocks, settings}: Result): string {
  const inside = network.keys.length - blocks.outside;
  const among = blocks.outside > 0 ? ` among ${count(inside, 'node')}` : '';
  const chosen = settings.k === 'auto' ? ', chosen from the data' : '';
  const flow = blocks.cyclic
    ? 'from each block to the next, and from the last to 0'
    : 'from lower to higher blocks';
  const {dependency} = network;
  const direction =
    dependency && !blocks.cyclic
      ? `A ${nodeNoun(network)} stands ${dependency.dependant === 'target' ? 'in a higher' : 'in a lower'} block than those that it ${dependency.verb}`
      : `Edges run ${flow}`;
  return `${count(blocks.k, blockNoun(blocks))}${among}${chosen}. ${direction}.`;
}

/** Says where the rest goes too: an edge within a tier is not one against the order. */
function agreement({network, blocks}: Result, weighted: boolean): string {
  const {cyclic, outside} = blocks;
  const noun = dependencyNoun(network, blocks);
  const along = noun
    ? `${noun}s are of a lower`
    : `${weighted ? 'edge weight runs' : 'edges run'} to ${cyclic ? 'the next' : 'a higher'}`;
  const against = cyclic ? 'elsewhere' : noun ? 'of a higher one' : 'backward';
  return (
    `Agreement: ${percent(blocks.agreement)} of the ${outside > 0 ? "pattern's " : ''}` +
    `${along} block (${percent(shareOf(blocks, 'within'))} within a block, ` +
    `${percent(shareOf(blocks, 'against'))} ${against}).`
  );
}

/** `width` is the terminal's, in characters. */
export function report(result: Result, width: number): string[] {
  const {network, blocks, settings} = result;
  const weights = weighting(result);
  const size =
    `${count(network.keys.length, 'node')}, ${count(network.sources.length, 'edge')}, ` +
    `${weights}${settings.asymmetric ? ', reciprocal edges cancelled' : ''}`;
  if (result.rings) return [size, '', ...ringReport(result, result.rings, width)];
  const warnings = warningLines(blocks);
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
