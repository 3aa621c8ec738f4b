/** Says how the file was read, and lets the user overrule it. */
import {describeReading, type Choices, type Reading} from '../../read/reading.js';
import type {Analysis, Source} from '../../analysis/model.js';
import {plainMessage} from '../wording.js';
import {byId} from './dom.js';

const ROLES = ['source', 'target', 'weight'] as const;

const dialog = byId<HTMLDialogElement>('columns');

const readingText = (reading: Reading): string =>
  plainMessage(describeReading(reading).join(' '));

export interface ColumnQuestion {
  source: Source;
  columns: string[];
  /** Empty unless the file is a workbook. */
  sheets: string[];
  /** How the file was read, or why it was not. */
  state: Reading | string;
}

export function askColumns(
  {source, columns, sheets, state}: ColumnQuestion,
  onChosen: (source: Source) => void
): void {
  const reading = typeof state === 'string' ? null : state;
  byId('columns-text').textContent =
    typeof state === 'string' ? state : readingText(state);
  byId('columns-text').className = reading ? '' : 'caution';

  const selects = ROLES.map(role => byId<HTMLSelectElement>(`column-${role}`));
  ROLES.forEach((role, at) => {
    const chosen = source.choices?.[role];
    const found = chosen === undefined ? reading?.[role] : undefined;
    const shown = (column: string): string =>
      /^\d+$/.test(column) ? `Column ${column}` : column;
    selects[at].replaceChildren(
      new Option(found === undefined ? 'Automatic' : `Automatic: ${shown(found)}`, ''),
      ...columns.map(column => new Option(shown(column), column))
    );
    // The command also takes a named column by its number.
    if (chosen !== undefined)
      selects[at].value = columns.includes(chosen)
        ? chosen
        : (reading?.[role] ?? columns[Number(chosen) - 1] ?? '');
    // Most formats other than tables leave no doubt about an edge's ends.
    (selects[at].parentElement as HTMLElement).hidden =
      role !== 'weight' && reading !== null && reading.source === undefined;
  });

  const sheet = byId<HTMLSelectElement>('column-sheet');
  sheet.replaceChildren(
    new Option('Automatic', ''),
    ...sheets.map(name => new Option(name, name))
  );
  sheet.value = reading?.sheet ?? source.choices?.sheet ?? '';
  (sheet.parentElement as HTMLElement).hidden = sheets.length < 2;
  // These are the columns of the sheet that was read.
  const shownSheet = sheet.value;
  sheet.onchange = () => {
    for (const select of selects) select.disabled = sheet.value !== shownSheet;
  };
  for (const select of selects) select.disabled = false;

  (dialog.querySelector('form') as HTMLFormElement).onsubmit = ({submitter}) => {
    if (submitter?.id !== 'columns-apply') return;
    const choices: Choices = {
      reverse: source.choices?.reverse,
      sheet: sheet.value || undefined
    };
    if (sheet.value === shownSheet)
      ROLES.forEach((role, at) => (choices[role] = selects[at].value || undefined));
    onChosen({...source, choices});
  };
  if (!dialog.open) dialog.showModal();
}

export function showReading(
  {source, reading}: Analysis,
  onChosen: (source: Source) => void
): void {
  byId('reading').hidden = source.example !== undefined;
  byId('reading-text').textContent = readingText(reading);
  const {columns, sheets = []} = reading;
  byId('choose-columns').hidden = columns.length === 0;
  byId('choose-columns').onclick = () =>
    askColumns({source, columns, sheets, state: reading}, onChosen);
}
