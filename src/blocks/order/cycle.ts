/** The tour of the blocks that carries the most weight from each to the next. */
import {argMax} from '../../linalg/vector.js';

/** The exact search takes 2^k · k² steps. */
const EXACT_LIMIT = 12;

/** Held and Karp's search, over paths that start at the last block. */
function exactTour(flow: number[][]): number[] {
  const n = flow.length - 1;
  const carried = new Float64Array(n << n).fill(-Infinity);
  const previous = new Uint8Array(n << n);
  for (let end = 0; end < n; end++) carried[(1 << end) * n + end] = flow[n][end];
  for (let visited = 1; visited < 1 << n; visited++)
    for (let end = 0; end < n; end++) {
      if (!(visited & (1 << end))) continue;
      for (let next = 0; next < n; next++) {
        if (visited & (1 << next)) continue;
        const state = (visited | (1 << next)) * n + next;
        const total = carried[visited * n + end] + flow[end][next];
        if (total > carried[state]) {
          carried[state] = total;
          previous[state] = end;
        }
      }
    }

  let visited = (1 << n) - 1;
  let end = argMax(carried.subarray(visited * n).map((total, at) => total + flow[at][n]));
  const tour = [n];
  while (tour.length <= n) {
    tour.unshift(end);
    [visited, end] = [visited ^ (1 << end), previous[visited * n + end]];
  }
  return tour;
}

/** Joins paths end to start, heaviest link first. */
function greedyTour(flow: number[][]): number[] {
  const pathOf = flow.map((_, block) => [block]);
  const links = flow.flatMap((row, from) =>
    row.map((weight, to) => ({from, to, weight}))
  );
  for (const {from, to} of links.sort((a, b) => b.weight - a.weight)) {
    const [head, tail] = [pathOf[from], pathOf[to]];
    if (head === tail || head.at(-1) !== from || tail[0] !== to) continue;
    head.push(...tail);
    for (const block of tail) pathOf[block] = head;
  }
  return pathOf[0];
}

export function cycleOrder(flow: number[][]): number[] {
  return flow.length <= EXACT_LIMIT ? exactTour(flow) : greedyTour(flow);
}
