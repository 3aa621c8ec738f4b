// A collection of food webs, scored against their prey-averaged trophic levels.
import type {EdgeArrays} from 'graphology-spectral-blocks/arrays';
import {kendallTau} from 'graphology-spectral-blocks/metrics';
import {mean} from './checks.js';
import {loadCorpus} from './networks.js';

const SWEEPS = 200;

/** One above the mean of its prey, itself aside. A species with no prey has 0. */
export function preyAveragedLevels({order, sources, targets}: EdgeArrays): number[] {
  const prey = Array.from({length: order}, (): number[] => []);
  for (let e = 0; e < sources.length; e++)
    if (sources[e] !== targets[e]) prey[targets[e]].push(sources[e]);
  const levels = prey.map(() => 0);
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    prey.forEach((eaten, node) => {
      if (eaten.length > 0) levels[node] = 1 + mean(eaten.map(other => levels[other]));
    });
  // Equal levels have to tie.
  return levels.map(level => +level.toFixed(6));
}

export function scoreOnWebs(find: (edges: EdgeArrays) => ArrayLike<number>): number {
  return mean(
    loadCorpus('food-webs').map(edges =>
      kendallTau(find(edges), preyAveragedLevels(edges))
    )
  );
}

/** The option `fixed` that keeps the species with no prey in tier 0. */
export function basalFixed(edges: EdgeArrays): Record<string, number> {
  return Object.fromEntries(
    [...preyAveragedLevels(edges).entries()].filter(([, level]) => level === 0)
  );
}
