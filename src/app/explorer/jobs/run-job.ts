import type {Jobs, Reply} from './worker.js';

/** What a piece of work is given, to be stopped by and to report through. */
export interface Watch {
  signal: AbortSignal;
  onFraction: (fraction: number) => void;
}

/** A worker for each job, because ending it is the only way to stop a running call. */
export async function runJob<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  {signal, onFraction}: Watch
): Promise<ReturnType<Jobs[Job]>> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {type: 'module'});
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      worker.onerror = ({message}) =>
        reject(new Error(message || 'the worker did not start. Reload the page.'));
      worker.onmessage = ({data}: MessageEvent<Reply>) => {
        if ('fraction' in data) onFraction(data.fraction);
        else if ('error' in data) reject(new Error(data.error));
        else resolve(data.output as ReturnType<Jobs[Job]>);
      };
      worker.postMessage({job, input});
    });
  } finally {
    worker.terminate();
  }
}
