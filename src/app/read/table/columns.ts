import type {Attributes} from 'graphology-types';
import {plainName} from '../column-names.js';
import {FileError} from '../file-error.js';
import {isNumber, readNumbers} from '../text/numbers.js';
import type {Row} from './rows.js';

/** A name that stands twice leaves open which column is meant. */
export function checkHeader({line, cells}: Row, used: number[], columns: string[]): void {
  const plain = cells.map(plainName);
  for (const column of used)
    if (plain[column] && plain.lastIndexOf(plain[column]) !== column)
      throw new FileError(
        `two columns are named "${cells[column]}". Choose by number, with --source, --target and --weight.`,
        line,
        columns
      );
}

/** The number of cells up to the last one that is filled. */
export function filledWidth(cells: string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}

/** A row may leave out empty cells at its end, but not the first `needed` ones. */
export function checkWidths(rows: Row[], model: Row, needed: number): void {
  const width = Math.max(filledWidth(model.cells), needed);
  const onlyLastIsShort =
    rows.findIndex(row => row.cells.length < width) === rows.length - 1;
  for (const [index, {line, cells}] of rows.entries()) {
    const cut = onlyLastIsShort && index === rows.length - 1;
    const long = filledWidth(cells) > model.cells.length;
    if (long || cut || cells.length < needed)
      throw new FileError(
        `found ${cells.length} ${cells.length === 1 ? 'field' : 'fields'}, but line ` +
          `${model.line} has ${width}.` +
          (long ? ' Put quotes round a name or number that holds the delimiter.' : '') +
          (cut ? ' Was the file cut short?' : ''),
        line
      );
  }
}

export function cellsOf(rows: Row[], column: number): string[] {
  return rows.map(row => row.cells[column] ?? '');
}

/** Whether the column has numbers, and nothing else but empty cells. */
export function holdsNumbers(rows: Row[], column: number): boolean {
  return (
    rows.every(({cells}) => !cells[column] || isNumber(cells[column])) &&
    rows.some(({cells}) => cells[column])
  );
}

/** Whether the cells are `start`, `start + 1` and so on. */
export function countsUp(cells: string[], start: number): boolean {
  return cells.every((cell, index) => cell === `${start + index}`);
}

/** Numbers where the whole column is plainly numeric, and else the text as it stands. */
function typedCells(rows: Row[], column: number, commaIsDecimal: boolean): unknown[] {
  const texts = cellsOf(rows, column);
  const isCode = (text: string): boolean =>
    /^0\d|\d{16}$/.test(text) && !/[.,]/.test(text);
  if (!texts.every(text => text === '' || (isNumber(text) && !isCode(text))))
    return texts;
  try {
    return readNumbers('value', texts, index => rows[index].line, commaIsDecimal);
  } catch {
    return texts;
  }
}

/** Each row's attributes, from the named columns other than `used`. */
export function readAttributes(
  rows: Row[],
  header: string[],
  used: number[],
  commaIsDecimal: boolean
): Attributes[] {
  const attributes = rows.map((): Attributes => ({}));
  header.forEach((name, column) => {
    if (name === '' || used.includes(column)) return;
    const isLabel = plainName(name) === 'label';
    const values = isLabel
      ? cellsOf(rows, column)
      : typedCells(rows, column, commaIsDecimal);
    values.forEach((value, index) => {
      if (value !== '' && value !== undefined)
        attributes[index][isLabel ? 'label' : name] = value;
    });
  });
  return attributes;
}
