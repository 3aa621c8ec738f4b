import type {Analysis} from '../model.js';
import {blockColor} from '../theme.js';
import type {Focus} from '../views/focus.js';
import {blockName, count, percent} from '../wording.js';
import {byId, element, swatch} from './dom.js';

const NAMED = 4;

export function hideNodeCard(): void {
  byId('card').hidden = true;
}

/** `onLeft` is where the node is. The card takes the other side. */
export function showNodeCard(
  {network, blocks}: Analysis,
  {node, from, to}: Focus,
  onLeft: boolean
): void {
  const neighbours = (heading: string, nodes: number[]): HTMLElement => {
    const names = nodes.slice(0, NAMED).map(other => network.labels[other]);
    const list = names.join(', ') + (nodes.length > NAMED ? ', …' : '');
    return element(
      'p',
      '',
      element('b', '', `${heading} ${count(nodes.length, 'node')}`),
      ' ',
      list
    );
  };
  const block = blocks.blockOf[node];
  const confidence = blocks.confidence
    ? `, confidence ${percent(blocks.confidence[node])}`
    : '';

  const card = byId('card');
  card.replaceChildren(
    element('h3', '', network.labels[node]),
    element(
      'p',
      'block',
      swatch(blockColor(block, blocks.k)),
      blockName(blocks, block) + confidence
    ),
    neighbours('From', from),
    neighbours('To', to)
  );
  card.className = onLeft ? 'right' : 'left';
  card.hidden = false;
}
