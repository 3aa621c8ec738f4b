// Sparse Gaussian elimination without subtraction (Grassmann, Taksar and Heyman).
import {addPrey, pivot, type Equation} from './equations.js';

/** The number of entries that eliminating an equation writes. */
function cost({prey, consumers}: Equation): number {
  return prey.size * consumers.size;
}

/** Rewrites its consumers' diets in terms of its own prey. */
function substitute(equation: Equation): void {
  const divisor = pivot(equation);
  for (const consumer of equation.consumers) {
    const factor = (consumer.prey.get(equation) as number) / divisor;
    consumer.prey.delete(equation);
    consumer.constant += factor * equation.constant;
    consumer.anchor += factor * equation.anchor;
    for (const [prey, share] of equation.prey) addPrey(consumer, prey, factor * share);
  }
  for (const prey of equation.prey.keys()) prey.consumers.delete(equation);
}

/**
 * Moves equations that cost `maxCost` at most from `open` to `eliminated`, until none is
 * left or `budget` is spent. Returns what is left of the budget.
 */
export function eliminate(
  open: Set<Equation>,
  eliminated: Equation[],
  maxCost: number,
  budget: number
): number {
  // A Set visits what is added on the way, so a neighbour that got cheaper has its turn.
  const candidates = new Set(open);
  for (const equation of candidates) {
    candidates.delete(equation);
    if (cost(equation) > Math.min(maxCost, budget)) continue;
    budget -= cost(equation);
    substitute(equation);
    open.delete(equation);
    eliminated.push(equation);
    for (const consumer of equation.consumers) candidates.add(consumer);
    for (const prey of equation.prey.keys()) candidates.add(prey);
  }
  return budget;
}

export function substituteBack(eliminated: Equation[], levels: Float64Array): void {
  for (let i = eliminated.length - 1; i >= 0; i--) {
    const equation = eliminated[i];
    let sum = equation.constant;
    for (const [prey, share] of equation.prey) sum += share * levels[prey.node];
    levels[equation.node] = sum / pivot(equation);
  }
}
