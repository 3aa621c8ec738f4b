import {lineCounter} from '../file-error.js';

/** Visits each line that is neither blank nor a comment, trimmed, with its number. */
export function forEachLine(
  text: string,
  visit: (content: string, line: number) => void
): void {
  const lineAt = lineCounter(text);
  for (const match of text.matchAll(/\S[^\n]*/g))
    if (!/^[#%]/.test(match[0])) visit(match[0].trimEnd(), lineAt(match.index));
}

export function countOf(text: string, sign: string): number {
  let count = 0;
  for (let at = text.indexOf(sign); at !== -1; at = text.indexOf(sign, at + 1)) count++;
  return count;
}
