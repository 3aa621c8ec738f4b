import Papa from 'papaparse';
import {FileError, quote} from '../file-error.js';
import {listed} from '../phrases.js';
import {isNumber} from '../text/numbers.js';
import {readSheets, type Sheet} from './sheets.js';

export {isWorkbook} from './sheets.js';

/** The sheet to read. */
export interface SheetText {
  name: string;
  /** Its cells parted by tabs, a row to a line. */
  text: string;
  /** The names of all sheets. */
  sheets: string[];
}

/** A cover or a list of contents has no numbers to speak of, and says nothing twice. */
function holdsTable(rows: string[][]): boolean {
  const wide = rows.map(cells => cells.filter(Boolean)).filter(cells => cells.length > 1);
  if (wide.length < 2) return false;
  const numeric = wide.filter(cells => cells.slice(1).some(isNumber));
  const cells = wide.flat();
  return 2 * numeric.length >= wide.length || new Set(cells).size < cells.length;
}

function findChosenSheet(sheets: Sheet[], choice: string): Sheet {
  const sheet =
    sheets.find(({name}) => name.toLowerCase() === choice.toLowerCase()) ??
    (/^\d+$/.test(choice) ? sheets[Number(choice) - 1] : undefined);
  if (sheet) return sheet;
  const names = sheets.map(({name}) => name);
  throw new FileError(`there is no sheet ${quote(choice)}. There are ${listed(names)}.`);
}

/** The chosen sheet, or else the first that shows a table, or else the first with anything. */
export function chooseSheet(bytes: Uint8Array, choice?: string): SheetText {
  const all = readSheets(bytes);
  const sheet =
    choice === undefined
      ? (all.find(each => !each.isHidden && holdsTable(each.readRows())) ??
        all.find(each => each.readRows().length > 0))
      : findChosenSheet(all, choice);
  if (!sheet) throw new FileError('the workbook is empty.');
  const text = Papa.unparse(sheet.readRows(), {delimiter: '\t', newline: '\n'});
  return {name: sheet.name, text, sheets: all.map(({name}) => name)};
}

/** Empty for a workbook of one sheet. */
export function describeOtherSheets({name, sheets}: SheetText): string {
  const others = sheets.filter(other => other !== name);
  if (others.length === 0) return '';
  return `The other ${others.length > 1 ? 'sheets are' : 'sheet is'} ${listed(others)}; choose with --sheet.`;
}
