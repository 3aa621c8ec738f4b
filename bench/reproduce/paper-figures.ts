// What the paper reports, to set beside what is measured here.
import type {Pattern} from '../../src/blocks/types.js';
import {PUBLISHED} from './methods.js';

/** Block membership error and 1 − NMI on the two joined halves. */
export const PAPER_HALVES: Record<
  Pattern,
  Record<string, [number, number] | undefined>
> = {
  cyclic: {
    [PUBLISHED]: [0, 0],
    SVD: [0.5, 0.47],
    BIB: [0.49, 0.47],
    REI: [0.34, 0.25],
    RW: [0.49, 0.46],
    CB: [0.4, 0.49],
    DEG: [0.61, 0.58]
  },
  acyclic: {
    [PUBLISHED]: [0.05, 0.11],
    SVD: [0.5, 0.46],
    BIB: [0.52, 0.49],
    REI: [0.53, 0.48],
    RW: [0.4, 0.38],
    CB: [0.56, 0.58],
    DEG: [0.52, 0.46]
  }
};

export const PAPER_FLORIDA = {
  inversionErrors: {[PUBLISHED]: 0.07, SVD: 0.25},
  /** Without the row that the paper's table prints twice. */
  sizes: [19, 29, 28, 34, 18],
  meanLevels: [1.65, 3.13, 4.03, 4.69, 5.17],
  /** In percent. */
  densities: [
    [6, 25, 16, 9, 9],
    [0, 7, 47, 41, 23],
    [0.4, 2, 9, 29, 43],
    [0, 0.3, 6, 2, 26],
    [0.6, 2, 4, 0, 7]
  ]
};

export const PAPER_AUTONOMOUS_SYSTEMS = {
  inversionErrors: {[PUBLISHED]: 0.06},
  sizes: [18_171, 20_896, 6360],
  meanTransitDegrees: [0.31, 5.16, 16.49]
};
