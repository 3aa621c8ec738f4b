import {FileError} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import {checkLimit} from '../limits.js';
import {counted, listed} from '../phrases.js';
import {readNumbers} from '../text/numbers.js';
import {noteUnused} from '../weights.js';
import {checkLengths, countsUp} from './columns.js';
import {MARK, type MatrixShape, NO_VALUE} from './matrix-shape.js';
import {nodeAdder} from './node-names.js';

const MARGIN = /^((grand )?totals?|sums?|all)$/i;

/** The names, with a number for each that is missing. */
const named = (names: string[] | undefined, length: number, prefix: string): string[] =>
  Array.from({length}, (_, index) => names?.[index] || `${prefix}${index + 1}`);

const isNumbering = (names: string[]): boolean =>
  [0, 1].some(start =>
    countsUp(
      names.map(name => name.replace(/^[VX]/, '')),
      start
    )
  );

/** R writes the row `2nd Sea-grass` as the column `X2nd.Sea.grass`. */
const essence = (name: string): string =>
  name.replace(/^X(?=\P{L})|[^\p{L}\p{N}]/gu, '').toLowerCase();

/** A last row or column of sums would become a node that links to all others. */
function withoutMargin(names: string[], draft: GraphDraft, kind: string): string[] {
  const last = names[names.length - 1];
  if (!MARGIN.test(last)) return names;
  draft.note(`Left out the ${kind} ${listed([last])}, as a margin.`);
  return names.slice(0, -1);
}

/** The nodes of a square matrix that names them on one side and numbers them on the other. */
function findCommonNames(rows?: string[], columns?: string[]): string[] | undefined {
  if (!rows || !columns) return rows ?? columns;
  // Numbers on both sides are ids, in whatever order they stand.
  const areIds = [...rows, ...columns].every(name => /^\d+$/.test(name));
  if (areIds) return undefined;
  if (rows.every(name => name === '')) return columns;
  if (isNumbering(columns)) return rows;
  return isNumbering(rows) ? columns : undefined;
}

/** A column is the row of its name, or else the only row that is spelled nearly so. */
function matchColumns(rows: string[], columns: string[], draft: GraphDraft): string[] {
  const [rowSet, columnSet] = [new Set(rows), new Set(columns)];
  const unmatched = new Map<string, string | undefined>();
  for (const name of rowSet)
    if (!columnSet.has(name))
      unmatched.set(essence(name), unmatched.has(essence(name)) ? undefined : name);
  const matched = columns.map(name =>
    rowSet.has(name) ? name : (unmatched.get(essence(name)) ?? name)
  );
  const respelled = columns.filter((name, index) => name !== matched[index]);
  if (respelled.length > 0)
    draft.note(
      `Matched ${counted(respelled.length, 'column')} to rows that are spelled otherwise: ${listed(respelled)}.`
    );
  const matchedSet = new Set(matched);
  const lone = {
    row: [...rowSet].filter(name => !matchedSet.has(name)),
    column: [...matchedSet].filter(name => !rowSet.has(name))
  };
  if (lone.row.length === rowSet.size)
    draft.note('Rows and columns are different nodes.');
  else
    for (const [kind, names] of Object.entries(lone))
      if (names.length > 0) draft.note(`Only a ${kind} names ${listed(names)}.`);
  return matched;
}

function nameAxes(
  shape: MatrixShape,
  draft: GraphDraft
): [rows: string[], columns: string[]] {
  const rowNames = shape.rowNames && withoutMargin(shape.rowNames, draft, 'row');
  const columnNames =
    shape.columnNames && withoutMargin(shape.columnNames, draft, 'column');
  const height = rowNames?.length ?? shape.body.length;
  const width = columnNames?.length ?? shape.width;
  if (height === width) {
    const common = rowNames || columnNames ? findCommonNames(rowNames, columnNames) : [];
    if (common) {
      const nodes = named(common, width, '');
      return [nodes, nodes];
    }
  }
  // Two numberings of different lengths count different things.
  const areNumbered =
    height !== width &&
    [rowNames, columnNames].every(names => names && isNumbering(names));
  const rows = named(areNumbered ? undefined : rowNames, height, 'row ');
  const columns = named(areNumbered ? undefined : columnNames, width, 'column ');
  return [rows, matchColumns(rows, columns, draft)];
}

function noteRepeatedNames(axes: string[][], draft: GraphDraft): void {
  const repeated = new Set<string>();
  for (const axis of axes) {
    const seen = new Set<string>();
    for (const name of axis) (seen.has(name) ? repeated : seen).add(name);
  }
  if (repeated.size > 0)
    draft.note(`Merged rows or columns of the same name: ${listed([...repeated])}.`);
}

function checkRows({body, width, rowNames}: MatrixShape): void {
  const length = width + (rowNames ? 1 : 0);
  checkLengths(body, length);
  // A row of empty cells is a blank row, so that those below it would move up unseen.
  const hasGaps = body.some(({cells}) => cells.slice(0, length).includes(''));
  if (!rowNames && hasGaps && body.length < width)
    throw new FileError(
      'this matrix has empty cells and no row names, so an empty row cannot be told from ' +
        'a blank line. Write 0 in the empty cells.',
      body[0].line
    );
}

/** An edge from row to column for each cell that is neither 0 nor empty. */
export function readMatrix(
  shape: MatrixShape,
  draft: GraphDraft,
  commaIsDecimal: boolean,
  isTransposed: boolean
): void {
  checkRows(shape);
  noteUnused(draft, shape.leftOut, []);
  const axes = nameAxes(shape, draft);
  noteRepeatedNames(axes, draft);
  const addNode = nodeAdder(draft);
  const [rows, columns] = axes.map(axis =>
    axis.map(name => draft.nodes.keys[addNode(name)])
  );

  const start = shape.rowNames ? 1 : 0;
  const filled: {row: number; column: number; text: string}[] = [];
  let unknown = 0;
  rows.forEach((_, row) =>
    columns.forEach((_, column) => {
      const text = shape.body[row].cells[start + column];
      if (text === '0' || text === '') return;
      if (!NO_VALUE.test(text))
        filled.push({row, column, text: MARK.test(text) ? '1' : text});
      else if (/^n/i.test(text)) unknown++;
      checkLimit('edge', filled.length);
    })
  );
  if (unknown > 0) draft.note(`Took ${counted(unknown, 'missing value')} for no edge.`);

  const weights = readNumbers(
    'value',
    filled.map(cell => cell.text),
    index => shape.body[filled[index].row].line,
    commaIsDecimal
  );
  filled.forEach(({row, column}, index) => {
    if (weights[index] !== 0)
      draft.addEdge({
        source: isTransposed ? columns[column] : rows[row],
        target: isTransposed ? rows[row] : columns[column],
        attributes: {weight: weights[index]},
        undirected: false,
        line: shape.body[row].line
      });
  });
}
