import {type CellObject, read, SSF, type WorkBook, type WorkSheet} from '@e965/xlsx';
import {FileError} from '../file-error.js';
import {checkLimit} from '../limits.js';
import {checkedWorkbook} from './zip.js';

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** A row of the sheet to each entry, an empty one too, so that lines can be named. */
  readRows(): string[][];
}

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);

/** Excel's .xlsx, or its older .xls. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);
}

/** A number in full, not as it is rounded for show, unless it is a date or a code like 007. */
function textOf(cell: CellObject | undefined): string {
  const {t: type, v: value, w: shown, z: format = ''} = cell ?? {};
  if (value === undefined) return '';
  const isShown =
    type === 'e' ||
    type === 'b' ||
    (type === 'n' &&
      (SSF.is_date(format) || (/^00+$/.test(`${format}`) && Number.isInteger(value))));
  return String(isShown ? (shown ?? value) : value)
    .replace(/\s+/g, ' ')
    .trim();
}

/** Without the empty columns to the left, and all as wide as the widest. */
function rowsOf(sheet: WorkSheet | undefined): string[][] {
  const data: (CellObject[] | undefined)[] = sheet?.['!data'] ?? [];
  let [left, right] = [Infinity, 0];
  checkLimit('line', data.length);
  // Both loops skip the holes of these sparse arrays.
  data.forEach(cells =>
    cells?.forEach((cell, column) => {
      if (textOf(cell) === '') return;
      left = Math.min(left, column);
      right = Math.max(right, column + 1);
    })
  );
  if (right === 0) return [];
  checkLimit('table cell', data.filter(Boolean).length * (right - left));
  return Array.from(data, cells =>
    cells ? Array.from({length: right - left}, (_, at) => textOf(cells[left + at])) : []
  );
}

function parse(bytes: Uint8Array): WorkBook {
  const checked = isZip(bytes) ? checkedWorkbook(bytes) : bytes;
  try {
    return read(checked, {
      dense: true,
      cellNF: true,
      cellFormula: false,
      cellHTML: false
    });
  } catch (error) {
    throw new FileError(
      /password|encrypt/i.test(`${error}`)
        ? 'the workbook has a password. Save it without one.'
        : 'this is not a workbook, or a damaged one. Save its table as CSV.'
    );
  }
}

export function readSheets(bytes: Uint8Array): Sheet[] {
  const {SheetNames, Sheets, Workbook} = parse(bytes);
  return SheetNames.map((name, index) => ({
    name,
    isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
    readRows: () => rowsOf(Sheets[name])
  }));
}
