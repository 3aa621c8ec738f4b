import type {Attributes} from 'graphology-types';
import {FileError} from './file-error.js';
import {isNumber, readNumbers} from './numbers.js';
import type {Row} from './rows.js';

/** `From Node`, `from_node` and `FromNode (id)` are one name. */
function plainName(cell: string): string {
  return cell.toLowerCase().replace(/[([].*|[\s_.-]/g, '');
}

/** The column with the earliest of `names`, or −1. */
export function findColumn(header: string[], names: string[]): number {
  const plain = header.map(plainName);
  return plain.indexOf(names.find(name => plain.includes(name)) as string);
}

/** A name that stands twice leaves open which column is meant. */
export function checkHeader({line, cells}: Row, columns: number[]): void {
  const plain = cells.map(plainName);
  for (const column of columns)
    if (column !== -1 && plain.lastIndexOf(plain[column]) !== column)
      throw new FileError(`two columns are named "${cells[column]}".`, line);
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
