import {
  bas,
  bcs,
  type ArrayOptions,
  type EdgeArrays
} from 'graphology-spectral-blocks/arrays';
import {blockFlow} from '../../src/blocks/flow.js';
import {inFlowOrder} from '../../src/blocks/order/flow-order.js';
import type {Pattern} from '../../src/blocks/types.js';
import {createProblem, RIVALS} from '../rivals/index.js';

export const DEFAULT = 'default';
export const PUBLISHED = 'published';

/** The paper's algorithm 2 alone. It brings in the C_A pass only for real networks. */
const WITHOUT_PASS = 'published, no pass';

export const RIVAL_NAMES = Object.keys(RIVALS);

const OWN_OPTIONS: Record<string, ArrayOptions> = {
  [DEFAULT]: {},
  [PUBLISHED]: {method: 'published'},
  [WITHOUT_PASS]: {method: 'published', postprocess: false}
};

export function methodsFor(pattern: Pattern): string[] {
  return [
    DEFAULT,
    PUBLISHED,
    ...(pattern === 'acyclic' ? [WITHOUT_PASS] : []),
    ...RIVAL_NAMES
  ];
}

/** A method's blocks, in the order of the flow. */
export function findBlocks(
  method: string,
  edges: EdgeArrays,
  pattern: Pattern,
  k: number,
  seed: number
): Int32Array {
  if (method in OWN_OPTIONS)
    return (pattern === 'cyclic' ? bcs : bas)(edges, {...OWN_OPTIONS[method], k, seed})
      .blocks;
  const clusters = RIVALS[method](createProblem(edges, pattern, k, seed));
  return inFlowOrder(clusters, blockFlow(edges, clusters, k), pattern);
}
