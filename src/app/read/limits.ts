import {FileError} from './file-error.js';
import {counted} from './phrases.js';

// Each keeps a file at the limit within the 4 GB that Node and browsers give a script.
export const LIMITS = {
  /** Of a file, and of what it unpacks to. */
  megabyte: 250,
  node: 4_000_000,
  edge: 6_000_000,
  /** Blank lines and comments count too. */
  line: 12_000_000,
  column: 20_000,
  'table cell': 50_000_000,
  'XML element': 1_500_000,
  /** Parsers recurse, and the call stack holds a few thousand levels. */
  'nested level': 500
};

export function checkLimit(
  unit: keyof typeof LIMITS,
  amount: number,
  line?: number
): void {
  if (amount > LIMITS[unit])
    throw new FileError(
      `the file is past the limit of ${counted(LIMITS[unit], unit)}.`,
      line
    );
}
