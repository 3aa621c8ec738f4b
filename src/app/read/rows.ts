import Papa from 'papaparse';
import {FileError, lineCounter, quote} from './file-error.js';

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
}

/** The rarer a sign is within names, the sooner it is taken for the delimiter. */
const DELIMITERS = ['\t', ';', ',', ' '];
const SAMPLE_LINES = 200;
const COMMENT = /^[^\S\n]*[#%].*/gm;
/** Two names and a weight, parted by any mix of tabs and spaces. */
const SPACED_EDGE =
  /^\s*[^\s,;]+\s+[^\s,;]+(\s+[+-]?[\d.]+(,\d+)?(e[+-]?\d+)?){1,2}\s*$/i;

/** Splits at white space outside double quotes. */
export function splitWords(text: string, line: number): string[] {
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

/** The delimiter that gives a header, or else the one that most lines have. */
export function findDelimiter(
  text: string,
  isHeader: (cells: string[]) => boolean
): string {
  const lines: string[] = [];
  for (const [line] of text.replace(COMMENT, '').matchAll(/\S.*/g))
    if (lines.push(line) === SAMPLE_LINES) break;
  const unquoted = lines.map(line => line.replace(/"[^"]*"/g, 'x'));
  const isCommon = (holds: (line: string) => boolean): boolean =>
    2 * unquoted.filter(holds).length >= unquoted.length;

  const splitting = DELIMITERS.filter(sign => isCommon(line => line.includes(sign)));
  const ofHeader = splitting.find(sign =>
    lines.some(line => isHeader(splitLoosely(line, sign)))
  );
  if (ofHeader) return ofHeader;
  if (unquoted.slice(unquoted.length > 1 ? 1 : 0).every(line => SPACED_EDGE.test(line)))
    return ' ';
  return splitting[0] ?? '\t';
}

function splitDelimited(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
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
      rows.push({line, cells: data.map(tight)});
      start = meta.cursor;
    }
  });
  return rows;
}

export function splitRows(text: string, delimiter: string): Rows {
  const body = text.replace(COMMENT, '');
  const rows =
    delimiter === ' '
      ? body.split('\n').map((content, index) => ({
          line: index + 1,
          cells: splitWords(content.replace(/\s[#%]\s[^"]*$/, ''), index + 1)
        }))
      : splitDelimited(body, delimiter);
  const lineAt = lineCounter(text);
  return {
    delimiter,
    rows: rows.filter(row => row.cells.some(cell => cell !== '')),
    comments: Array.from(text.matchAll(COMMENT), match => ({
      line: lineAt(match.index),
      cells: splitLoosely(match[0], delimiter)
    }))
  };
}
