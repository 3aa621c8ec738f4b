/** The eigenvalues of largest modulus of a Markov chain, as far as they can be trusted. */
import {countWithConjugates, distance, modulus, type Complex} from '../complex.js';
import {DENSE_FALLBACK_LIMIT, isSolvedDense} from '../eigensolver.js';
import {findClasses} from './classes.js';
import {denseEigenvalues} from './dense.js';
import {asRenewal} from './renewal.js';
import {asTree, treeEigenvalues} from './tree.js';
import {SPARE_ROOM, twoSidedEigenvalues} from './two-sided.js';
import type {Chain, Findings, Goal} from './types.js';

/** Below this range rounding decides, and above it false estimates can agree by chance. */
const TIGHTEST = 1e-12;
const LOOSEST = 1e-3;

/** Moduli this close count as equal, and the larger real part comes first. */
const TIE = 1e-10;

const ONE = {re: 1, im: 0};
const ZERO = {re: 0, im: 0};

function compare(a: Complex, b: Complex): number {
  const lead = modulus(b) - modulus(a);
  return Math.abs(lead) > TIE ? lead : b.re - a.re;
}

function leading(values: Complex[], count: number): Complex[] {
  let left = count;
  return values.sort(compare).filter(({im}) => {
    const isWanted = left > 0;
    left -= im > 0 ? 2 : 1;
    return isWanted;
  });
}

function classEigenvalues(chain: Chain, goal: Goal, floor: number): Findings {
  const order = chain.stays.length;
  const tree = asTree(chain);
  if (tree) return treeEigenvalues(tree, goal);

  const renewal = asRenewal(chain, DENSE_FALLBACK_LIMIT);
  if (renewal) {
    const {values, doubt} = denseEigenvalues(renewal, goal);
    const zeros = Array(Math.min(goal.count, order - renewal.stays.length)).fill(ZERO);
    return {values: [...values, ...zeros], doubt};
  }

  if (isSolvedDense(order, goal.count + 1 + SPARE_ROOM))
    return denseEigenvalues(chain, goal);
  const found = twoSidedEigenvalues(chain, goal, floor);
  const mayFallBack = goal.maxIterations === undefined && order <= DENSE_FALLBACK_LIMIT;
  return found.doubt > floor && mayFallBack ? denseEigenvalues(chain, goal) : found;
}

/**
 * By falling modulus from 1 on, a conjugate pair standing once. There are fewer than
 * `count` if the next cannot be had to the tolerance.
 */
export function leadingEigenvalues(chain: Chain, goal: Goal): Complex[] {
  const {count} = goal;
  const tolerance = Math.min(Math.max(goal.tolerance, TIGHTEST), LOOSEST);
  const {names, bound, leaks, chainOf} = findClasses(chain);
  const closed = names.filter(name => !leaks[name]).length;
  let found: Complex[] = Array(Math.min(closed, count)).fill(ONE);
  let doubt = 0;

  for (const name of names) {
    const best = {re: bound[name] - TIE / 2, im: 0};
    const room = count - countWithConjugates(found.filter(v => compare(v, best) <= 0));
    if (room <= 0) continue;
    const floor =
      countWithConjugates(found) < count ? 0 : modulus(found[found.length - 1]);
    const own = {...goal, tolerance, count: room + 1 - leaks[name]};
    const {values, doubt: ownDoubt} = classEigenvalues(chainOf(name), own, floor);
    // A closed class's 1 is there already.
    const one = values.sort(compare).findIndex(v => distance(v, ONE) <= tolerance);
    found = leading(
      [...found, ...values.filter((_, i) => leaks[name] || i !== one)],
      count
    );
    doubt = Math.max(doubt, Math.min(ownDoubt, bound[name]));
  }
  return found.filter(value => modulus(value) >= doubt - tolerance);
}
