import type {Random} from '../../random.js';
import type {Complex} from '../complex.js';
import type {SparseMatrix} from '../sparse.js';

/** The transition probabilities of a Markov chain, or of some of its states. */
export interface Chain {
  /**
   * Off the diagonal. One more row and column than there are states stand for a hub, which
   * is passed through within a step: a dense term of rank one, kept sparse.
   */
  moves: SparseMatrix<Float64Array>;
  /** The diagonal, for each state. */
  stays: Float64Array;
}

export interface Goal {
  /** How many eigenvalues, a conjugate pair counting as two. */
  count: number;
  /** The largest error accepted in an eigenvalue. */
  tolerance: number;
  maxIterations: number | undefined;
  random: Random;
  onStep: () => void;
}

export interface Findings {
  /** Right to the tolerance. A conjugate pair stands once, as its member with `im > 0`. */
  values: Complex[];
  /** Eigenvalues up to this modulus may be missing, for want of accuracy. */
  doubt: number;
}
