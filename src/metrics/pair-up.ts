import {failure, show} from '../errors.js';

/** A value for each node: a `{node: value}` mapping, or an array by node index. */
export type NodeValues<Value> = Record<string, Value> | ArrayLike<Value>;

/** Turns a value into a number, or into NaN if it is not of the kind expected. */
export interface Reader {
  read: (value: unknown) => number;
  expected: string;
}

function isList(values: unknown): values is ArrayLike<unknown> {
  return Array.isArray(values) || ArrayBuffer.isView(values);
}

function isMapping(values: unknown): values is Record<string, unknown> {
  if (typeof values !== 'object' || values === null) return false;
  const prototype: unknown = Object.getPrototypeOf(values);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function sharedNodes(caller: string, a: unknown, b: unknown): (string | number)[] {
  for (const values of [a, b])
    if (!isList(values) && !isMapping(values))
      throw failure(
        caller,
        `expected a plain {node: value} object or an array, but got ${show(values)}.`
      );
  if (isList(a) && isList(b)) {
    if (a.length !== b.length)
      throw failure(caller, `the arrays differ in length: ${a.length} and ${b.length}.`);
    return Array.from({length: a.length}, (_, index) => index);
  }
  const [first, second] = [a as object, b as object];
  const nodes = Object.keys(first);
  const unmatched =
    nodes.find(node => !Object.hasOwn(second, node)) ??
    Object.keys(second).find(node => !Object.hasOwn(first, node));
  if (unmatched !== undefined)
    throw failure(caller, `the node ${show(unmatched)} is in only one of the arguments.`);
  return nodes;
}

/** Lines up two sets of values over the same nodes, each through a reader of its own. */
export function pairUp(
  caller: string,
  a: NodeValues<unknown>,
  b: NodeValues<unknown>,
  createReader: () => Reader
): Float64Array[] {
  const nodes = sharedNodes(caller, a, b);
  return [a, b].map((values, position) => {
    const {read, expected} = createReader();
    return Float64Array.from(nodes, node => {
      const value = (values as Record<string, unknown>)[node];
      const number = read(value);
      if (Number.isNaN(number))
        throw failure(
          caller,
          `the node ${show(node)} has ${show(value)} in the ` +
            `${position === 0 ? 'first' : 'second'} argument, but must have ${expected}.`
        );
      return number;
    });
  });
}

/** Numbers, also as the text that CSV and XML readers give. Anything else is NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() !== '' ? Number(value) : NaN;
}

/** Dense tables with a cell for each pair of blocks stop at this many cells. */
export const MAX_BLOCK_PAIRS = 2 ** 24;
