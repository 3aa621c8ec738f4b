/** What the rings of a graph say of each node. */
import {DEFAULT_MAX_PARTS} from '../../blocks/settings.js';
import {OUTSIDE, type Findings, type Ring, type Settings} from './model.js';

export const maxPartsOf = ({maxParts = DEFAULT_MAX_PARTS}: Settings): number => maxParts;

export function ringOf({rings}: Findings, node: number): Ring | undefined {
  return rings?.find(({blockOf}) => blockOf[node] !== OUTSIDE);
}

export const ringSize = ({blockOf, outside}: Ring): number => blockOf.length - outside;
