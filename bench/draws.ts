// Small tools for drawing a graph one edge at a time.
import type {EdgeArrays} from '../src/blocks/types.js';
import type {Random} from '../src/random.js';

export function drawIndex(count: number, random: Random): number {
  return Math.floor(random() * count);
}

export function drawFrom(items: ArrayLike<number>, random: Random): number {
  return items[drawIndex(items.length, random)];
}

export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Draws an index by its weight, from the first `count` of them. */
export function weightedDraws(
  weights: number[],
  random: Random
): (count?: number) => number {
  let total = 0;
  const totals = weights.map(weight => (total += weight));
  return (count = weights.length) => {
    const mark = random() * totals[count - 1];
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (totals[middle] > mark) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

export function membersOf(groups: Int32Array): number[][] {
  const members: number[][] = [];
  groups.forEach((group, node) => (members[group] ??= []).push(node));
  return members;
}

/** Collects edges, without self-loops and with each pair once. */
export class EdgeList {
  private readonly weights = new Map<number, number>();

  constructor(private readonly order: number) {}

  add(source: number, target: number, weight = 1): void {
    const pair = source * this.order + target;
    if (source !== target) this.weights.set(pair, (this.weights.get(pair) ?? 0) + weight);
  }

  /** `counted` keeps each pair's total as its weight. */
  toArrays({counted = false} = {}): EdgeArrays {
    const {order, weights} = this;
    return {
      order,
      sources: Int32Array.from(weights.keys(), pair => pair / order),
      targets: Int32Array.from(weights.keys(), pair => pair % order),
      weights: counted ? Float64Array.from(weights.values()) : null
    };
  }
}
