import type {AbstractGraph, Attributes} from 'graphology-types';
import type {ArrayResult} from '../blocks/types.js';
import {failure} from '../errors.js';
import {ATTRIBUTE, type Rule} from '../options.js';

export interface AttributeOptions {
  /** The attribute that `assign` writes. Default: `'block'`. */
  nodeBlockAttribute?: string;
  /** If set, `assign` writes each node's confidence there (`null` for `'published'`). */
  nodeConfidenceAttribute?: string;
}

export const ATTRIBUTE_RULES: Record<keyof AttributeOptions, Rule> = {
  nodeBlockAttribute: ATTRIBUTE,
  nodeConfidenceAttribute: ATTRIBUTE
};

const DEFAULT_BLOCK_ATTRIBUTE = 'block';

export function checkAttributesDiffer(caller: string, options: AttributeOptions): void {
  const {nodeBlockAttribute = DEFAULT_BLOCK_ATTRIBUTE, nodeConfidenceAttribute} = options;
  if (nodeBlockAttribute === nodeConfidenceAttribute)
    throw failure(
      caller,
      `nodeBlockAttribute and nodeConfidenceAttribute are both "${nodeBlockAttribute}".`
    );
}

/** Writes in one update. Nodes that came or went since `keys` was read are passed over. */
export function writeBlocks(
  graph: AbstractGraph,
  keys: string[],
  {blocks, confidence}: ArrayResult,
  options: AttributeOptions = {}
): void {
  const {nodeBlockAttribute = DEFAULT_BLOCK_ATTRIBUTE, nodeConfidenceAttribute} = options;
  const indexOf = new Map<string, number>();
  keys.forEach((key, index) => indexOf.set(key, index));
  const written = [nodeBlockAttribute];
  if (nodeConfidenceAttribute) written.push(nodeConfidenceAttribute);

  graph.updateEachNodeAttributes(
    (node, attributes) => {
      const index = indexOf.get(node);
      if (index === undefined) return attributes;
      // A copy, since nodes may share one attribute object, or have a frozen one.
      const updated: Attributes = {...attributes, [nodeBlockAttribute]: blocks[index]};
      if (nodeConfidenceAttribute)
        updated[nodeConfidenceAttribute] = confidence?.[index] ?? null;
      return updated;
    },
    {attributes: written}
  );
}
