import {bas, bcs, type DetailedResult} from 'graphology-spectral-blocks';
import type {AbstractGraph} from 'graphology-types';
import {blockOptions, OUTSIDE, type Blocks, type Settings} from '../model.js';

export function findBlocks(
  graph: AbstractGraph,
  settings: Settings,
  onFraction: (fraction: number) => void
): DetailedResult {
  return (settings.pattern === 'cyclic' ? bcs : bas).detailed(graph, {
    ...blockOptions(settings),
    onProgress: ({fraction}) => onFraction(fraction)
  });
}

export function toBlocks(
  keys: string[],
  result: DetailedResult,
  {pattern}: Settings
): Blocks {
  const {k, sizes, flow, agreement, warnings, continuous} = result;
  const byIndex = (values: Record<string, number> | null): Float64Array | null =>
    values ? Float64Array.from(keys, key => values[key]) : null;
  const blockOf = Int32Array.from(keys, key => result.blocks[key]);
  return {
    k,
    sizes,
    flow,
    agreement,
    warnings,
    continuous,
    cyclic: pattern === 'cyclic',
    blockOf,
    confidence: byIndex(result.confidence),
    level: byIndex(result.level),
    outside: blockOf.filter(block => block === OUTSIDE).length,
    names: sizes.map(() => '')
  };
}
