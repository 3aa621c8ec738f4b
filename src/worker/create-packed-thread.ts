import {nodeThread, webThread, type Thread} from './thread.js';

/** thread-main.ts with all that it imports, which the build writes in as one string. */
declare const THREAD_CODE: string;

/** A page opened from a file has only classic workers, and Deno only module workers. */
function startWorker(url: string): Worker {
  try {
    return new Worker(url);
  } catch {
    return new Worker(url, {type: 'module'});
  }
}

/** Needs no file beside it, so it works through any bundler and as CommonJS. */
export function createThread(): Thread {
  const code = THREAD_CODE;
  if (typeof Worker === 'undefined') return nodeThread(code);
  const url = URL.createObjectURL(new Blob([code], {type: 'text/javascript'}));
  return webThread(startWorker(url), () => URL.revokeObjectURL(url));
}
