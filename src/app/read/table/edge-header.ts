// Tells an edge list's header, title and counts from its edges.
import {
  AMOUNT_NAMES,
  findColumn,
  findEnds,
  findPlainEnds,
  hasBothEnds,
  WEIGHT_NAMES
} from '../column-names.js';
import {FileError, quote} from '../file-error.js';
import type {Choices} from '../reading.js';
import {isNumber} from '../text/numbers.js';
import {cellsOf, countsUp, filledWidth, holdsNumbers} from './columns.js';
import {MAX_TITLE_LINES, type Row, type Rows} from './rows.js';

export interface HeadedRows {
  /** A column of row names has the name `''`. */
  header?: Row;
  isComment?: boolean;
  /** A line that counts the nodes or edges. */
  counts?: Row;
  edges: Row[];
  /** What was done with a first row that is not plainly a header or an edge. */
  note?: string;
}

/** With fewer edges than this, a pair apart from all others is nothing remarkable. */
const MIN_EDGES_TO_DOUBT = 3;

const BY_NAME_OR_NUMBER =
  'Give --source and --target by name if it is a heading, or else as 1 and 2.';

function choosesEnds({source, target}: Choices): boolean {
  return (source ?? target) !== undefined;
}

function namesChoice(cells: string[], {source, target, weight}: Choices): boolean {
  const names = [source, target, weight].flatMap(choice =>
    choice === undefined || /^\d+$/.test(choice) ? [] : choice.toLowerCase()
  );
  return (
    names.length > 0 &&
    names.every(name => cells.some(cell => cell.toLowerCase() === name))
  );
}

/** Whether the cells name both ends, or the columns that the user chose by name. */
export function isEdgeHeader(cells: string[], choices: Choices): boolean {
  return hasBothEnds(findPlainEnds(cells)) || namesChoice(cells, choices);
}

/** Whether no other row has, in these columns, what this row has there. */
function standsApart(row: Row, rows: Row[], columns = [0, 1]): boolean {
  const ends = columns.map(column => row.cells[column]).filter(Boolean);
  return rows.every(
    other => other === row || !columns.some(column => ends.includes(other.cells[column]))
  );
}

/** As `V1,V2` or `gene1,gene2`, where no node is named in that way. */
export function isNumberedPair([first, second]: string[], edges: Row[]): boolean {
  const stem = first?.slice(0, -1);
  return (
    /\D1$/.test(first) &&
    second === `${stem}2` &&
    !edges.some(({cells}) =>
      cells.some(cell => cell.startsWith(stem) && /^\d/.test(cell.slice(stem.length)))
    )
  );
}

/** R's `write.table` starts each row with its name, and has no heading for those. */
function findShortHeader(table: Rows, choices: Choices): HeadedRows | undefined {
  const {rows, delimiter} = table;
  const width = rows[rows.length - 1].cells.length;
  const start = rows
    .slice(0, MAX_TITLE_LINES)
    .findIndex(row => row.cells.length === width);
  const header = rows[start - 1];
  if (width < 3 || header?.cells.length !== width - 1 || header.cells.some(isNumber))
    return undefined;
  const edges = rows.slice(start);
  const names = cellsOf(edges, 0);
  const isQuoted = [header, edges[0]].every(table.startsWithQuote);
  const areRowNames = isQuoted
    ? new Set(names).size === names.length
    : countsUp(names, 1) && names.length >= MIN_EDGES_TO_DOUBT;
  if (!areRowNames || filledWidth(cellsOf(edges, width - 1)) === 0) return undefined;

  // Bare words may as well be the title of a tree, whose nodes each start one edge.
  const mayBeTitle =
    !isQuoted &&
    delimiter === ' ' &&
    holdsNumbers(edges, 2) &&
    !isEdgeHeader(header.cells, choices) &&
    !isNumberedPair(header.cells, edges);
  if (!mayBeTitle) return {header: {...header, cells: ['', ...header.cells]}, edges};
  const isSentence = /^\p{Lu}\p{Ll}* .*\b\p{Ll}+$/u.test(header.cells.join(' '));
  if (isSentence || choosesEnds(choices)) return undefined;
  throw new FileError(
    `${quote(header.cells.join(' '))} may be a title, or a heading above numbered rows. ${BY_NAME_OR_NUMBER}`,
    header.line,
    [...header.cells, '1', '2', '3']
  );
}

function findNamedHeader({rows}: Rows, choices: Choices): HeadedRows | undefined {
  const position = rows
    .slice(0, MAX_TITLE_LINES)
    .findIndex(row => isEdgeHeader(row.cells, choices));
  if (position === -1) return undefined;
  // Among words, "from to" is an edge like any other: then edges stand above it.
  const header = rows[position];
  const isTitle = (row: Row): boolean =>
    filledWidth(row.cells) !== filledWidth(header.cells) || standsApart(row, rows);
  return rows.slice(0, position).every(isTitle)
    ? {header, edges: rows.slice(position + 1)}
    : undefined;
}

function findCommentHeader(
  {rows, comments}: Rows,
  choices: Choices
): HeadedRows | undefined {
  const comment = comments.findLast(({line}) => line < rows[0].line);
  if (!comment) return undefined;
  const written = [comment.cells[0].replace(/^[#%\s]+/, ''), ...comment.cells.slice(1)];
  if (written[0] === '') written.shift();
  const cells = written.length === 1 ? written[0].split(/[\s,]+/) : written;
  return cells.length === rows[0].cells.length &&
    (hasBothEnds(findEnds(cells)) || namesChoice(cells, choices))
    ? {header: {line: comment.line, cells}, isComment: true, edges: rows}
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
  const top = rows.slice(0, MAX_TITLE_LINES);
  // Above edges of nothing but numbers, only the last line of words can be the header.
  const numbers = top.findIndex(({cells}) => cells.some(isNumber));
  const isNumeric =
    numbers > 1 && [0, 1].every(end => holdsNumbers(rows.slice(numbers), end));
  return rows.slice(Math.max(top.findIndex(mayBeEdge), isNumeric ? numbers - 1 : 0));
}

/** `nodes`, `nodes edges` or `nodes nodes edges`, where the rows below bear that out. */
function isCountLine({cells}: Row, edges: Row[]): boolean {
  if (edges.length === 0 || cells.length > 3 || !cells.every(cell => /^\d+$/.test(cell)))
    return false;
  if (cells.length === 1) return edges[0].cells.length > 1;
  const [order, size] = [Number(cells[0]), Number(cells.at(-1))];
  if (
    size !== edges.length ||
    size < MIN_EDGES_TO_DOUBT ||
    (cells.length === 3 && cells[1] !== cells[0])
  )
    return false;
  const nodes = new Set([...cellsOf(edges, 0), ...cellsOf(edges, 1)]);
  const areSerial = [...nodes].every(node => Number(node) <= order);
  if (nodes.size === order) return areSerial || !nodes.has(`${order}`);
  // A few nodes may have no edge, but then the count of edges must not be a node.
  return (
    areSerial && 2 * nodes.size > order && nodes.size < order && !nodes.has(`${size}`)
  );
}

/** pandas heads unnamed columns 0, 1, 2, which among numbered nodes may be an edge. */
function underNumberedHeader(first: Row, rest: Row[]): HeadedRows | undefined {
  const numbers = first.cells.slice(first.cells[0] === '' ? 1 : 0);
  if (numbers.length < 2 || !countsUp(numbers, 0) || rest.length === 0) return undefined;
  const isApart = standsApart(first, [first, ...rest]);
  const isHeader =
    first.cells[0] === '' ||
    !rest.some(({cells}) => isNumber(cells[0]) && isNumber(cells[1] ?? '')) ||
    (isApart && numbers.length > 2);
  if (!isHeader)
    return {
      edges: [first, ...rest],
      note: isApart || numbers.length > 2 ? takenAsEdge(first) : undefined
    };
  return {
    header: {
      ...first,
      cells: first.cells.map(cell => cell && `${first.cells.indexOf(cell) + 1}`)
    },
    edges: rest,
    note: `Left out line ${first.line}, which numbers the columns.`
  };
}

function takenAsEdge({line}: Row): string {
  return `Took line ${line} for an edge. If it is a heading, put # before it.`;
}

/** Names that we do not know, or that nodes may have too, show by what stands below. */
function showsAsHeader(first: Row, rest: Row[]): boolean {
  const {cells} = first;
  if (cells.some(isNumber)) return false;
  if (findColumn(cells, [...WEIGHT_NAMES, ...AMOUNT_NAMES]) >= 2) return true;
  const ends = Object.values(findEnds(cells)).filter(column => column !== -1);
  if (rest.length === 0 || !standsApart(first, rest, [0, 1, ...ends])) return false;
  const overNumbers = cells.map(
    (cell, column) => cell !== '' && holdsNumbers(rest, column)
  );
  return (
    ends.length === 2 ||
    (cells[0] === '' && cells.length > 2 && cells.lastIndexOf('') === 0) ||
    isNumberedPair(cells, rest) ||
    (overNumbers[0] && overNumbers[1]) ||
    overNumbers.includes(true, 2) ||
    ((ends.length === 1 || overNumbers.includes(true)) &&
      rest.length >= MIN_EDGES_TO_DOUBT) ||
    (ends.length === 1 && findColumn(cells, WEIGHT_NAMES) !== -1)
  );
}

function hasOnlyPairApart(rows: Row[]): boolean {
  const degrees = new Map<string, number>();
  for (const {cells} of rows)
    for (const end of cells.slice(0, 2)) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  return rows.every(
    ({cells}, index) =>
      (degrees.get(cells[0]) === 1 && degrees.get(cells[1]) === 1) === (index === 0)
  );
}

/** A first row of words that no other row has may be a heading that we do not know. */
function withDoubtfulStart(
  edges: Row[],
  delimiter: string,
  choices: Choices
): HeadedRows {
  const [first] = edges;
  const isDoubtful =
    edges.length > 1 &&
    !first.cells.slice(2).some(isNumber) &&
    first.cells.slice(0, 2).some(cell => /^\D+$/.test(cell)) &&
    standsApart(first, edges);
  if (!isDoubtful) return {edges};

  const isPair = filledWidth(first.cells) === 2;
  if (
    !choosesEnds(choices) &&
    isPair &&
    edges.length > MIN_EDGES_TO_DOUBT &&
    hasOnlyPairApart(edges)
  )
    throw new FileError(
      `${quote(first.cells.join(delimiter))} may be a heading, or an edge apart from all others. ${BY_NAME_OR_NUMBER}`,
      first.line,
      [...first.cells.slice(0, 2), '1', '2']
    );
  return {edges, note: takenAsEdge(first)};
}

function findUnnamedStart(table: Rows, choices: Choices): HeadedRows {
  const rows = withoutTitle(table);
  const [first, rest] = [rows[0], rows.slice(1)];
  if (isCountLine(first, rest))
    return {
      counts: first,
      edges: rest,
      note: `Left out line ${first.line}, which counts nodes or edges.`
    };
  if (showsAsHeader(first, rest)) return {header: first, edges: rest};
  return (
    underNumberedHeader(first, rest) ?? withDoubtfulStart(rows, table.delimiter, choices)
  );
}

export function findHeader(table: Rows, choices: Choices): HeadedRows {
  const found =
    findShortHeader(table, choices) ??
    findNamedHeader(table, choices) ??
    findCommentHeader(table, choices) ??
    findUnnamedStart(table, choices);
  const names = found.header?.cells;
  // Files that were joined repeat their header. Column numbers may be an edge as well.
  if (!names || names.some(isNumber)) return found;
  const edges = found.edges.filter(({cells}) =>
    names.some((name, i) => cells[i] !== name)
  );
  return {...found, edges};
}
