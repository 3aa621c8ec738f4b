import {degreeCorrected, imageGraph} from './block-models.js';
import {contentBased} from './content-based.js';
import type {Rival} from './rival.js';
import {
  adjacencyEmbedding,
  bibliometric,
  diSim,
  hermitian,
  springRank,
  twoStepWalk
} from './spectral.js';

export {createProblem} from './rival.js';

/** The paper's six, under its names, and three newer methods. */
export const RIVALS: Record<string, Rival> = {
  SVD: adjacencyEmbedding,
  BIB: bibliometric,
  RW: twoStepWalk,
  REI: imageGraph,
  CB: contentBased,
  DEG: degreeCorrected,
  Herm: hermitian,
  'DI-SIM': diSim,
  SpringRank: springRank
};
