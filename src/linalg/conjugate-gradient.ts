import {HEAP, type Workspace} from '../kernels/workspace.js';
import type {Operator} from './sparse.js';
import {dot, norm} from './vector.js';

export interface GradientOptions {
  /** The largest residual accepted, relative to the right-hand side. */
  tolerance: number;
  maxIterations: number;
  /** Where the operator's vectors must lie. */
  workspace?: Workspace;
  onStep?: () => void;
}

/** Solves Ax = b for a symmetric positive definite A, preconditioned by its diagonal. */
export function conjugateGradient(
  apply: Operator,
  diagonal: Float64Array,
  b: Float64Array,
  {tolerance, maxIterations, workspace = HEAP, onStep}: GradientOptions
): {x: Float64Array; converged: boolean} {
  const x = new Float64Array(b.length);
  const [product, residual, direction] = [0, 1, 2].map(() =>
    workspace.allocate(Float64Array, b.length)
  );
  residual.set(b);
  for (let i = 0; i < b.length; i++) direction[i] = b[i] / diagonal[i];
  const allowed = tolerance * norm(b);
  let energy = dot(residual, direction);

  for (let step = 1; step <= maxIterations && norm(residual) > allowed; step++) {
    apply(direction, product);
    const length = energy / dot(direction, product);
    if (!Number.isFinite(length)) break;
    const before = energy;
    energy = 0;
    for (let i = 0; i < x.length; i++) {
      x[i] += length * direction[i];
      residual[i] -= length * product[i];
      energy += (residual[i] * residual[i]) / diagonal[i];
    }
    const carry = energy / before;
    for (let i = 0; i < x.length; i++)
      direction[i] = residual[i] / diagonal[i] + carry * direction[i];
    onStep?.();
  }
  return {x, converged: norm(residual) <= allowed};
}
