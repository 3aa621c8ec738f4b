/** Every warning a result can carry. docs/warnings.md explains each code. */
import type {Warning} from './types.js';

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
  eigensolverStopped: (): Warning => ({
    code: 'not-converged',
    message:
      'The eigensolver stopped short of its tolerance, which usually means that fewer ' +
      'than k eigenvalues stand out. Lower k, raise maxIterations, or use the default ' +
      'method.'
  })
};
