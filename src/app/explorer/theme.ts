import {NEUTRAL} from '../analysis/block-color.js';
import type {Course} from '../analysis/model.js';

export {mix, rampColors} from '../../layout/block-colors.js';
export {blockColor, NEUTRAL} from '../analysis/block-color.js';

export const PAPER = '#ffffff';
export const INK = '#1b2430';
export const MUTED = '#5b6675';
export const RULE = '#d9dee5';

/** Vermilion is kept for edges against the flow, so no block has it. */
export const COURSE_COLORS: Record<Course, string> = {
  along: '#56657a',
  within: '#9fa8b5',
  against: '#d55e00',
  outside: NEUTRAL
};

export function font(size: number, weight = 400): string {
  return `${weight} ${size}px Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif`;
}
