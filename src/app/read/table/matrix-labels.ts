// Brings the labels round a published table into one row and one column.
import {plainName} from '../column-names.js';
import {cellsOf, checkLengths, countsUp, filledWidth} from './columns.js';
import type {CellTest, Row} from './rows.js';
import {MAX_TITLE_LINES} from './split-table.js';

const isMostly = (cells: string[], test: CellTest): boolean =>
  2 * cells.filter(test).length > cells.length;

const isAmong = (cell: string, others: string[]): boolean =>
  cell !== '' && others.includes(cell);

const CODE_HEADING = /^(io|sector|industry|product)?code$/;

/** A line that cites or explains, where a row's name is a few words. */
const FOOTNOTE = /^[*†([]|:(\s|$)|^(sources?|notes?)\b|^\d[.)] |(\s\S+){3}\.$/i;

/** Without the lines of text below the table. */
export function withoutFootnotes(rows: Row[]): Row[] {
  const end = rows.findLastIndex(({cells}) => cells.filter(Boolean).length > 1) + 1;
  const headings = new Set(
    rows.slice(0, Math.min(end, MAX_TITLE_LINES)).flatMap(({cells}) => cells)
  );
  const first = rows.findIndex(({cells}, at) => {
    const text = at < end ? '' : cells.join('');
    return !headings.has(text) && FOOTNOTE.test(text);
  });
  return first === -1 ? rows : rows.slice(0, first);
}

/** Without columns that are empty from top to bottom, under a header of names. */
export function withoutSpacers(rows: Row[], isText: CellTest): Row[] {
  const header = rows[0].cells;
  const isSpacer = header.map((_, column) => rows.every(({cells}) => !cells[column]));
  // An empty first column may be where the row names would stand.
  isSpacer[0] &&= isMostly(cellsOf(rows.slice(1), isSpacer.indexOf(false)), isText);
  if (
    !isSpacer.slice(0, filledWidth(header)).includes(true) ||
    !isMostly(header.filter(Boolean), isText)
  )
    return rows;
  return rows.map(({line, cells}) => ({
    line,
    cells: cells.filter((_, column) => !isSpacer[column])
  }));
}

/** Whether the row has, from `start` on, mostly these labels, and each once. */
function repeats({cells}: Row, start: number, labels: Set<string>): boolean {
  const headings = cells.slice(start).filter(Boolean);
  const shared = new Set(headings.filter(cell => labels.has(cell))).size;
  return (
    shared > 1 &&
    2 * shared > Math.min(headings.length, labels.size) &&
    2 * new Set(headings).size > headings.length
  );
}

/**
 * Statistical offices start each row with a code and a name, and head the columns with either
 * or both, and with units. The header is the last line that repeats the rows' labels. Gives
 * the table under that line alone, and by names where the codes are mere numbers.
 */
export function withOneHeader(rows: Row[], isText: CellTest): Row[] {
  const width = rows[rows.length >> 1].cells.length;
  const wide = rows
    .slice(1, 2 * width + MAX_TITLE_LINES)
    .filter(({cells}) => filledWidth(cells) > 2);
  const areText = [0, 1].map(column => isMostly(cellsOf(wide, column), isText));
  const start = areText.lastIndexOf(true) + 1;
  const top = rows.slice(0, MAX_TITLE_LINES);
  const matches = top.flatMap((row, at) =>
    [0, 1].slice(0, start).flatMap(key => {
      const labels = new Set(
        cellsOf(
          wide.filter(({line}) => line > row.line),
          key
        )
      );
      const isHeader =
        row.cells.length >= width &&
        !isAmong(row.cells[key], [...labels]) &&
        repeats(row, start, labels);
      return isHeader ? {at, key} : [];
    })
  );
  const match = matches.findLast(({key}) => areText[key]) ?? matches[0];
  if (!match) return rows;

  const headings = rows[match.at].cells;
  const isHeading = ({cells}: Row, at: number): boolean =>
    at <= matches[matches.length - 1].at ||
    (cells[match.key] === '' && countsUp(cells.slice(start, filledWidth(headings)), 1)) ||
    (isMostly(cells.slice(start), isText) && !isAmong(cells[match.key], headings));
  const end = rows.findIndex((row, at) => !isHeading(row, at));
  if (end === -1) return rows;
  const {line} = rows[matches[0].at];
  const body = rows.slice(end);
  if (areText[match.key]) return [{line, cells: headings}, ...body];

  const nameOf = new Map(body.map(({cells}) => [cells[0], cells[1]]));
  const words = rows
    .slice(0, end)
    .findLast((row, at) => at !== match.at && isMostly(row.cells.slice(start), isText));
  const header = headings.map(
    (code, column) => (code && nameOf.get(code)) || words?.cells[column] || code
  );
  return [
    {line, cells: ['', ...header.slice(start)]},
    ...body.map(({line, cells}) => ({
      line,
      cells: [cells[1] || cells[0], ...cells.slice(start)]
    }))
  ];
}

/**
 * A matrix may have columns of text beside its row names, such as each node's group. The
 * row names are in the one that most headings name. Gives the rows with that column first
 * and the other text left out, or nothing if the table is not of this kind.
 */
export function withoutTextColumns(
  rows: Row[],
  isText: CellTest
): {rows: Row[]; leftOut: string[]} | undefined {
  const header = rows[0].cells;
  // A matrix has about as many rows as columns, so the rest of a long list can be spared.
  const body = rows.slice(1, 2 * header.length);
  const holdsText = header.map(
    (name, column) =>
      CODE_HEADING.test(plainName(name)) || isMostly(cellsOf(body, column), isText)
  );
  if (holdsText.lastIndexOf(true) <= 0) return undefined;
  const numeric = [...header.keys()].filter(
    column => !holdsText[column] && header[column]
  );
  const names = header.findIndex((_, column) => {
    const cells = new Set(holdsText[column] ? cellsOf(body, column) : []);
    return 2 * numeric.filter(other => cells.has(header[other])).length > numeric.length;
  });
  // Numbers before names that stand on the left are codes or ranks.
  const rowNames = new Set(cellsOf(body, names));
  const areLeft = !numeric.some(column => column < names && rowNames.has(header[column]));
  const values = numeric.filter(column => column > names || !areLeft);
  if (names === -1 || values.length < 2) return undefined;
  checkLengths(rows, values[values.length - 1] + 1, header.length);
  const kept = [names, ...values];
  return {
    rows: rows.map(({line, cells}) => ({
      line,
      cells: kept.map(column => cells[column] ?? '')
    })),
    leftOut: header.flatMap((name, column) =>
      (holdsText[column] || name) && !kept.includes(column) ? name || `${column + 1}` : []
    )
  };
}
