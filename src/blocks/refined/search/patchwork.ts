import type {Network} from '../prepare/network.js';
import type {Forest} from '../prepare/shape.js';
import type {Partition} from '../partition.js';

/**
 * For each component, the start under which most of its weight follows the cycle. An
 * eigenvector tends to live on one component, so no single start serves them all.
 */
export function patchwork(
  {order, out}: Network,
  forest: Forest,
  starts: Partition[]
): Uint8Array {
  const {offsets, columns, values} = out;
  const {components, componentCount} = forest;
  const result = new Uint8Array(order);
  const most = new Float64Array(componentCount).fill(-1);
  for (const {k, blocks} of starts) {
    const following = new Float64Array(componentCount);
    for (let node = 0; node < order; node++) {
      const next = (blocks[node] + 1) % k;
      for (let e = offsets[node]; e < offsets[node + 1]; e++)
        if (blocks[columns[e]] === next) following[components[node]] += values[e];
    }
    for (let node = 0; node < order; node++)
      if (following[components[node]] > most[components[node]])
        result[node] = blocks[node];
    following.forEach((weight, c) => (most[c] = Math.max(most[c], weight)));
  }
  return result;
}
