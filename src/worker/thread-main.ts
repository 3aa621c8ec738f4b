/** The program that a thread runs: one job, with its progress. */
import {runJob} from '../blocks/run-job.js';
import type {Job} from '../blocks/types.js';
import {nodeThreads, type Reply} from './thread.js';

const port = (nodeThreads()?.parentPort ?? globalThis) as unknown as MessagePort;
const post = (reply: Reply): void => port.postMessage(reply);

port.onmessage = ({data: job}: MessageEvent<Job>) => {
  try {
    post({result: runJob(job, progress => post({progress}))});
  } catch (error) {
    post({error});
  }
};
