/** About a second's work at the slowest, on a graph too large for any cache. */
const EDGES_A_BATCH = 2 ** 22;

/**
 * Runs `work` over 0..count in stretches, with a call to `onStep` between each two.
 * `edges` is how many the whole loop touches.
 */
export function inBatches(
  count: number,
  edges: number,
  work: (first: number, end: number) => void,
  onStep?: () => void
): void {
  const length = Math.ceil(count / Math.max(1, Math.ceil(edges / EDGES_A_BATCH)));
  for (let first = 0; first < count; first += length) {
    if (first > 0) onStep?.();
    work(first, Math.min(first + length, count));
  }
}
