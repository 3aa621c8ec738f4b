import {nodeThread, webThread, type Thread} from './thread.js';

/** Runs the TypeScript source. The build puts create-packed-thread.ts in its place. */
export function createThread(): Thread {
  if (typeof Worker !== 'undefined')
    return webThread(
      new Worker(new URL('./thread-main.ts', import.meta.url), {type: 'module'})
    );
  const here = JSON.stringify(import.meta.url);
  return nodeThread(
    `require('node:module').createRequire(${here})('tsx/cjs/api')` +
      `.require('./thread-main.ts', ${here})`
  );
}
