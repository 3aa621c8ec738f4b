import {isNumber} from '../text/numbers.js';
import {cellsOf, checkLengths, countsUp} from './columns.js';
import type {Row} from './rows.js';

/** Where a serial number and a name start each row, the header may have just the numbers. */
function withNamesForNumbers(rows: Row[], isText: (cell: string) => boolean): string[] {
  const header = rows[0].cells;
  const body = rows.slice(1, 2 * header.length);
  if (
    isNumber(header[0]) ||
    !countsUp(cellsOf(body, 0), 1) ||
    !cellsOf(body, 1).every(isText)
  )
    return header;
  const nameOf = new Map(body.map(({cells}) => [cells[0], cells[1]]));
  return header.map((name, column) => (column === 0 ? '' : (nameOf.get(name) ?? name)));
}

/**
 * A matrix may have columns of text beside its row names, such as each node's group. The
 * row names are in the one that most headings name. Gives the rows with that column first
 * and the other text left out, or nothing if the table is not of this kind.
 */
export function withoutTextColumns(
  rows: Row[],
  isText: (cell: string) => boolean
): {rows: Row[]; leftOut: string[]} | undefined {
  const header = withNamesForNumbers(rows, isText);
  // A matrix has about as many rows as columns, so the rest of a long list can be spared.
  const body = rows.slice(1, 2 * header.length);
  const holdsText = header.map(
    (_, column) => 2 * cellsOf(body, column).filter(isText).length > body.length
  );
  if (holdsText.lastIndexOf(true) <= 0) return undefined;
  const values = [...header.keys()].filter(
    column => !holdsText[column] && header[column]
  );
  const names = header.findIndex((_, column) => {
    const cells = new Set(holdsText[column] ? cellsOf(body, column) : []);
    return 2 * values.filter(other => cells.has(header[other])).length > values.length;
  });
  if (names === -1 || values.length < 2) return undefined;
  checkLengths(rows, values[values.length - 1] + 1, header.length);
  const kept = [names, ...values];
  return {
    rows: rows.with(0, {...rows[0], cells: header}).map(({line, cells}) => ({
      line,
      cells: kept.map(column => cells[column] ?? '')
    })),
    leftOut: header.flatMap((name, column) =>
      holdsText[column] && column !== names ? name || `${column + 1}` : []
    )
  };
}
