/** The default method. docs/method.md has a heading for each of its steps. */
import type {Stage} from '../progress.js';
import type {Job, Solution} from '../types.js';
import {examine} from './describe.js';
import {toSolution} from './finish/solution.js';
import {patternsIn} from './part/part.js';
import {openScope} from './weighting.js';

/** How many steps each phase usually reports. */
const TYPICAL_STEPS = {prepare: 6, refine: 80};

export function refined(job: Job, stage: Stage): Solution {
  // Tame the weights, unless that drowns the order.
  let tick = stage.part(0, 0.2).ticker(TYPICAL_STEPS.prepare);
  const whole = openScope(job, 2, () => tick());
  tick = stage.part(0.2, 1, 'refine').ticker(TYPICAL_STEPS.refine);

  // Solve the order, test it, and let blocks challenge it.
  const [found] = job.settings.partial
    ? patternsIn(job, whole)
    : [{scope: whole, description: examine(whole)}];

  // Give each node its block, its level and a confidence, and say what is in doubt.
  return toSolution(job, whole, found);
}
