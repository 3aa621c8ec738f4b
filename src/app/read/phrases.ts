import {quote} from './file-error.js';

const MOST_LISTED = 6;

export function counted(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The first few names, in quotes. */
export function listed(names: string[]): string {
  const more =
    names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return names.slice(0, MOST_LISTED).map(quote).join(', ') + more;
}

/** A flag as it is typed in a shell. */
export function flag(name: string, value: string): string {
  return `--${name} ${/^[\w.]{1,60}$/.test(value) ? value : quote(value)}`;
}
