import {FileError} from './file-error.js';
import {counted} from './phrases.js';

// Set by what fits into a heap of 4 GB, the most that Node gives a script unasked.
export const LIMITS = {
  /** Of a file, and of what it unpacks to. */
  megabyte: 250,
  node: 3_000_000,
  edge: 6_000_000,
  /** Blank lines and comments count too. */
  line: 12_000_000,
  column: 20_000,
  'table cell': 50_000_000,
  'XML element': 1_200_000,
  /** Parsers recurse, and the call stack holds a few thousand levels. */
  'nested level': 500
};

export function checkUnpackedSize(bytes: number): void {
  if (bytes > LIMITS.megabyte * 1e6)
    throw new FileError(
      `unpacked, the file is past the limit of ${LIMITS.megabyte} megabytes.`
    );
}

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
