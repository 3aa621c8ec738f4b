/** The default method. docs/method.md has a heading for each of its steps. */
import type {Stage} from '../progress.js';
import type {Job, Solution} from '../types.js';
import {walkEigenvalues} from '../walk.js';
import {warnings} from '../warnings.js';
import {examine} from './describe.js';
import {nothingPlaced, placeAllNodes} from './finish/all-nodes.js';
import {finish} from './finish/finish.js';
import {warningsFor} from './finish/warnings-for.js';
import {openScope} from './open-scope.js';
import {narrowToPart, type Found} from './part/part.js';

/** How many steps each phase usually reports. */
const TYPICAL_STEPS = {prepare: 6, refine: 80};

export function refined(job: Job, stage: Stage): Solution {
  // Tame the weights.
  let tick = stage.part(0, 0.2).ticker(TYPICAL_STEPS.prepare);
  const whole = openScope(job, 2, () => tick());
  tick = stage.part(0.2, 1, 'refine').ticker(TYPICAL_STEPS.refine);

  // Fit blocks and a continuous order, and let held-out edges choose between them.
  const everywhere: Found = {scope: whole, outcome: examine(whole)};
  const found = job.settings.partial ? narrowToPart(everywhere) : everywhere;
  const modes = whole.walkModes().filter(mode => mode.converged);
  if (!found) {
    const nothing = nothingPlaced(job);
    const eigenvalues = walkEigenvalues(modes, nothing.k);
    return {
      ...nothing,
      continuous: false,
      eigenvalues,
      converged: true,
      warnings: [warnings.noPart(job.pattern)]
    };
  }

  // Give each node its block, its level and a confidence, and say what is in doubt.
  const {scope, outcome, certainty} = found;
  const answer = finish(scope, outcome);
  const placement = placeAllNodes(job, scope.network.nodes, answer);
  certainty?.forEach(
    (chance, i) => (placement.confidence[whole.network.nodes[i]] *= Math.min(1, chance))
  );
  return {
    ...placement,
    continuous: 'best' in outcome && outcome.continuous,
    eigenvalues: walkEigenvalues(modes, placement.k),
    converged: 'exact' in outcome || outcome.best.converged,
    warnings: warningsFor(scope, outcome, answer)
  };
}
