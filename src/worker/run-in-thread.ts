import type {Progress} from '../blocks/types.js';
import {failure} from '../errors.js';
import type {GraphEdges} from '../graph/read-edges.js';
import {createThread} from './create-thread.js';
import type {Outcome, Reply, Task, Thread} from './thread.js';

/** `runJob` on a thread of its own, which ends with the call. It takes over the edges. */
export async function runInThread(
  job: Task & Pick<GraphEdges, 'edges'>,
  onProgress?: (progress: Progress) => void,
  signal?: AbortSignal
): Promise<Outcome> {
  signal?.throwIfAborted();
  const {sources, targets, weights} = job.edges;
  const buffers = [sources, targets, weights].flatMap(array => array?.buffer ?? []);
  const call = new AbortController();
  let thread: Thread | undefined;

  try {
    return await new Promise<Outcome>((resolve, reject) => {
      // Replies that were already on their way must not be heard after the end.
      function fail(error: unknown): void {
        call.abort();
        reject(error);
      }
      function onCrash(cause: string): void {
        fail(failure(job.caller, `the worker failed: ${cause}.`));
      }
      function onReply(reply: Reply): void {
        if (call.signal.aborted) return;
        try {
          if ('progress' in reply) onProgress?.(reply.progress);
          else if ('result' in reply) resolve(reply.result);
          else fail(reply.error);
        } catch (error) {
          fail(error);
        }
      }

      signal?.addEventListener('abort', () => fail(signal.reason), {signal: call.signal});
      try {
        thread = createThread();
        thread.start(job, buffers as ArrayBuffer[], onReply, onCrash);
      } catch (error) {
        onCrash((error as Error).message);
      }
    });
  } finally {
    call.abort();
    await thread?.stop();
  }
}
