export {membershipError, normalizedMutualInformation} from './compare-partitions.js';
export {inversionError, kendallTau} from './compare-rankings.js';
export type {NodeValues} from './pair-up.js';
export {acyclicity, blockDensity, cyclicity} from './pattern-fit.js';
export {trophicLevels} from './trophic/trophic-levels.js';
