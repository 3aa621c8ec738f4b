// Measures one call in a process of its own, so that its peak memory is its alone.
import type {ArrayOptions} from 'graphology-spectral-blocks/arrays';
import {membershipError} from 'graphology-spectral-blocks/metrics';
import type {Pattern} from '../../src/blocks/types.js';
import {FINDERS} from '../checks.js';
import {withRandomWeights} from '../plain.js';
import {readGraphFile} from './graph-file.js';

export interface Request {
  file: string;
  runs: number;
  pattern: Pattern;
  /** `'plain'` is `'arrays'` without WebAssembly, and `'weighted'` adds log-normal weights. */
  call: 'arrays' | 'plain' | 'weighted';
  options: ArrayOptions;
}

export interface Measurement {
  /** Of the median run, as are the phases. */
  seconds: number;
  phases: Record<string, number>;
  /** Of the first call in the process. */
  firstSeconds?: number;
  error?: number;
  /** The most memory that the first run took beyond its input. */
  peakBytes?: number;
  /** The longest wait between two progress reports, in seconds. */
  longestSilence?: number;
}

const request: Request = JSON.parse(process.argv[2]);
const {edges: given, planted} = readGraphFile(request.file);
const edges = request.call === 'weighted' ? withRandomWeights(given, 1.5, 1) : given;
if (request.call === 'plain') Reflect.deleteProperty(globalThis, 'WebAssembly');

function runOnce(): Measurement {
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
  const {blocks} = FINDERS[request.pattern](edges, {...request.options, onProgress});
  onProgress({phase: 'done'});
  const seconds = (last.at - start) / 1000;
  const peakBytes = process.resourceUsage().maxRSS * 1024 - before;
  const error = planted.length > 0 ? membershipError(blocks, planted) : undefined;
  return {seconds, phases, peakBytes, longestSilence, error};
}

const runs = Array.from({length: request.runs}, runOnce);
const median = runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
const peakBytes = request.call === 'plain' ? undefined : runs[0].peakBytes;
console.log(JSON.stringify({...median, peakBytes, firstSeconds: runs[0].seconds}));
