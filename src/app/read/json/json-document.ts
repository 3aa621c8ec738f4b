import {
  findNodeAtLocation,
  type JSONPath,
  parseTree,
  printParseErrorCode,
  visit
} from 'jsonc-parser';
import {FileError, lineCounter} from '../file-error.js';
import {checkLimit} from '../limits.js';

const STRING_OR_NAN = /"[^"\\]*(?:\\.[^"\\]*)*"?|\bNaN\b/g;

export type Item = Record<string, unknown>;

export function isItem(value: unknown): value is Item {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function itemOf(value: unknown): Item {
  return isItem(value) ? value : {};
}

/** A fault at a place in the data, whose line is looked up only once it is needed. */
export class JsonError extends FileError {
  constructor(
    cause: string,
    readonly path: JSONPath
  ) {
    super(cause);
  }
}

export function lineOfPath(text: string, path: JSONPath): number | undefined {
  const root = parseTree(text);
  const node = root && findNodeAtLocation(root, path);
  return node && lineCounter(text)(node.offset);
}

function checkNesting(text: string): void {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === '"') isInString = !isInString;
    else if (isInString) at += Number(sign === '\\');
    else if (sign === '[' || sign === '{') checkLimit('nested level', ++depth);
    else if (sign === ']' || sign === '}') depth--;
  }
}

/** `JSON.parse` is quick but seldom says where, so a second parser looks for the line. */
export function parseJson(written: string): unknown {
  checkNesting(written);
  // Python writes a missing number as NaN.
  const text = written.includes('NaN')
    ? written.replace(STRING_OR_NAN, match => (match === 'NaN' ? 'null' : match))
    : written;
  try {
    return JSON.parse(text);
  } catch {
    const onError = (code: number, offset: number): never => {
      const isAtEnd = !text.includes('}', offset);
      const cause = isAtEnd
        ? 'it ends too early. Was the file cut short?'
        : `${printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase()}.`;
      throw new FileError(`the JSON is broken: ${cause}`, lineCounter(text)(offset));
    };
    visit(text, {onError}, {disallowComments: true});
    throw new FileError('the JSON is broken.');
  }
}
