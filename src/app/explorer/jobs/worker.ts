/** Runs one job. The page ends the worker afterwards, or sooner to cancel. */
import {detectStructure, spectrum} from 'graphology-spectral-blocks';
import {edgeOptions, type EdgeSettings, type Network, type Source} from '../model.js';
import {toGraph, toNetwork} from '../network.js';
import {openSource} from './open-source.js';
import {place} from './place.js';
import {writeGexf} from './write-gexf.js';

interface Question {
  network: Network;
  settings: EdgeSettings;
}

const JOBS = {
  read: (source: Source) => toNetwork(openSource(source)),
  detect: ({network, settings}: Question, onFraction: (fraction: number) => void) =>
    detectStructure(toGraph(network), {
      ...edgeOptions(settings),
      onProgress: ({fraction}) => onFraction(fraction)
    }),
  spectrum: ({network, settings, count}: Question & {count: number}) =>
    spectrum(toGraph(network), {count, ...edgeOptions(settings)}),
  place,
  gexf: writeGexf
};

export type Jobs = typeof JOBS;
export type Reply = {fraction: number} | {output: unknown} | {error: string};

const reply = (message: Reply): void => self.postMessage(message);

self.onmessage = ({data}: MessageEvent<{job: keyof Jobs; input: never}>) => {
  try {
    reply({output: JOBS[data.job](data.input, fraction => reply({fraction}))});
  } catch (error) {
    reply({error: error instanceof Error ? error.message : String(error)});
  }
};
