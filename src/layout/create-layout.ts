import type {AbstractGraph} from 'graphology-types';
import {toMapping} from '../graph/mapping.js';
import {readEdges} from '../graph/read-edges.js';
import {readPartition} from '../graph/read-partition.js';
import {writeAttributes} from '../graph/write-attributes.js';
import {ATTRIBUTE, checkOptions, type Rule} from '../options.js';
import {fillSlots, leanings, type Slot} from './fill-slots.js';
import {neighbourLists} from './neighbours.js';
import {orderBlocks} from './order-blocks.js';
import {hasOutside, withGridBelow, withoutCrossings} from './set-apart.js';

export interface Position {
  x: number;
  y: number;
}

export interface LayoutOptions {
  /**
   * The node attribute that holds the blocks. Beside blocks 0, 1, …, the nodes of block
   * −1 are set apart, below the pattern. Default: `'block'`.
   */
  nodeBlockAttribute?: string;
}

export interface Layout {
  /** Returns `{node: {x, y}}` and leaves the graph untouched. */
  (graph: AbstractGraph, options?: LayoutOptions): Record<string, Position>;
  /** Writes each node's `x` and `y` attributes. */
  assign(graph: AbstractGraph, options?: LayoutOptions): void;
}

/** What sets one layout apart from another. */
export interface Shape {
  /** Whether the first block follows the last. */
  cyclic: boolean;
  /** For each block a place for every node, in order across the flow. */
  slots(sizes: number[]): Slot[][];
}

const RULES: Record<keyof LayoutOptions, Rule> = {nodeBlockAttribute: ATTRIBUTE};

export function createLayout(caller: string, shape: Shape): Layout {
  function place(graph: AbstractGraph, options?: LayoutOptions): Position[] {
    checkOptions(caller, options, RULES);
    const attribute = options?.nodeBlockAttribute ?? 'block';
    const {ids, blocks} = readPartition(caller, graph, attribute);
    const apart = hasOutside(ids);
    const all = readEdges(caller, graph, null).edges;
    const edges = apart ? withoutCrossings(all, blocks) : all;

    const members = orderBlocks(neighbourLists(edges), blocks, ids.length);
    const sizes = members.map(nodes => nodes.length);
    const slots = apart
      ? withGridBelow(shape.slots(sizes.slice(1)), sizes[0])
      : shape.slots(sizes);
    const k = apart ? ids.length - 1 : ids.length;
    return fillSlots(members, slots, leanings(edges, blocks, k, shape.cyclic));
  }

  function layout(
    graph: AbstractGraph,
    options?: LayoutOptions
  ): Record<string, Position> {
    const positions = place(graph, options);
    return toMapping(graph.nodes(), positions);
  }

  function assign(graph: AbstractGraph, options?: LayoutOptions): void {
    const positions = place(graph, options);
    writeAttributes(graph, graph.nodes(), [
      ['x', index => positions[index].x],
      ['y', index => positions[index].y]
    ]);
  }

  return Object.assign(layout, {assign});
}
