import {decodeEntities} from '../text/entities.js';
import type {Scanner} from '../text/scanner.js';

export const GAP = /\s+|\/\/.*|#.*|\/\*[^]*?\*\//y;

const LETTER = '\\w\\u0080-\\uffff';
/** A name, or a number. Graphviz would split `2nd` or `a.1` in two, which no author means. */
const BARE = new RegExp(
  `(?:-?[\\d.]+(?:e[+-]\\d+)?)[${LETTER}.]*|[${LETTER}][${LETTER}.]*`,
  'iy'
);
const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;

export function keyword(words: string): RegExp {
  return new RegExp(`(?:${words})(?![${LETTER}.])`, 'iy');
}

/** An HTML string runs to the `>` that closes its first `<`. Only its text is kept. */
function takeHtml(scanner: Scanner): string | undefined {
  if (!scanner.takeExactly(/</y)) return undefined;
  let text = '';
  for (let depth = 1; depth > 0;) {
    const piece = scanner.takeExactly(/[<>]|[^<>]+/y) ?? scanner.fail('">"');
    if (piece === '<') depth++;
    else if (piece === '>') depth--;
    if (depth === 1) text += piece === '>' ? ' ' : piece;
  }
  scanner.skipGaps();
  return text.replace(/\s+/g, ' ').trim();
}

/** Quoted strings may run over lines and be joined with `+`. */
function takeQuoted(scanner: Scanner): string | undefined {
  const first = scanner.take(QUOTED);
  if (!first) return undefined;
  let text = first.slice(1, -1);
  while (scanner.take(/\+/y))
    text += (scanner.take(QUOTED) ?? scanner.fail('a quoted string')).slice(1, -1);
  return text.replace(/\\[^]/g, pair =>
    pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair
  );
}

export function takeId(scanner: Scanner): string | undefined {
  return scanner.take(BARE) ?? takeQuoted(scanner) ?? takeHtml(scanner);
}

/** A label on one line, in which `\N` stood for the node's name. */
export function plainLabel(label: string, node: string): string {
  return decodeEntities(label)
    .replace(/\\([^])/g, (_, sign: string) =>
      sign === 'N' ? node : /[nlr]/.test(sign) ? ' ' : sign
    )
    .replace(/\s+/g, ' ')
    .trim();
}
