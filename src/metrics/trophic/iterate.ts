// BiCGSTAB (van der Vorst), for the well-mixed part that elimination would fill in.
import {addScaled, dot} from '../../linalg/vector.js';
import {pivot, type Equation} from './equations.js';

/**
 * The inverse of the system has no negative entry, so residuals within this share of
 * their constants prove that every level is within this share of its true value.
 */
const TOLERANCE = 1e-10;

const RESTARTS = 8;

/** A walk needs about √n steps to cross a mesh, and so does the iteration. */
function maxSteps(order: number): number {
  return 100 + 4 * Math.sqrt(order);
}

type Product = (x: Float64Array, result: Float64Array) => void;

/** The left-hand sides, each divided by its pivot. */
function createProduct(equations: Equation[]): Product {
  const indexOf = new Map(equations.map((equation, index) => [equation, index]));
  const size = equations.reduce((sum, {prey}) => sum + prey.size, 0);
  const [columns, shares] = [new Int32Array(size), new Float64Array(size)];
  const ends = new Int32Array(equations.length);
  let end = 0;
  const anchors = Float64Array.from(equations, (equation, row) => {
    const divisor = pivot(equation);
    for (const [prey, share] of equation.prey) {
      columns[end] = indexOf.get(prey) as number;
      shares[end++] = share / divisor;
    }
    ends[row] = end;
    return equation.anchor / divisor;
  });

  return (x, result) => {
    for (let row = 0, entry = 0; row < x.length; row++) {
      let sum = anchors[row] * x[row];
      for (; entry < ends[row]; entry++)
        sum += shares[entry] * (x[row] - x[columns[entry]]);
      result[row] = sum;
    }
  };
}

function relativeError(residual: Float64Array, constants: Float64Array): number {
  let worst = 0;
  for (let i = 0; i < residual.length; i++)
    worst = Math.max(worst, Math.abs(residual[i]) / constants[i]);
  return worst;
}

/** A step toward the solution, given the residual. Stops early at a breakdown. */
function correction(
  multiply: Product,
  constants: Float64Array,
  residual: Float64Array
): Float64Array {
  const [x, r] = [new Float64Array(residual.length), residual.slice()];
  const [shadow, p] = [r.slice(), r.slice()];
  const [v, t] = [new Float64Array(x.length), new Float64Array(x.length)];
  let rho = dot(shadow, r);
  for (let step = 0; step < maxSteps(x.length); step++) {
    if (!(relativeError(r, constants) > TOLERANCE)) break;
    multiply(p, v);
    const alpha = rho / dot(shadow, v);
    if (!Number.isFinite(alpha)) break;
    for (let i = 0; i < x.length; i++) {
      x[i] += alpha * p[i];
      r[i] -= alpha * v[i];
    }
    multiply(r, t);
    const omega = dot(t, r) / dot(t, t);
    if (!Number.isFinite(omega)) break;
    for (let i = 0; i < x.length; i++) {
      x[i] += omega * r[i];
      r[i] -= omega * t[i];
    }
    const previous = rho;
    rho = dot(shadow, r);
    const beta = (rho / previous) * (alpha / omega);
    for (let i = 0; i < x.length; i++) p[i] = r[i] + beta * (p[i] - omega * v[i]);
  }
  return x;
}

/** Writes the equations' levels and returns true, if it can prove them accurate. */
export function solveIteratively(equations: Equation[], levels: Float64Array): boolean {
  const multiply = createProduct(equations);
  const constants = Float64Array.from(
    equations,
    equation => equation.constant / pivot(equation)
  );
  const x = new Float64Array(equations.length);
  const residual = constants.slice();
  const explained = new Float64Array(equations.length);
  for (let restart = 0; restart < RESTARTS; restart++) {
    // Recomputing the residual from x would lose what rounding cuts off very high levels.
    const step = correction(multiply, constants, residual);
    multiply(step, explained);
    addScaled(x, 1, step);
    addScaled(residual, -1, explained);
    if (relativeError(residual, constants) <= TOLERANCE) {
      equations.forEach(({node}, index) => (levels[node] = x[index]));
      return true;
    }
  }
  return false;
}
