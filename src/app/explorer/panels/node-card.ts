import type {Coloring} from '../findings/coloring.js';
import {listedBlocks, OUTSIDE, type Analysis} from '../model.js';
import {blockColor} from '../theme.js';
import type {Focus} from '../views/focus.js';
import {blockName, count, levelText, nameSome, percent} from '../wording.js';
import {byId, element, swatch} from './dom.js';

const NAMED = 4;

interface CardState {
  /** Where the node is. The card takes the other side. */
  onLeft: boolean;
  /** A card that only hovers would vanish before the pointer reached it. */
  pinned: boolean;
  coloring: Coloring | null;
  /** `null` releases the node. */
  onFix: (block: number | null) => void;
}

export function hideNodeCard(): void {
  byId('card').hidden = true;
}

function fixControl(
  {network, blocks, settings}: Analysis,
  node: number,
  {pinned, onFix}: CardState
): Node[] {
  if (settings.method === 'published' || blocks.outside === network.keys.length)
    return [];
  if (!pinned) return [element('small', '', 'Click the node to fix its block.')];
  const fixed = settings.fixed.find(([key]) => key === network.keys[node]);
  const select = element(
    'select',
    '',
    new Option(fixed ? 'Release it' : 'Fix it in a block…', ''),
    ...listedBlocks(blocks)
      .filter(block => block !== OUTSIDE)
      .map(block => new Option(`Fixed in ${blockName(blocks, block)}`, String(block)))
  );
  select.ariaLabel = 'Fix its block';
  select.value = String(fixed?.[1] ?? '');
  select.addEventListener('change', () =>
    onFix(select.value === '' ? null : Number(select.value))
  );
  return [select];
}

export function showNodeCard(analysis: Analysis, focus: Focus, state: CardState): void {
  const {network, blocks} = analysis;
  const {node, from, to} = focus;
  const {coloring} = state;
  const fact = (heading: string, text: string): HTMLElement =>
    element('p', '', element('b', '', heading), ' ', text);

  const block = blocks.blockOf[node];
  const standing = [blockName(blocks, block)];
  if (blocks.level && block !== OUTSIDE)
    standing.push(`level ${levelText(blocks.level[node])}`);
  if (blocks.confidence) standing.push(`confidence ${percent(blocks.confidence[node])}`);

  const card = byId('card');
  const hadFocus = card.contains(document.activeElement);
  card.replaceChildren(
    element('h3', '', network.labels[node]),
    element('p', 'block', swatch(blockColor(block, blocks.k)), standing.join(', ')),
    ...fixControl(analysis, node, state),
    ...(coloring
      ? [fact(coloring.attribute, String(coloring.values[node] ?? 'none'))]
      : []),
    fact(`From ${count(from.length, 'node')}`, nameSome(network, from, NAMED)),
    fact(`To ${count(to.length, 'node')}`, nameSome(network, to, NAMED))
  );
  card.className = state.onLeft ? 'right' : 'left';
  card.classList.toggle('pinned', state.pinned);
  card.hidden = false;
  if (hadFocus) card.querySelector('select')?.focus();
}
