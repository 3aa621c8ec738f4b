import {fromCoordinates, type SparseMatrix} from '../../linalg/sparse.js';
import {OUTSIDE, type Links} from './model.js';

/** The strongly connected components of two nodes or more. */
export interface Cycles {
  count: number;
  /** In nodes. */
  largest: number;
}

/**
 * Tarjan's search in Pearce's form, which keeps one number for a node: 0 at first, then the
 * earliest visit that it reaches, and at last its component, counted down from the order.
 * The packages for this want an array for each node, and half a gigabyte for five million links.
 */
function findComponents({order, offsets, columns}: SparseMatrix): Int32Array {
  const reach = new Int32Array(order);
  const path: {node: number; visit: number; entry: number}[] = [];
  const unassigned: number[] = [];
  let [visits, component] = [0, order];
  function enter(node: number): void {
    reach[node] = ++visits;
    unassigned.push(node);
    path.push({node, visit: visits, entry: offsets[node]});
  }

  for (let root = 0; root < order; root++) {
    if (reach[root] === 0) enter(root);
    while (path.length > 0) {
      const step = path[path.length - 1];
      const end = offsets[step.node + 1];
      for (; step.entry < end && reach[columns[step.entry]] > 0; step.entry++)
        reach[step.node] = Math.min(reach[step.node], reach[columns[step.entry]]);
      if (step.entry < end) enter(columns[step.entry]);
      else if (path.pop() && reach[step.node] === step.visit) {
        for (; visits >= step.visit; visits--)
          reach[unassigned.pop() as number] = component;
        component--;
      }
    }
  }
  return reach;
}

/** Among the pattern's nodes. A link lies on a cycle if its ends have one component. */
export function findCycles(
  blockOf: Int32Array,
  {sources, targets}: Links
): Cycles & {componentOf: Int32Array} {
  const order = blockOf.length;
  // A link from outside the pattern becomes a loop, which closes no cycle.
  const ends = blockOf.includes(OUTSIDE)
    ? targets.map((target, link) =>
        blockOf[sources[link]] === OUTSIDE ? sources[link] : target
      )
    : targets;
  const componentOf = findComponents(fromCoordinates(order, sources, ends, null));
  const sizes = new Int32Array(order + 1);
  for (const component of componentOf) sizes[component]++;
  const cycles = sizes.filter(size => size > 1);
  const largest = cycles.reduce((most, size) => Math.max(most, size), 0);
  return {count: cycles.length, largest, componentOf};
}
