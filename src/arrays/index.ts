import {readFixed} from '../blocks/read-fixed.js';
import {runJob} from '../blocks/run-job.js';
import {ARRAY_RULES, resolveSettings, type ArrayOptions} from '../blocks/settings.js';
import type {ArrayResult, EdgeArrays, Pattern} from '../blocks/types.js';
import {checkOptions} from '../options.js';
import {checkShape, checkValues} from './check-edges.js';

export type {ArrayOptions, ArrayResult, EdgeArrays};

function findBlocks(
  caller: string,
  pattern: Pattern,
  edges: EdgeArrays,
  options: ArrayOptions = {}
): ArrayResult {
  checkShape(caller, edges);
  checkOptions(caller, options, ARRAY_RULES);
  const settings = resolveSettings(caller, options, edges.order, edges.sources.length);
  checkValues(caller, edges);
  const fixed = readFixed(caller, options, edges.order, key =>
    /^(0|[1-9]\d*)$/.test(key) && Number(key) < edges.order ? Number(key) : undefined
  );
  return runJob({caller, pattern, edges, settings, fixed}, options.onProgress);
}

/** Finds the tiers of a hierarchy: edges run from lower to higher blocks. */
export function bas(edges: EdgeArrays, options?: ArrayOptions): ArrayResult {
  return findBlocks('bas', 'acyclic', edges, options);
}

/** Finds the stages of a cycle: edges run from block `b` to `(b + 1) % k`. */
export function bcs(edges: EdgeArrays, options?: ArrayOptions): ArrayResult {
  return findBlocks('bcs', 'cyclic', edges, options);
}
