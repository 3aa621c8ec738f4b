import {blockColors} from 'graphology-spectral-blocks/layout';

/** For nodes outside the pattern, and those without a value. */
export const NEUTRAL = '#b4bcc7';

/** By k, since colours are asked for node by node. */
const palettes: string[][] = [];

export function blockColor(block: number, k: number): string {
  return (palettes[k] ??= blockColors(k))[block] ?? NEUTRAL;
}
