import {readFixed} from '../blocks/read-fixed.js';
import {runJob, runParts} from '../blocks/run-job.js';
import {
  ARRAY_RULES,
  PARTS_RULES,
  resolveSettings,
  type ArrayOptions,
  type PartsOptions
} from '../blocks/settings.js';
import type {ArrayPart, ArrayResult, EdgeArrays, Job, Pattern} from '../blocks/types.js';
import {checkOptions, type Rule} from '../options.js';
import {checkShape, checkValues} from './check-edges.js';

export type {ArrayOptions, ArrayResult, EdgeArrays};

function toJob(
  caller: string,
  pattern: Pattern,
  rules: Record<string, Rule>,
  edges: EdgeArrays,
  options: ArrayOptions = {}
): Job {
  checkShape(caller, edges);
  checkOptions(caller, options, rules);
  const settings = resolveSettings(caller, options, edges.order, edges.sources.length);
  checkValues(caller, edges);
  const fixed = readFixed(caller, options, edges.order, key =>
    /^(0|[1-9]\d*)$/.test(key) && Number(key) < edges.order ? Number(key) : undefined
  );
  return {caller, pattern, edges, settings, fixed};
}

/** Finds the tiers of a hierarchy: edges run from lower to higher blocks. */
export function bas(edges: EdgeArrays, options?: ArrayOptions): ArrayResult {
  return runJob(
    toJob('bas', 'acyclic', ARRAY_RULES, edges, options),
    options?.onProgress
  );
}

function findCycle(edges: EdgeArrays, options?: ArrayOptions): ArrayResult {
  return runJob(toJob('bcs', 'cyclic', ARRAY_RULES, edges, options), options?.onProgress);
}

function parts(edges: EdgeArrays, options?: PartsOptions): ArrayPart[] {
  return runParts(
    toJob('bcs.parts', 'cyclic', PARTS_RULES, edges, options),
    options?.onProgress
  );
}

/** Finds the stages of a cycle: edges run from block `b` to `(b + 1) % k`. */
export const bcs = /* @__PURE__ */ Object.assign(findCycle, {
  /** Returns every ring in the graph, the plainest first. */
  parts
});
