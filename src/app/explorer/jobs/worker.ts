/** Runs one job. The page ends the worker afterwards, or sooner to cancel. */
import {detectStructure, spectrum} from 'graphology-spectral-blocks';
import {FileError} from '../../read/read-graph.js';
import {edgeOptions, type Network, type Settings, type Source} from '../model.js';
import {toGraph, toNetwork} from '../network.js';
import {findBlocks, toBlocks} from './find-blocks.js';
import {readSource} from './open-source.js';
import {place} from './place.js';
import {writeGexf} from './write-gexf.js';

interface Question {
  network: Network;
  settings: Settings;
}

type OnFraction = (fraction: number) => void;

const JOBS = {
  read(source: Source) {
    const {graph, reading} = readSource(source);
    return {network: toNetwork(graph), reading};
  },
  detect: ({network, settings}: Question, onFraction: OnFraction) =>
    detectStructure(toGraph(network), {
      ...edgeOptions(settings),
      seed: settings.seed,
      onProgress: ({fraction}) => onFraction(fraction)
    }),
  blocks: ({network, settings}: Question, onFraction: OnFraction) =>
    toBlocks(network.keys, findBlocks(toGraph(network), settings, onFraction), settings),
  spectrum: ({network, settings, count}: Question & {count: number}) =>
    spectrum(toGraph(network), {count, ...edgeOptions(settings)}),
  place,
  gexf: writeGexf
};

export type Jobs = typeof JOBS;
export type Reply =
  {fraction: number} | {output: unknown} | {error: string; columns?: string[]};

const reply = (message: Reply): void => self.postMessage(message);

self.onmessage = ({data}: MessageEvent<{job: keyof Jobs; input: never}>) => {
  try {
    reply({output: JOBS[data.job](data.input, fraction => reply({fraction}))});
  } catch (error) {
    reply({
      error: error instanceof Error ? error.message : String(error),
      columns: error instanceof FileError ? error.columns : undefined
    });
  }
};
