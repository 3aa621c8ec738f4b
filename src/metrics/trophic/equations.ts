import type {EdgeArrays} from '../../blocks/types.js';

/**
 * One node's level T, as `anchor·T + Σ share·(T − T_prey) = constant`. Written in
 * differences, it loses no digits to cancellation however little feeds a cycle.
 */
export interface Equation {
  node: number;
  constant: number;
  anchor: number;
  /** Each unsolved prey's share of the diet. The node itself drops out. */
  prey: Map<Equation, number>;
  consumers: Set<Equation>;
}

/** T = 1 + the diet's mean level. Only a node that eats nothing starts with an anchor. */
export function levelEquations({
  order,
  sources,
  targets,
  weights
}: EdgeArrays): Equation[] {
  // Dividing by the largest item first keeps the sums finite.
  const largest = new Float64Array(order);
  for (let edge = 0; edge < sources.length; edge++)
    largest[targets[edge]] = Math.max(largest[targets[edge]], weights?.[edge] ?? 1);

  const equations = Array.from(largest, (item, node): Equation => {
    const anchor = item === 0 ? 1 : 0;
    return {node, constant: anchor, anchor, prey: new Map(), consumers: new Set()};
  });
  for (let edge = 0; edge < sources.length; edge++) {
    const consumer = equations[targets[edge]];
    const share = (weights?.[edge] ?? 1) / largest[consumer.node];
    consumer.constant += share;
    addPrey(consumer, equations[sources[edge]], share);
  }
  return equations;
}

export function addPrey(consumer: Equation, prey: Equation, share: number): void {
  if (prey === consumer) return;
  consumer.prey.set(prey, (consumer.prey.get(prey) ?? 0) + share);
  prey.consumers.add(consumer);
}

/** The coefficient of the node's own level. */
export function pivot({anchor, prey}: Equation): number {
  let sum = anchor;
  for (const share of prey.values()) sum += share;
  return sum;
}
