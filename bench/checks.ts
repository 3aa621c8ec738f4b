import * as onGraphs from 'graphology-spectral-blocks';
import {bas, bcs} from 'graphology-spectral-blocks/arrays';
import {sum} from '../src/linalg/vector.js';

export const FINDERS = {acyclic: bas, cyclic: bcs};
export const GRAPH_FINDERS = {acyclic: onGraphs.bas, cyclic: onGraphs.bcs};

/** A measured figure and the bound it has to keep, if any. */
export interface Check {
  name: string;
  value: number;
  /** A figure to compare it with. */
  beside?: number;
  least?: number;
  most?: number;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function holds({value, least = -Infinity, most = Infinity}: Check): boolean {
  return value >= least && value <= most;
}

function printRow(name: string, ...cells: string[]): void {
  console.log(
    (name.padEnd(52) + cells.map(cell => cell.padStart(11)).join('')).trimEnd()
  );
}

/** Prints each check as it arrives. A miss makes the process fail. */
export function printChecks(
  headings: [string, string, string],
  checks: Iterable<Check>
): void {
  console.log();
  printRow(...headings, 'target');
  for (const check of checks) {
    const {name, value, beside, least, most} = check;
    const bound = least ?? most;
    const target =
      bound === undefined
        ? ''
        : `${least === undefined ? '≤' : '≥'} ${+bound.toFixed(3)}`;
    printRow(
      name,
      beside?.toFixed(3) ?? '',
      value.toFixed(3),
      target,
      holds(check) ? '' : 'MISS'
    );
    if (!holds(check)) process.exitCode = 1;
  }
}
