// Which nodes the rows and the columns of a matrix stand for.
import type {GraphDraft} from '../graph-draft.js';
import {counted, listed} from '../phrases.js';
import {countsUp} from './columns.js';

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

/** An axis by its names if it has any, and its length. */
export interface Axis {
  names?: string[];
  length: number;
}

export function nameAxes(
  {names: rowNames, length: height}: Axis,
  {names: columnNames, length: width}: Axis,
  draft: GraphDraft
): [rows: string[], columns: string[]] {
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

export function noteRepeatedNames(axes: string[][], draft: GraphDraft): void {
  const repeated = new Set<string>();
  for (const axis of axes) {
    const seen = new Set<string>();
    for (const name of axis) (seen.has(name) ? repeated : seen).add(name);
  }
  if (repeated.size > 0)
    draft.note(`Merged rows or columns of the same name: ${listed([...repeated])}.`);
}
