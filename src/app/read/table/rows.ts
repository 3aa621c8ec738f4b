import Papa from 'papaparse';
import {FileError, lineCounter, quote} from '../file-error.js';
import {checkLimit} from '../limits.js';
import {counted} from '../phrases.js';
import {forEachLine} from '../text/lines.js';

export interface Row {
  line: number;
  cells: string[];
}

export interface Rows {
  /** `' '` stands for any run of white space. */
  delimiter: string;
  /** Without comments and blank rows. */
  rows: Row[];
  /** Lines that start with `#` or `%`, split like the rows, with that sign. */
  comments: Row[];
  /** Whether the row's first cell stood in quotes. Slow for rows far down. */
  startsWithQuote(row: Row): boolean;
}

/** Title lines, and the header below them, are looked for within so many rows. */
export const MAX_TITLE_LINES = 10;
/** The rarer a sign is within names, the sooner it is taken for the delimiter. */
const DELIMITERS = ['\t', ';', ',', ' ', '|'];
const SAMPLE_LINES = 200;
const COMMENT = /^[^\S\n]*[#%].*/gm;
/** Two names and a weight, parted by any mix of tabs and spaces. */
const SPACED_EDGE =
  /^\s*[^\s,;]+\s+[^\s,;]+(\s+[+-]?[\d.]+(,\d+)?(e[+-]?\d+)?){1,2}\s*$/i;

/** A note on the rows above the line where the table starts, if there are any. */
export function describeTitle({rows}: Rows, start: number): string[] {
  const count = rows.findIndex(({line}) => line >= start);
  return count > 0 ? [`Left out ${counted(count, 'line')} of title.`] : [];
}

/** Splits at white space outside double quotes. */
export function splitWords(text: string, line: number): string[] {
  if (!text.includes('"')) return text.trim().split(/\s+/);
  return Array.from(text.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => {
    if (quoted === undefined && word.startsWith('"'))
      throw new FileError(
        `the quote before ${quote(word.slice(1))} is not closed.`,
        line
      );
    return quoted ?? word;
  });
}

/** For guessing only: blind to delimiters within quotes, and never failing. */
function splitLoosely(text: string, delimiter: string): string[] {
  return text
    .trim()
    .split(delimiter === ' ' ? /\s+/ : delimiter)
    .map(cell => cell.replaceAll('"', '').trim());
}

/** Tabs that line up round empty cells, which would shift if tabs were mere space. */
function isTabGrid(lines: string[]): boolean {
  const grid = lines.map(line => line.split('\t').map(cell => cell.trim()));
  const isPartlyFilled = (_: string, column: number): boolean =>
    grid.some(cells => cells[column] === '') && grid.some(cells => cells[column] !== '');
  return (
    grid.every(cells => cells.length === grid[0].length) && grid[0].some(isPartlyFilled)
  );
}

/** The delimiter that gives a header, or else the one that most lines have. */
export function findDelimiter(
  text: string,
  isHeader: (cells: string[]) => boolean
): string {
  const lines: string[] = [];
  for (const [line] of text.replace(COMMENT, '').matchAll(/.+/g))
    if (line.trim() !== '' && lines.push(line) === SAMPLE_LINES) break;
  if (lines.length === 0) return ' ';
  const unquoted = lines.map(line => line.replace(/"[^"]*"/g, 'x'));
  const isCommon = (holds: (line: string) => boolean): boolean =>
    2 * unquoted.filter(holds).length >= unquoted.length;

  const splitting = DELIMITERS.filter(sign =>
    isCommon(line => line.trimStart().includes(sign))
  );
  const ofHeader = splitting.find(sign =>
    lines.some(line => isHeader(splitLoosely(line, sign)))
  );
  if (ofHeader) return ofHeader;
  if (isTabGrid(unquoted.slice(unquoted.length > 2 ? 1 : 0))) return '\t';
  if (unquoted.slice(unquoted.length > 1 ? 1 : 0).every(line => SPACED_EDGE.test(line)))
    return ' ';
  return splitting[0] ?? '\t';
}

type RowVisitor = (cells: string[], line: number) => void;

function splitDelimited(text: string, delimiter: string, visit: RowVisitor): void {
  const lineAt = lineCounter(text);
  let start = 0;
  // Papa Parse sees a quoted cell only where the quote directly follows the delimiter.
  const tight = (cell: string): string => cell.trim().replace(/^"([^"]*)"$/, '$1');
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({data, errors, meta}) {
      const line = lineAt(start);
      if (errors.length > 0)
        throw new FileError('a quoted field is not closed, or text follows it.', line);
      visit(data.map(tight), line);
      start = meta.cursor;
    }
  });
}

/** Empties the lines that are comments. Within a quoted cell, no line is one. */
function takeComments(text: string, delimiter: string, comments: Row[]): string {
  const quotedCell = `|(?<=^|[${delimiter}])"[^"]*(?:""[^"]*)*"`;
  const pattern = new RegExp(
    `(${COMMENT.source})${delimiter === ' ' ? '' : quotedCell}`,
    'gm'
  );
  const lineAt = lineCounter(text);
  const kept: string[] = [];
  let start = 0;
  for (const {1: comment, index} of text.matchAll(pattern)) {
    if (comment === undefined) continue;
    comments.push({line: lineAt(index), cells: splitLoosely(comment, delimiter)});
    kept.push(text.slice(start, index));
    start = index + comment.length;
  }
  return kept.join('') + text.slice(start);
}

export function splitRows(text: string, delimiter: string): Rows {
  const comments: Row[] = [];
  const body = takeComments(text, delimiter, comments);
  const rows: Row[] = [];
  let cellCount = 0;
  const addRow: RowVisitor = (cells, line) => {
    checkLimit('column', cells.length, line);
    checkLimit('table cell', (cellCount += cells.length), line);
    if (cells.some(cell => cell !== '')) rows.push({line, cells});
  };
  if (delimiter === ' ')
    forEachLine(body, (content, line) =>
      addRow(splitWords(content.replace(/\s[#%]\s[^"]*$/, ''), line), line)
    );
  else splitDelimited(body, delimiter, addRow);
  const startsWithQuote = ({line}: Row): boolean =>
    /^\s*"/.test(body.split('\n', line)[line - 1]);
  return {delimiter, rows, comments, startsWithQuote};
}
