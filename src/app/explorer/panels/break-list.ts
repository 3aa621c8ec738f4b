/** Which edges break the pattern? */
import {shareOf, type Analysis} from '../model.js';
import {amount, blockName, count, percent} from '../wording.js';
import {button, byId, element} from './dom.js';

const MAX_LISTED = 200;

function introduction({blocks}: Analysis, total: number, isWeighted: boolean): string {
  const fault = blocks.cyclic ? 'backward or past the next stage' : 'down the tiers';
  if (total === 0) return `No link runs ${fault}.`;
  const worst = isWeighted ? 'heaviest' : 'furthest astray';
  const listed =
    total > MAX_LISTED ? `The ${MAX_LISTED} ${worst}:` : `The ${worst} first:`;
  return (
    `${count(total, 'link')} ${total === 1 ? 'runs' : 'run'} ${fault}, with ` +
    `${percent(shareOf(blocks, 'against'))} of the flow. ${total > 1 ? listed : ''}`
  );
}

export function unpickBreak(): void {
  for (const row of byId('breaks').children) row.ariaPressed = 'false';
}

/** `onPick` gets the link to pick out, or `null` when its row is pressed again. */
export function showBreakList(
  analysis: Analysis,
  breaks: number[],
  onPick: (link: number | null) => void
): void {
  const {network, blocks, placement} = analysis;
  const {sources, targets, weights} = placement.links;
  const isWeighted = weights.some(weight => weight !== 1);
  byId('breaks-intro').textContent = introduction(analysis, breaks.length, isWeighted);
  byId('export-breaks').hidden = breaks.length === 0;

  function toRow(link: number): HTMLElement {
    const ends = [sources[link], targets[link]];
    const course = ends.map(node => blockName(blocks, blocks.blockOf[node])).join(' → ');
    const row = button(
      'break',
      () => {
        const isPicked = row.ariaPressed !== 'true';
        unpickBreak();
        row.ariaPressed = String(isPicked);
        onPick(isPicked ? link : null);
      },
      element('span', '', ends.map(node => network.labels[node]).join(' → ')),
      element(
        'small',
        '',
        course + (isWeighted ? ` · weight\u00a0${amount(weights[link])}` : '')
      )
    );
    return row;
  }
  byId('breaks').replaceChildren(...breaks.slice(0, MAX_LISTED).map(toRow));
  unpickBreak();
}
