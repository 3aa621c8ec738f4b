import {checkHeader, checkWidths, filledWidth, findColumn} from './columns.js';
import {FileError, quote} from './file-error.js';
import {isNumber} from './numbers.js';
import type {Row, Rows} from './rows.js';

/** Which rows of an edge list are edges, and what its columns mean. */
export interface EdgeTable {
  edges: Row[];
  /** Empty where the file has none. */
  header: string[];
  source: number;
  target: number;
  /** −1 where the file has none. */
  weight: number;
}

const withSuffixes = (names: string[]): string[] =>
  names.flatMap(name => ['', 'id', 'node', 'nodeid'].map(suffix => name + suffix));
const SOURCE_NAMES = withSuffixes(['source', 'from', 'src', 'node1']);
const TARGET_NAMES = withSuffixes(['target', 'to', 'dst', 'destination', 'node2']);
const WEIGHT_NAMES = ['weight', 'weights', 'value', 'count'];

const MAX_TITLE_LINES = 10;
/** With fewer edges than this, a pair apart from all others is nothing remarkable. */
const MIN_EDGES_TO_DOUBT = 3;
const NAME_COLUMNS = 'Name the columns in a header: Source, Target and perhaps Weight.';

export function isEdgeHeader(cells: string[]): boolean {
  return findColumn(cells, SOURCE_NAMES) !== -1 && findColumn(cells, TARGET_NAMES) !== -1;
}

function underHeader(
  header: Row,
  rows: Row[],
  source: number,
  target: number
): EdgeTable {
  const {cells} = header;
  const weight = findColumn(cells, WEIGHT_NAMES);
  checkHeader(header, [source, target, weight]);
  // Files that were joined repeat their header.
  const edges = rows.filter(row => cells.some((name, i) => row.cells[i] !== name));
  checkWidths(edges, header, Math.max(source, target, weight) + 1);
  return {edges, header: cells, source, target, weight};
}

/** Whether no other row names either of the row's first two cells. */
function standsApart(row: Row, rows: Row[]): boolean {
  const ends = row.cells.slice(0, 2);
  return rows.every(
    other =>
      other === row || !(ends.includes(other.cells[0]) || ends.includes(other.cells[1]))
  );
}

function findNamedHeader({rows, comments}: Rows): Row | undefined {
  const position = rows
    .slice(0, MAX_TITLE_LINES)
    .findIndex(row => isEdgeHeader(row.cells));
  if (position !== -1) {
    // Among words, "from to" is an edge like any other: then edges stand above it.
    const width = filledWidth(rows[position].cells);
    const isTitle = (row: Row): boolean =>
      filledWidth(row.cells) !== width || standsApart(row, rows);
    return rows.slice(0, position).every(isTitle) ? rows[position] : undefined;
  }
  const comment = comments.findLast(({line}) => line < rows[0].line);
  if (!comment) return undefined;
  const cells = [comment.cells[0].replace(/^[#%\s]+/, ''), ...comment.cells.slice(1)];
  if (cells[0] === '') cells.shift();
  return isEdgeHeader(cells) && cells.length === rows[0].cells.length
    ? {line: comment.line, cells}
    : undefined;
}

function withoutTitle({rows, delimiter}: Rows): Row[] {
  const width = filledWidth(rows[rows.length >> 1].cells);
  // Among spaces a title's words look like names too, so there only numbers give doubt.
  const isName = delimiter === ' ' ? isNumber : (cell: string) => /^\S+$/.test(cell);
  const mayBeEdge = (row: Row): boolean =>
    filledWidth(row.cells) === width ||
    (isName(row.cells[0]) && isName(row.cells[1] ?? '')) ||
    !standsApart(row, rows);
  return rows.slice(Math.max(rows.slice(0, MAX_TITLE_LINES).findIndex(mayBeEdge), 0));
}

function hasOnlyPairApart(rows: Row[]): boolean {
  const degrees = new Map<string, number>();
  for (const {cells} of rows)
    for (const end of cells.slice(0, 2)) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  const apart = rows.filter(
    ({cells}) => degrees.get(cells[0]) === 1 && degrees.get(cells[1]) === 1
  );
  return apart.length === 1 && apart[0] === rows[0];
}

/** Source, target, perhaps a weight, perhaps a time; above them, perhaps other names. */
function byPosition(rows: Row[], delimiter: string): EdgeTable {
  const [first, ...rest] = rows;
  const width = rows.reduce(
    (widest, {cells}) =>
      Math.max(widest, filledWidth(cells.slice(0, first.cells.length))),
    0
  );
  const shown = quote(first.cells.join(delimiter));
  if (width < 2)
    throw new FileError(
      `expected a source and a target, parted by a comma, semicolon, tab or space, but found ${shown}.`,
      first.line
    );

  const isWordOverNumbers = (cell: string, column: number): boolean =>
    !isNumber(cell) &&
    rest.length > 0 &&
    rest.every(row => isNumber(row.cells[column] ?? ''));
  const namesWeight = width === 3 && findColumn(first.cells, WEIGHT_NAMES) === 2;
  if (namesWeight || (width === 2 && first.cells.slice(0, 2).every(isWordOverNumbers)))
    return underHeader(first, rest, 0, 1);

  const isPlain =
    width <= (delimiter === ',' ? 3 : 4) &&
    first.cells.slice(2, width).every(cell => cell === '' || isNumber(cell));
  if (!isPlain)
    throw new FileError(
      `cannot tell what the fields of ${shown} mean. ${NAME_COLUMNS}`,
      first.line
    );
  const isWords = width === 2 && first.cells.slice(0, 2).some(cell => !/\d/.test(cell));
  if (isWords && rest.length >= MIN_EDGES_TO_DOUBT && hasOnlyPairApart(rows))
    throw new FileError(
      `${shown} may be a heading, or an edge apart from all others. ${NAME_COLUMNS}`,
      first.line
    );

  checkWidths(rows, {...first, cells: first.cells.slice(0, width)}, width);
  return {edges: rows, header: [], source: 0, target: 1, weight: width > 2 ? 2 : -1};
}

export function findEdgeTable(table: Rows): EdgeTable {
  if (table.rows.length === 0) throw new FileError('the file holds no edges.');
  const header = findNamedHeader(table);
  if (!header) return byPosition(withoutTitle(table), table.delimiter);
  return underHeader(
    header,
    table.rows.filter(row => row.line > header.line),
    findColumn(header.cells, SOURCE_NAMES),
    findColumn(header.cells, TARGET_NAMES)
  );
}
