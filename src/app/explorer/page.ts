/** What the page carries beside its code: see build/build-page.ts. */
import {decodeSnapshot, type Snapshot} from '../analysis/snapshot.js';

export interface Assets {
  /** jobs/worker.ts as one script. */
  worker: string;
  examples: {id: string; name: string; text: string}[];
}

const textOf = (id: string): string => document.getElementById(id)?.textContent ?? '';

/** The page before any script has changed it, so that it can save a copy of itself. */
export const BLANK_PAGE = `<!doctype html>\n${document.documentElement.outerHTML}`;

export const ASSETS: Assets = JSON.parse(textOf('assets'));

export function readSnapshot(): Snapshot | null {
  const text = textOf('snapshot');
  return text === '' ? null : decodeSnapshot(text);
}
