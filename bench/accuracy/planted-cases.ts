import {membershipError} from 'graphology-spectral-blocks/metrics';
import {FINDERS, mean, type Check} from '../checks.js';
import {OTHER_CASES} from '../other-models.js';
import {PLANTED_CASES, type PlantedCase} from '../planted.js';
import {MOST_ERROR, PUBLISHED_SLACK, SCIPY_ERROR} from './targets.js';

/** Its error varies by up to 0.1 between graphs, so a mean of five is too rough to judge. */
const PUBLISHED_SEEDS = 30;

export function meanError(
  {pattern, k, generate}: PlantedCase,
  method: 'refined' | 'published',
  seeds: number[]
): number {
  return mean(
    seeds.map(generate).map(({edges, planted}) => {
      const {blocks} = FINDERS[pattern](edges, {k, method});
      return membershipError(blocks.subarray(0, planted.length), planted);
    })
  );
}

export function* plantedChecks(seeds: number[]): Generator<Check> {
  for (const planted of PLANTED_CASES) {
    const {name} = planted;
    const beside = meanError(planted, 'published', seeds);
    const value = meanError(planted, 'refined', seeds);
    yield {name: `${name}: error`, beside, value, most: MOST_ERROR[name]};
    if (name in SCIPY_ERROR) {
      const more = Array.from({length: PUBLISHED_SEEDS}, (_, i) => seeds[0] + i);
      yield {
        name: `  'published' over ${PUBLISHED_SEEDS} seeds`,
        value: meanError(planted, 'published', more),
        most: SCIPY_ERROR[name] + PUBLISHED_SLACK
      };
    }
  }
}

export function* otherChecks(seeds: number[]): Generator<Check> {
  for (const other of OTHER_CASES)
    yield {
      name: `${other.name}: error`,
      value: meanError(other, 'refined', seeds),
      most: MOST_ERROR[other.name]
    };
}
