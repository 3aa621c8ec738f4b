import {nodeThread, webThread, type Thread} from './thread.js';

/** thread-main.ts with all that it imports, which the build writes in as one string. */
declare const THREAD_CODE: string;

/** Needs no file beside it, so it works through any bundler and as CommonJS. */
export function createThread(): Thread {
  const code = THREAD_CODE;
  if (typeof Worker === 'undefined') return nodeThread(code);
  const url = URL.createObjectURL(new Blob([code], {type: 'text/javascript'}));
  return webThread(new Worker(url), () => URL.revokeObjectURL(url));
}
