/** Blocks are tiers or stages only if the flow passes from each to the next. */
import {sum} from '../../../linalg/vector.js';
import {blocksInside} from '../steps.js';
import {massOf, type Table} from './gains.js';

/** A link is missing if it has less than this share of what its blocks' activity would give. */
const THINNEST_LINK = 1 / 30;

/** So is a cycle's that is clearly less one-way than this share of the whole. */
const WEAKEST_LINK = 1 / 2;

/** In a hierarchy next to none of the way gained is lost again; round a cycle, all of it. */
const MOST_RETURNED = 1 / 5;

/** Whether the flow through these tiers comes back. Noise cancels within each length of step. */
export function flowReturns({k, weight}: Pick<Table, 'k' | 'weight'>): boolean {
  const gained = new Float64Array(k);
  weight.forEach((flow, cell) => {
    const step = (cell % k) - Math.floor(cell / k);
    gained[Math.abs(step)] += step * flow;
  });
  const [forward, back] = [1, -1].map(way =>
    sum(gained.map(total => Math.max(0, way * total)))
  );
  return back > MOST_RETURNED * forward;
}

export function isLinked(table: Table): boolean {
  const {pattern, k, weight} = table;
  const [length, mass] = [blocksInside(table), massOf(table)];
  const isCycle = pattern === 'cyclic';
  const used = [...mass.keys()].filter(b => b < length && (isCycle || mass[b] > 0));
  const links = (isCycle ? used : used.slice(0, -1)).map((from, i) => {
    const to = used[(i + 1) % used.length];
    const [forward, backward] = [weight[from * k + to], weight[to * k + from]];
    return {
      net: isCycle && length === 2 ? forward : forward - backward,
      all: forward + backward,
      expected: (2 * mass[from] * mass[to]) / sum(mass)
    };
  });
  const usual = sum(links.map(({net}) => net)) / sum(links.map(({all}) => all));
  return links.every(
    ({net, all, expected}) =>
      all > THINNEST_LINK * expected &&
      (!isCycle || net > Math.min(all / 2, Math.sqrt(all))) &&
      net + 2 * Math.sqrt(all) > (isCycle ? WEAKEST_LINK * usual * all : 0)
  );
}
