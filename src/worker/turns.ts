/** Lets only a few threads run at once: each takes a core, and its own memory. */

/** Where the cores cannot be counted. */
const ASSUMED_CORES = 2;

/** So that a limit on the process's memory holds on a machine with many cores too. */
const MOST_THREADS = 8;

let running = 0;
const waiting = new Set<() => void>();

function countCores(): number {
  return (
    globalThis.navigator?.hardwareConcurrency ??
    globalThis.process?.getBuiltinModule?.('node:os').availableParallelism() ??
    ASSUMED_CORES
  );
}

function waitForTurn(signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    function start(): void {
      signal?.removeEventListener('abort', leave);
      resolve();
    }
    function leave(): void {
      waiting.delete(start);
      reject(signal?.reason);
    }
    waiting.add(start);
    signal?.addEventListener('abort', leave, {once: true});
  });
}

/** Runs `work` once the calls before it leave a thread free. */
export async function inTurn<T>(
  work: () => Promise<T>,
  signal?: AbortSignal
): Promise<T> {
  signal?.throwIfAborted();
  if (running < Math.min(countCores(), MOST_THREADS)) running++;
  else await waitForTurn(signal);
  try {
    return await work();
  } finally {
    const [next] = waiting;
    if (waiting.delete(next)) next();
    else running--;
  }
}
