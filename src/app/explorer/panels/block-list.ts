/** What is each block? Its name, its leading members and, once isolated, all by level. */
import {membersOf} from '../../analysis/members.js';
import {blockSize, listedBlocks, OUTSIDE, type Analysis} from '../../analysis/model.js';
import {blockColor} from '../theme.js';
import {count, orderText} from '../../analysis/wording.js';
import {blockName, blockNumber, levelText, nameSome, shortName} from '../wording.js';
import {button, byId, element, swatch} from './dom.js';

const LEADING = 6;
const MAX_LISTED = 200;
const LONGEST_NAME = 60;

export interface BlockHandlers {
  onIsolate: (block: number) => void;
  onRename: (block: number, name: string) => void;
  onPick: (node: number) => void;
}

function nameField({blocks}: Analysis, block: number, {onRename}: BlockHandlers): Node {
  if (block === OUTSIDE) return element('b', 'name', 'Outside the pattern');
  const input = element('input', 'name');
  input.value = blocks.names[block];
  input.placeholder = blockNumber(blocks, block);
  input.ariaLabel = input.title = `Name ${input.placeholder}`;
  input.maxLength = LONGEST_NAME;
  input.disabled = blocks.sizes[block] === 0;
  input.addEventListener('change', () => onRename(block, input.value.trim()));
  return input;
}

export function showBlockList(analysis: Analysis, handlers: BlockHandlers): void {
  const {network, blocks, placement} = analysis;
  const members = membersOf(blocks, placement.links);
  byId('order').textContent = orderText(blocks);
  byId('blocks').replaceChildren(
    ...listedBlocks(blocks).map(block => {
      const size = count(blockSize(blocks, block), 'node');
      const isolate = button('', () => handlers.onIsolate(block), size);
      isolate.ariaLabel =
        isolate.title = `Isolate ${blockNumber(blocks, block)}, ${size}`;
      const item = element(
        'li',
        '',
        swatch(blockColor(block, blocks.k)),
        nameField(analysis, block, handlers),
        isolate,
        element('p', 'hint', nameSome(network, members.get(block) ?? [], LEADING)),
        element('div', 'members')
      );
      item.dataset.block = String(block);
      return item;
    })
  );
}

function memberRows(analysis: Analysis, block: number, {onPick}: BlockHandlers): Node[] {
  const {network, blocks, placement} = analysis;
  const level = block === OUTSIDE ? null : blocks.level;
  const nodes = membersOf(blocks, placement.links).get(block) ?? [];
  const listed = nodes.slice(0, MAX_LISTED);
  if (level) listed.sort((a, b) => (blocks.cyclic ? 1 : -1) * (level[a] - level[b]));
  const which = nodes.length > MAX_LISTED ? `The leading ${MAX_LISTED}` : 'Its nodes';
  return [
    element('small', '', `${which}${level ? ', by level' : ''}:`),
    ...listed.map(node =>
      button(
        'entry',
        () => onPick(node),
        element('span', 'name', shortName(network, node)),
        element('small', '', level ? levelText(level[node]) : '')
      )
    )
  ];
}

export function markIsolated(
  analysis: Analysis,
  isolated: number | null,
  handlers: BlockHandlers
): void {
  for (const item of byId('blocks').querySelectorAll('li')) {
    const block = Number(item.dataset.block);
    (item.querySelector('button') as HTMLElement).ariaPressed = String(
      block === isolated
    );
    item.lastElementChild?.replaceChildren(
      ...(block === isolated ? memberRows(analysis, block, handlers) : [])
    );
  }
}

export function showFixed(
  {network, blocks, settings}: Analysis,
  onRelease: (nodes: number[]) => void
): void {
  const nodes = settings.fixed.map(([key]) => network.keys.indexOf(key));
  byId('fixed').hidden = nodes.length === 0;
  byId('release-all').onclick = () => onRelease(nodes);
  byId('fixed-nodes').replaceChildren(
    ...nodes.map(node => {
      const row = button(
        'entry',
        () => onRelease([node]),
        element('span', 'name', shortName(network, node)),
        element('small', '', `${blockName(blocks, blocks.blockOf[node])} ×`)
      );
      row.ariaLabel = row.title = `Release ${network.names[node]}`;
      return row;
    })
  );
}
