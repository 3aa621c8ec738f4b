/** Every warning a result can carry. docs/choosing.md explains each code. */
import type {Pattern, Warning} from './types.js';

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? ' has' : 's have'}`;
}

export const warnings = {
  isolatedNodes: (count: number): Warning => ({
    code: 'isolated-nodes',
    message:
      `${counted(count, 'node')} no edge to or from another node, and so an arbitrary ` +
      'block. Leave such nodes out when you read the blocks.'
  }),
  emptyBlocks: (count: number): Warning => ({
    code: 'empty-blocks',
    message: `${counted(count, 'block')} no nodes. Lower k, or use the default method.`
  }),
  weakPattern: (pattern: Pattern): Warning => ({
    code: 'weak-pattern',
    message:
      `The ${pattern === 'cyclic' ? 'cycle' : 'hierarchy'} in these blocks is no stronger ` +
      'than chance would give, so do not read much into them. Use detectStructure to ' +
      'learn whether the graph has either pattern.'
  }),
  spareBlocks: (supported: number): Warning => ({
    code: 'k-too-large',
    message:
      `The graph supports only ${supported} blocks; the others come from halving the ` +
      "largest. Lower k, or use k: 'auto'."
  }),
  reachedMaxK: (maxK: number): Warning => ({
    code: 'max-k-reached',
    message:
      `k: 'auto' stopped at maxK (${maxK}), and the graph may have more blocks. Raise ` +
      'maxK to look further, or give k for a coarser view.'
  }),
  refinementStopped: (): Warning => ({
    code: 'not-converged',
    message:
      'Some nodes were still changing block when refinement stopped. Check their ' +
      'confidence, or lower k.'
  }),
  eigensolverStopped: (): Warning => ({
    code: 'not-converged',
    message:
      'The eigensolver stopped short of its tolerance, which usually means that fewer ' +
      'than k eigenvalues stand out. Lower k, raise maxIterations, or use the default ' +
      'method.'
  })
};
