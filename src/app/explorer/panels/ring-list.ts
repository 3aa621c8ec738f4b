/** Which rings are there? A row for each, and the chance of the one on show. */
import type {Analysis, Ring} from '../../analysis/model.js';
import {maxPartsOf} from '../../analysis/rings.js';
import {chanceText, count, NO_RING, ringName, ringShape} from '../../analysis/wording.js';
import {percent} from '../wording.js';
import {button, byId, element} from './dom.js';

function introduction({settings}: Analysis, rings: Ring[]): string {
  if (rings.length === 0) return NO_RING;
  const order = rings.length > 1 ? ', the plainest first' : '';
  const more = rings.length === maxPartsOf(settings) ? ' There may be more.' : '';
  return `${count(rings.length, 'ring')}${order}.${more}`;
}

export function showRingList(analysis: Analysis, onPick: (part: number) => void): void {
  const {rings, blocks} = analysis;
  byId('rings').hidden = !rings;
  if (!rings) return;
  const list = byId('ring-list');
  const [hadFocus, {scrollTop}] = [list.contains(document.activeElement), list];
  const rows = rings.map(ring => {
    const row = button(
      'break',
      () => onPick(ring.part),
      element('span', '', element('b', '', ringName(ring.part)), ` · ${ringShape(ring)}`),
      element(
        'small',
        '',
        `${percent(ring.agreement)} of its flow runs to the next stage`
      )
    );
    row.ariaPressed = String(ring.part === blocks.part);
    return row;
  });
  list.replaceChildren(...rows);
  list.scrollTop = scrollTop;
  const shown = blocks.part ?? 0;
  if (hadFocus) rows[shown]?.focus();
  byId('rings-intro').textContent = introduction(analysis, rings);
  byId('ring-chance').textContent = rings.length > 0 ? chanceText(rings[shown]) : '';
}
