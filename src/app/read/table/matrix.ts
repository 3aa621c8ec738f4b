import {FileError, quote} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import {checkLimit} from '../limits.js';
import {counted, listed} from '../phrases.js';
import {isNumber, readNumbers} from '../text/numbers.js';
import {noteUnused} from '../weights.js';
import {checkLengths} from './columns.js';
import {nameAxes, noteRepeatedNames} from './matrix-names.js';
import {MARK, type MatrixShape, NO_VALUE} from './matrix-shape.js';
import {nodeAdder} from './node-names.js';
import {findTotals, type Line, saysTotal} from './totals.js';

/** What pandas, readr and R call a column without a name. */
const MADE_UP_NAME = /^(Unnamed: \d+|\.{3}\d+|X(\.\d+)?)$/;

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

interface Cell {
  /** Its row and its column. */
  place: [number, number];
  text: string;
  /** Missing for text that is no number. */
  weight?: number;
}

/** The cells that are neither 0 nor empty. */
function readCells(
  {body, width, rowNames}: MatrixShape,
  draft: GraphDraft,
  commaIsDecimal: boolean
): Cell[] {
  const start = rowNames ? 1 : 0;
  const cells: Cell[] = [];
  let unknown = 0;
  body.forEach((row, index) => {
    for (let column = 0; column < width; column++) {
      const text = row.cells[start + column];
      if (text === '0' || text === '') continue;
      if (!NO_VALUE.test(text))
        cells.push({place: [index, column], text: MARK.test(text) ? '1' : text});
      else if (/n/i.test(text)) unknown++;
    }
    checkLimit('edge', cells.length, row.line);
  });
  if (unknown > 0) draft.note(`Took ${counted(unknown, 'missing value')} for no edge.`);

  const texts = cells.map(({text}) => (isNumber(text) ? text : ''));
  const lineOf = (index: number): number => body[cells[index].place[0]].line;
  readNumbers('value', texts, lineOf, commaIsDecimal).forEach(
    (weight, index) => (cells[index].weight = weight)
  );
  return cells.filter(({weight}) => weight !== 0);
}

function toLines(
  {body, width, rowNames, columnNames}: MatrixShape,
  cells: Cell[]
): Line[][] {
  const axes = [
    body.map((_, row) => rowNames?.[row] ?? ''),
    Array.from({length: width}, (_, column) => columnNames?.[column] ?? '')
  ].map(names =>
    names.map((name): Line => ({name, cells: new Map(), looksLikeNode: false}))
  );
  const [rows, columns] = axes;
  for (const {
    place: [row, column],
    weight = NaN
  } of cells) {
    rows[row].cells.set(column, weight);
    columns[column].cells.set(row, weight);
  }
  const columnOf = new Map(columns.map(({name}, column) => [name, column]));
  rows.forEach((row, index) => {
    const column = rowNames && columnNames ? columnOf.get(row.name) : index;
    if (column !== undefined && column < width && !row.cells.has(column))
      row.looksLikeNode = columns[column].looksLikeNode = true;
  });
  return axes;
}

/** For the rows and for the columns, those that are nodes: no totals, and no spacers. */
function findNodeLines(axes: Line[][], draft: GraphDraft): number[][] {
  return axes.map((lines, axis) => {
    const crossing = axes[1 - axis];
    const totals = findTotals(
      lines,
      new Set([...crossing.keys()].filter(at => saysTotal(crossing[at].name)))
    );
    if (totals.size > 0)
      draft.note(
        `Left out the ${axis === 0 ? 'row' : 'column'}${totals.size > 1 ? 's' : ''} ` +
          `${listed([...totals].map(at => lines[at].name || `${at + 1}`))}, as totals.`
      );
    const isNamed = lines.some(({name}) => name !== '');
    const isSpacer = ({name, cells, looksLikeNode}: Line): boolean =>
      isNamed &&
      cells.size === 0 &&
      (name === '' || (MADE_UP_NAME.test(name) && !looksLikeNode));
    return [...lines.keys()].filter(at => !totals.has(at) && !isSpacer(lines[at]));
  });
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
  draft.reading.notes.push(...shape.notes);
  const cells = readCells(shape, draft, commaIsDecimal);
  const kept = findNodeLines(toLines(shape, cells), draft);
  const [rowAxis, columnAxis] = [shape.rowNames, shape.columnNames].map(
    (names, axis) => ({
      names: names && kept[axis].map(at => names[at]),
      length: kept[axis].length
    })
  );
  const names = nameAxes(rowAxis, columnAxis, draft);
  noteRepeatedNames(names, draft);
  const addNode = nodeAdder(draft);
  const [rowKeys, columnKeys] = kept.map(
    (lines, axis) =>
      new Map(lines.map((line, at) => [line, draft.nodes.keys[addNode(names[axis][at])]]))
  );

  for (const {
    place: [row, column],
    text,
    weight
  } of cells) {
    const [from, to] = [rowKeys.get(row), columnKeys.get(column)];
    if (from === undefined || to === undefined) continue;
    const {line} = shape.body[row];
    if (weight === undefined)
      throw new FileError(`the value ${quote(text)} is not a number.`, line);
    const [source, target] = isTransposed ? [to, from] : [from, to];
    draft.addEdge({source, target, attributes: {weight}, undirected: false, line});
  }
}
