/** Two rings of the same length fit one set of blocks. Their links tell them apart. */
import type {Blocks} from '../partition.js';
import type {Fixed, Network} from '../prepare/network.js';

const DIFFUSION_STEPS = 40;

/** A piece stands alone if less than this share of its links, or of the rest's, cross over. */
const LOOSE = 0.2;

/** For each node with one of the k blocks, its neighbours in the blocks before and after. */
function ringLinks({order, out}: Network, {k, blocks}: Blocks): Map<number, number[]> {
  const links = new Map<number, number[]>();
  const add = (node: number, other: number): unknown =>
    links.get(node)?.push(other) ?? links.set(node, [other]);
  for (let node = 0, e = 0; node < order; node++)
    for (; e < out.offsets[node + 1]; e++)
      if (blocks[node] < k && blocks[out.columns[e]] === (blocks[node] + 1) % k) {
        add(node, out.columns[e]);
        add(out.columns[e], node);
      }
  return links;
}

/** The nodes of one ring, if the blocks hold several: the best cut of a diffusion from one node. */
export function loosePiece(
  network: Network,
  ring: Blocks,
  fixed: Fixed
): Set<number> | null {
  const links = [...ringLinks(network, ring)].sort((a, b) => b[1].length - a[1].length);
  const heat = new Float64Array(network.order);
  const first = links.find(([node]) => fixed && fixed[node] >= 0) ?? links[0];
  if (first) heat[first[0]] = 1;
  for (let step = 0; step < DIFFUSION_STEPS; step++)
    for (const [node, others] of links)
      heat[node] =
        others.reduce((total, other) => total + heat[other], heat[node]) /
        (others.length + 1);
  links.sort(([a], [b]) => heat[b] - heat[a]);

  const total = links.reduce((count, [, others]) => count + others.length, 0);
  const piece = new Set<number>();
  let [volume, cut, least, size] = [0, 0, LOOSE, 0];
  for (const [node, others] of links) {
    for (const other of others) cut += piece.has(other) ? -1 : 1;
    volume += others.length;
    piece.add(node);
    const conductance = cut / Math.min(volume, total - volume);
    if (conductance < least) [least, size] = [conductance, piece.size];
  }
  // An arc of one ring lacks some stage, and so may a ring of another length.
  const sides = size > 0 ? [[...piece].slice(0, size), [...piece].slice(size)] : [];
  const whole = sides.find(
    side => new Set(side.map(node => ring.blocks[node])).size === ring.k
  );
  return whole ? new Set(whole) : null;
}
