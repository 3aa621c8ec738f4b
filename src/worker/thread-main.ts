/** The program that a thread runs: one job, with its progress. */
import {runJob, runParts} from '../blocks/run-job.js';
import {nodeThreads, type Reply, type Task} from './thread.js';

const port = (nodeThreads()?.parentPort ?? globalThis) as unknown as MessagePort;
const post = (reply: Reply): void => port.postMessage(reply);

port.onmessage = ({data: job}: MessageEvent<Task>) => {
  try {
    post({result: (job.parts ? runParts : runJob)(job, progress => post({progress}))});
  } catch (error) {
    post({error});
  }
};
