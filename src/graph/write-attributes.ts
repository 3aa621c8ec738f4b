import type {AbstractGraph, Attributes} from 'graphology-types';

/** An attribute's name, and its value for the node at each index. */
export type Column = [name: string, valueAt: (index: number) => unknown];

function canSet(attributes: Attributes, name: string): boolean {
  for (let owner = attributes; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, name);
    if (!property) continue;
    if (!property.writable) return property.set !== undefined;
    if (owner === attributes) return true;
    break;
  }
  return Object.isExtensible(attributes);
}

function copyWith(attributes: Attributes, columns: Column[], index: number): Attributes {
  const copy = {...attributes};
  for (const [name, valueAt] of columns) copy[name] = valueAt(index);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(attributes));
}

const ABSENT = Symbol();

/** All or nothing, since a setter may throw. A `null` holder is passed over. */
function setAll(holders: (Attributes | null)[], columns: Column[]): void {
  const before = columns.map(([name]) =>
    holders.map(holder => (holder && name in holder ? holder[name] : ABSENT))
  );
  let written = 0;
  function visit(step: number, change: typeof set): void {
    const index = Math.floor(step / columns.length);
    const holder = holders[index];
    if (holder) change(holder, step % columns.length, index);
  }
  function set(holder: Attributes, column: number, index: number): void {
    holder[columns[column][0]] = columns[column][1](index);
  }
  function restore(holder: Attributes, column: number, index: number): void {
    const [name] = columns[column];
    if (before[column][index] === ABSENT) Reflect.deleteProperty(holder, name);
    else holder[name] = before[column][index];
  }
  try {
    for (; written < holders.length * columns.length; written++) visit(written, set);
  } catch (error) {
    while (written > 0) visit(--written, restore);
    throw error;
  }
}

/**
 * Writes into each node's own attribute object, with one event. A node whose object is
 * shared with another node, or cannot be written, gets a copy. Nodes that came or went
 * since `keys` was read are passed over.
 */
export function writeAttributes(
  graph: AbstractGraph,
  keys: string[],
  columns: Column[]
): void {
  const seen = new Set<Attributes>();
  const shared = new Set<Attributes>();
  graph.forEachNode((_, attributes) => {
    (seen.has(attributes) ? shared : seen).add(attributes);
  });

  const copies = new Map<string, Attributes>();
  const holders = keys.map((node, index) => {
    if (!graph.hasNode(node)) return null;
    const attributes = graph.getNodeAttributes(node);
    if (!shared.has(attributes) && columns.every(([name]) => canSet(attributes, name)))
      return attributes;
    copies.set(node, copyWith(attributes, columns, index));
    return null;
  });
  setAll(holders, columns);

  graph.updateEachNodeAttributes((node, attributes) => copies.get(node) ?? attributes, {
    attributes: columns.map(([name]) => name)
  });
}
