import {failure} from '../errors.js';

/** The eigensolver's dense steps grow with k³. */
export const MAX_K = 128;
const MAX_NODES = 20_000_000;
const MAX_EDGES = 250_000_000;

/** Eigenvectors and memberships take up to about 80 bytes for each node and block. */
const MAX_NODES_TIMES_K = 120_000_000;

/** Refuses, before anything is allocated, what would not fit in about 16 GB. */
export function checkSize(
  caller: string,
  order: number,
  size: number,
  option: string,
  k: number
): void {
  const measures: [string, number, number][] = [
    ['the number of nodes', order, MAX_NODES],
    ['the number of edges', size, MAX_EDGES],
    [`nodes × ${option}`, order * k, MAX_NODES_TIMES_K]
  ];
  for (const [name, value, limit] of measures)
    if (value > limit)
      throw failure(
        caller,
        `${name} is ${value.toLocaleString('en-US')}, above the limit of ` +
          `${limit.toLocaleString('en-US')}.`
      );
}
