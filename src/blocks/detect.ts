/** Is there a pattern at all, and which? The default method's judge answers both. */
import type {Stage} from './progress.js';
import {describe, type Finding} from './refined/describe.js';
import {SIGNIFICANCE} from './refined/judge/judge.js';
import {exactBlocks} from './refined/search/exact.js';
import {flowReturns} from './refined/judge/returning.js';
import {openScope} from './refined/open-scope.js';
import {createScope, type Scope} from './refined/scope.js';
import {reusingMemory} from '../kernels/memory.js';
import {MAX_K} from './limits.js';
import type {Job, Pattern} from './types.js';
import {hasLink} from './usable-edges.js';

export interface Structure {
  structure: Pattern | 'none';
  /** The number of blocks; 1 for `'none'`. */
  k: number;
  /** The chance of evidence this strong if each link's direction were a coin toss. */
  pValue: number;
}

/** In a cycle of two, no edge opposes the pattern. */
const FEWEST_BLOCKS = {acyclic: 2, cyclic: 3};

/** A hierarchy with this share of `maxK` blocks may have wanted more, up to so many times. */
const NEAR_THE_LIMIT = 0.8;
const STRETCH = 2;

const TYPICAL_STEPS = 200;

interface Reading extends Structure, Pick<Finding, 'best'> {}

function read(scope: Scope): Reading {
  const {best, pValue} = describe(scope);
  return {structure: scope.pattern, k: exactBlocks(scope)?.k ?? best.k, pValue, best};
}

/** A chain also fits a cycle, with a link to spare, so a tie goes to the chain. */
function beats(cycle: Reading, {best}: Reading): boolean {
  return flowReturns(best) || cycle.best.merit > best.merit + best.spread;
}

export function detect(question: Omit<Job, 'pattern'>, stage: Stage): Structure {
  const onStep = stage.part(0, 1, 'refine').ticker(TYPICAL_STEPS);
  const within = <T>(pattern: Pattern, work: (scope: Scope) => T): T =>
    reusingMemory(() =>
      work(openScope({...question, pattern}, FEWEST_BLOCKS[pattern], onStep, STRETCH))
    );
  if (!hasLink(question.edges)) return {structure: 'none', k: 1, pValue: 1};

  // A DAG's layers can be wound round a cycle, but it is not one.
  const cycle = within('cyclic', scope =>
    scope.most < FEWEST_BLOCKS.cyclic || scope.dag() ? null : read(scope)
  );
  const {structure, k, pValue} = within('acyclic', scope => {
    const hierarchy = read(scope);
    if (!cycle?.best.isWhole || cycle.pValue > SIGNIFICANCE) return hierarchy;
    if (hierarchy.pValue > SIGNIFICANCE) return cycle;
    if (!beats(cycle, hierarchy)) return hierarchy;
    // A noisy chain with more layers than were looked for can be wound round a cycle too.
    if (hierarchy.k < NEAR_THE_LIMIT * scope.most) return cycle;
    const layers = Math.min(
      STRETCH * Math.max(cycle.k, scope.most),
      MAX_K,
      scope.network.order
    );
    return beats(cycle, read(createScope({...scope, least: layers, most: layers})))
      ? cycle
      : hierarchy;
  });
  return pValue > SIGNIFICANCE
    ? {structure: 'none', k: 1, pValue}
    : {structure, k, pValue};
}
