export {joinedHalves, stochasticBlockModel} from './block-model.js';
export type {BlockModelOptions, JoinedHalvesOptions} from './block-model.js';
export {addBlockNoise, type BlockNoiseOptions} from './block-noise.js';
export {blockAcyclic, blockCycle, nestedBlockCycle} from './patterns.js';
export type {PatternOptions} from './patterns.js';
