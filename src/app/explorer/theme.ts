import {blockColors} from 'graphology-spectral-blocks/layout';
import type {Course} from './model.js';

export {mix, rampColors} from '../../layout/block-colors.js';

export const PAPER = '#ffffff';
export const INK = '#1b2430';
export const MUTED = '#5b6675';
export const RULE = '#d9dee5';

/** For nodes outside the pattern, and those without a value. */
export const NEUTRAL = '#b4bcc7';

/** Vermilion is kept for edges against the flow, so no block has it. */
export const COURSE_COLORS: Record<Course, string> = {
  along: '#56657a',
  within: '#9fa8b5',
  against: '#d55e00',
  outside: NEUTRAL
};

/** By k, since colours are asked for node by node. */
const palettes: string[][] = [];

export function blockColor(block: number, k: number): string {
  return (palettes[k] ??= blockColors(k))[block] ?? NEUTRAL;
}

export function font(size: number, weight = 400): string {
  return `${weight} ${size}px Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif`;
}
