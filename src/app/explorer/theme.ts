import type {Course} from './model.js';

export const PAPER = '#ffffff';
export const INK = '#1b2430';
export const MUTED = '#5b6675';
export const RULE = '#d9dee5';

/** Vermilion is kept for edges against the flow, so no block has it. */
export const COURSE_COLORS: Record<Course, string> = {
  along: '#56657a',
  within: '#9fa8b5',
  against: '#d55e00'
};

/** From Okabe and Ito's set for colour-blind readers. */
const DISTINCT = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#3d3d4e'];

/** Stops along viridis, which tells the order by lightness alone. */
const RAMP = ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#dfd21c'];

/** The colour that lies the given share of the way from one `#rrggbb` to another. */
export function mix(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map(at => {
    const [a, b] = [from, to].map(color => parseInt(color.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share);
  });
  return `#${channels.map(value => value.toString(16).padStart(2, '0')).join('')}`;
}

export function blockColor(block: number, k: number): string {
  if (k <= DISTINCT.length) return DISTINCT[block];
  const position = (block / (k - 1)) * (RAMP.length - 1);
  const stop = Math.min(Math.floor(position), RAMP.length - 2);
  return mix(RAMP[stop], RAMP[stop + 1], position - stop);
}

export function font(size: number, weight = 400): string {
  return `${weight} ${size}px Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif`;
}
