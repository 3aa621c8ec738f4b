/** Cuts crossings by barycentres: sweep the blocks, moving nodes to their neighbours. */
import type {Neighbours} from './neighbours.js';

/** A fixed number keeps the time near-linear. Later sweeps change little. */
const ROUND_TRIPS = 8;

/** Depth first, so that each component, and each branch of a tree, starts in one piece. */
function depthFirstMembers(
  {starts, nodes}: Neighbours,
  blocks: Int32Array,
  k: number
): number[][] {
  const members = Array.from({length: k}, (): number[] => []);
  const seen = new Uint8Array(blocks.length);
  for (let root = 0; root < blocks.length; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    const stack = [root];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      members[blocks[node]].push(node);
      for (let i = starts[node + 1] - 1; i >= starts[node]; i--) {
        if (seen[nodes[i]]) continue;
        seen[nodes[i]] = 1;
        stack.push(nodes[i]);
      }
    }
  }
  return members;
}

/** Whether no node has two neighbours in the blocks that a sweep passes before its own. */
function hasOneParent(
  {starts, nodes}: Neighbours,
  blocks: Int32Array,
  direction: number
): boolean {
  return blocks.every((block, node) => {
    let parents = 0;
    for (let i = starts[node]; i < starts[node + 1]; i++)
      if ((blocks[nodes[i]] - block) * direction < 0) parents++;
    return parents <= 1;
  });
}

/** The nodes of each block, in their order across the flow. */
export function orderBlocks(
  neighbours: Neighbours,
  blocks: Int32Array,
  k: number
): number[][] {
  const {starts, nodes} = neighbours;
  const members = depthFirstMembers(neighbours, blocks, k);
  const across = new Float64Array(blocks.length);
  const centres = new Float64Array(blocks.length);

  function spread(row: number[]): void {
    row.forEach((node, index) => (across[node] = (index + 0.5) / row.length));
  }

  /** Goes up (1) or down (-1). One-sided, it heeds only the blocks it has passed. */
  function sweep(direction: number, oneSided: boolean): void {
    for (let step = 0; step < k; step++) {
      const block = direction > 0 ? step : k - 1 - step;
      for (const node of members[block]) {
        let sum = 0;
        let count = 0;
        for (let i = starts[node]; i < starts[node + 1]; i++) {
          if (oneSided && (blocks[nodes[i]] - block) * direction >= 0) continue;
          sum += across[nodes[i]];
          count++;
        }
        centres[node] = count > 0 ? sum / count : across[node];
      }
      spread(members[block].sort((a, b) => centres[a] - centres[b]));
    }
  }

  members.forEach(spread);
  for (let trip = 0; trip < ROUND_TRIPS; trip++) {
    sweep(1, false);
    sweep(-1, false);
  }
  // In a tree, a sweep from the roots leaves no crossing.
  const fromRoots = [1, -1].find(direction =>
    hasOneParent(neighbours, blocks, direction)
  );
  if (fromRoots) sweep(fromRoots, true);
  return members;
}
