import {failure} from '../errors.js';
import {
  checkOptions,
  integerRule,
  SEED_RULES,
  type Rule,
  type SeedOptions
} from '../options.js';
import type {Random} from '../random.js';
import {drawBlocks, equalBlocks} from './draw-blocks.js';

/** Graphology keeps nodes and edges in `Map`s, which hold no more than this. */
export const GRAPH_CAPACITY = 2 ** 24;

export interface PlantedOptions extends SeedOptions {
  /** The number of nodes. Their keys are `'0'`, `'1'` and so on. */
  order: number;
  /** The odds with which a node joins each block. Default: blocks of equal size. */
  proportions?: number[];
}

export const SHARE: Rule = {
  accepts: value => typeof value === 'number' && value >= 0 && value <= 1,
  expected: 'a number from 0 to 1'
};

export const PROPORTIONS: Rule = {
  accepts: value =>
    Array.isArray(value) &&
    value.length > 0 &&
    Array.from(value).every(share => Number.isFinite(share) && share > 0),
  expected: 'an array of positive numbers'
};

export const PLANTED_RULES: Record<keyof PlantedOptions, Rule> = {
  order: integerRule(1, GRAPH_CAPACITY),
  proportions: PROPORTIONS,
  ...SEED_RULES
};

/** Like `checkOptions`, where some options have no default. */
export function checkRequiredOptions<Options extends object>(
  caller: string,
  options: Options | undefined,
  rules: Record<keyof Options, Rule>,
  required: (keyof Options & string)[]
): void {
  checkOptions(caller, options, rules);
  for (const name of required)
    if (options?.[name] === undefined)
      throw failure(caller, `the option ${name} is needed: ${rules[name].expected}.`);
}

export function plantBlocks(
  caller: string,
  k: number,
  {order, proportions}: PlantedOptions,
  random: Random
): Int32Array {
  if (k > order) throw failure(caller, `${order} nodes are too few for ${k} blocks.`);
  if (!proportions) return equalBlocks(order, k, random);
  if (proportions.length !== k)
    throw failure(
      caller,
      `proportions must have one entry for each of the ${k} blocks, but has ${proportions.length}.`
    );
  return drawBlocks(order, proportions, random);
}
