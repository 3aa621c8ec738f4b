// Graphs on which eigensolvers and local searches are known to slow down.
import type {EdgeArrays} from '../../src/blocks/types.js';
import {createRandom} from '../../src/random.js';
import {sparsePlanted} from '../planted.js';

const COMPONENT_ORDER = 10;

function fromRule(
  order: number,
  size: number,
  ends: (edge: number) => [number, number]
): EdgeArrays {
  const sources = new Int32Array(size);
  const targets = new Int32Array(size);
  for (let edge = 0; edge < size; edge++) [sources[edge], targets[edge]] = ends(edge);
  return {order, sources, targets};
}

function smallComponents(order: number): EdgeArrays {
  const random = createRandom(1);
  return fromRule(order, 3 * order, edge => {
    const node = edge % order;
    return [
      node,
      node - (node % COMPONENT_ORDER) + Math.floor(random() * COMPONENT_ORDER)
    ];
  });
}

const LAYERS = {shape: 'layered', k: 5, degree: 10, seed: 1} as const;

export const HARD_SHAPES: Record<string, (order: number) => EdgeArrays> = {
  path: order => fromRule(order, order - 1, edge => [edge, edge + 1]),
  star: order => fromRule(order, order - 1, edge => [0, edge + 1]),
  'heavy-tailed degrees': order =>
    sparsePlanted({...LAYERS, order, noise: 0.3, heavy: true}).edges,
  'small components': smallComponents,
  noise: order => sparsePlanted({...LAYERS, order, noise: 1}).edges
};
