// Measures one call in a process of its own, so that its peak memory is its alone.
import {createRequire} from 'node:module';
import * as onGraphs from 'graphology-spectral-blocks';
import type {ArrayOptions} from 'graphology-spectral-blocks/arrays';
import {membershipError} from 'graphology-spectral-blocks/metrics';
import type {Pattern} from '../../src/blocks/types.js';
import {FINDERS} from '../checks.js';
import {toGraph} from '../to-graph.js';
import {readGraphFile} from './graph-file.js';

export interface Request {
  file: string;
  runs: number;
  pattern: Pattern;
  /** `'plain'` is `'arrays'` without WebAssembly. */
  call: 'arrays' | 'plain' | 'graph' | 'pagerank';
  options: ArrayOptions;
}

export interface Measurement {
  /** Of the median run, as are the phases. */
  seconds: number;
  phases: Record<string, number>;
  error?: number;
  /** The most memory that the first run took beyond its input. */
  peakBytes?: number;
  /** The longest wait between two progress reports, in seconds. */
  longestSilence?: number;
}

type Call = (options: ArrayOptions) => ArrayLike<number> | Record<string, number> | null;

const request: Request = JSON.parse(process.argv[2]);
const {edges, planted} = readGraphFile(request.file);

function prepareCall({call, pattern}: Request): Call {
  if (call === 'plain') Reflect.deleteProperty(globalThis, 'WebAssembly');
  if (call === 'arrays' || call === 'plain')
    return options => FINDERS[pattern](edges, options).blocks;
  const graph = toGraph(edges);
  if (call === 'graph')
    return options => onGraphs[pattern === 'cyclic' ? 'bcs' : 'bas'](graph, options);
  const pagerank = createRequire(import.meta.url)(
    'graphology-metrics/centrality/pagerank'
  );
  return () => (pagerank(graph), null);
}

function runOnce(call: Call): Measurement {
  const phases: Record<string, number> = {};
  const before = process.memoryUsage.rss();
  const start = performance.now();
  let last = {phase: 'read', at: start};
  let longestSilence = 0;
  function onProgress({phase}: {phase: string}): void {
    const at = performance.now();
    phases[last.phase] = (phases[last.phase] ?? 0) + (at - last.at) / 1000;
    longestSilence = Math.max(longestSilence, (at - last.at) / 1000);
    last = {phase, at};
  }
  const blocks = call({...request.options, onProgress});
  onProgress({phase: 'done'});
  const seconds = (last.at - start) / 1000;
  const peakBytes = process.resourceUsage().maxRSS * 1024 - before;
  if (!blocks) return {seconds, phases: {}};
  const found = blocks instanceof Int32Array ? blocks : Object.values(blocks);
  const error = planted.length > 0 ? membershipError(found, planted) : undefined;
  return {seconds, phases, peakBytes, longestSilence, error};
}

const call = prepareCall(request);
const runs = Array.from({length: request.runs}, () => runOnce(call));
const median = runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
const peakBytes = request.call === 'arrays' ? runs[0].peakBytes : undefined;
console.log(JSON.stringify({...median, peakBytes}));
