import type {Blocks} from './partition.js';

/** Blocks, whether natural groups or slices of an order, with what is known of their worth. */
export interface Description extends Blocks {
  /** What orders the nodes within each block. */
  values: Float64Array;
  confidence: Float32Array;
  continuous: boolean;
  converged: boolean;
  /** Infinity for blocks that every edge follows step by step. */
  merit: number;
  /** False for a cycle with a link missing. */
  isLinked: boolean;
  /** Whether no node is in doubt. */
  isSure: boolean;
  /** The chance of a pattern this strong, if directions were coin tosses. */
  pValue: number;
}
