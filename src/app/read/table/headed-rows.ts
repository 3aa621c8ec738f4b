// What the ways of finding an edge list's header have in common.
import type {Choices} from '../reading.js';
import type {Row, Rows} from './rows.js';

export interface HeadedRows {
  /** A column of row names has the name `''`. */
  header?: Row;
  isComment?: boolean;
  /** A line that counts the nodes or edges. */
  counts?: Row;
  edges: Rows;
  /** What was done with a first row that is not plainly a header or an edge. */
  note?: string;
}

/** With fewer edges than this, a pair apart from all others is nothing remarkable. */
export const MIN_EDGES_TO_DOUBT = 3;

export const BY_NAME_OR_NUMBER =
  'Give --source and --target by name if it is a heading, or else as 1 and 2.';

export function choosesEnds({source, target}: Choices): boolean {
  return (source ?? target) !== undefined;
}

/** Whether no other row has, in these columns, what this row has there. */
export function standsApart(row: Row, rows: Rows, columns = [0, 1]): boolean {
  const ends = columns.map(column => row.cells[column]).filter(Boolean);
  return columns.every(column => {
    const shares = rows.tester(column, cell => ends.includes(cell));
    return rows.find(other => shares(other) && rows.lineOf(other) !== row.line) === -1;
  });
}

/** As `V1,V2` or `gene1,gene2`, where no node is named in that way. */
export function isNumberedPair(names: string[], edges: Rows): boolean {
  const [first, second] = names;
  const stem = first?.slice(0, -1);
  return (
    /\D1$/.test(first) &&
    second === `${stem}2` &&
    !names.some((_, column) =>
      edges.some(
        column,
        cell => cell.startsWith(stem) && /^\d/.test(cell.slice(stem.length))
      )
    )
  );
}
