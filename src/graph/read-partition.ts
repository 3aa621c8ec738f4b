import type {AbstractGraph} from 'graphology-types';
import {failure, show} from '../errors.js';
import {checkGraph} from './read-edges.js';

export type BlockId = string | number;

/** A `{node: id}` mapping, or the name of the node attribute that holds the ids. */
export type Partition<Id extends BlockId = BlockId> = Record<string, Id> | string;

export interface IndexedPartition<Id extends BlockId> {
  /** The distinct ids, ascending: numbers by value, then strings. */
  ids: Id[];
  /** For each node, in the graph's order, the position of its id in `ids`. */
  blocks: Int32Array;
}

function compareIds(a: BlockId, b: BlockId): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return a < b ? -1 : 1;
}

export function readPartition<Id extends BlockId>(
  caller: string,
  graph: AbstractGraph,
  partition: Partition<Id>
): IndexedPartition<Id> {
  checkGraph(caller, graph);
  const byAttribute = typeof partition === 'string';
  if (!byAttribute && (typeof partition !== 'object' || partition === null))
    throw failure(
      caller,
      'the partition must be a {node: id} mapping or an attribute name, but got ' +
        `${show(partition)}.`
    );

  // Ids become node keys in a block graph, so 1 and '1' have to be the same block.
  const idOf = new Map<string, Id>();
  const names = graph.mapNodes((node, attributes) => {
    const [holder, key] = byAttribute ? [attributes, partition] : [partition, node];
    // A class's getter counts, but not what every object inherits.
    const isBuiltIn = key in Object.prototype && !Object.hasOwn(holder, key);
    const id: unknown = isBuiltIn ? undefined : holder[key];
    if (typeof id !== 'string' && !Number.isFinite(id))
      throw failure(
        caller,
        `the node ${show(node)} has no block in ` +
          `${byAttribute ? `its attribute ${show(partition)}` : 'the partition'}: ` +
          `expected a number or a string, but got ${show(id)}.`
      );
    const name = String(id);
    if (!idOf.has(name)) idOf.set(name, id as Id);
    return name;
  });

  const ids = [...idOf.values()].sort(compareIds);
  const positionOf = new Map(ids.map((id, position) => [String(id), position]));
  return {ids, blocks: Int32Array.from(names, name => positionOf.get(name) as number)};
}
