/** An order of blocks with little weight running backward: the feedback arc set problem. */
import {rowSums, transpose, type SparseMatrix} from '../../linalg/sparse.js';
import {weightMatrix, type NetFlow} from '../net-flow.js';

type Matrix = SparseMatrix<Float64Array>;

/** The exact search visits 2^k subsets. */
const EXACT_LIMIT = 16;
const MAX_PASSES = 20;

function exactOrder({order: k, offsets, columns, values}: Matrix): number[] {
  const cost = new Float64Array(1 << k).fill(Infinity, 1);
  const last = new Uint8Array(1 << k);
  for (let placed = 0; placed < 1 << k; placed++)
    for (let block = 0; block < k; block++) {
      const grown = placed | (1 << block);
      if (grown === placed) continue;
      let total = cost[placed];
      for (let e = offsets[block]; e < offsets[block + 1]; e++)
        if (placed & (1 << columns[e])) total += values[e];
      if (total < cost[grown]) {
        cost[grown] = total;
        last[grown] = block;
      }
    }
  const order: number[] = [];
  for (let placed = (1 << k) - 1; order.length < k; placed ^= 1 << last[placed])
    order.unshift(last[placed]);
  return order;
}

/** Peels off sources and sinks; where there is none, the block that sends most. */
function peelingOrder(out: Matrix, into: Matrix): number[] {
  const blocks = Array.from({length: out.order}, (_, block) => block);
  const [sent, received] = [rowSums(out), rowSums(into)];
  const surplus = (block: number): number => sent[block] - received[block];
  const [outLeft, inLeft] = [out, into].map(m => rowSums({...m, values: null}));
  const placed = new Uint8Array(out.order);
  const front: number[] = [];
  const back: number[] = [];

  const free = blocks.filter(block => outLeft[block] === 0 || inLeft[block] === 0);
  const stack = [...blocks.sort((a, b) => surplus(a) - surplus(b)), ...free];
  function release({offsets, columns}: Matrix, block: number, left: Float64Array): void {
    for (let e = offsets[block]; e < offsets[block + 1]; e++)
      if (--left[columns[e]] === 0) stack.push(columns[e]);
  }
  for (let block = stack.pop(); block !== undefined; block = stack.pop()) {
    if (placed[block]) continue;
    placed[block] = 1;
    (outLeft[block] === 0 ? back : front).push(block);
    release(out, block, inLeft);
    release(into, block, outLeft);
  }
  return front.concat(back.reverse());
}

/** Moves each block to its best place among its neighbours, until none gains. */
function improveByInsertion(order: number[], out: Matrix, into: Matrix): number[] {
  const position = new Float64Array(order.length);
  // Passing a successor turns its edge backward; passing a predecessor mends one.
  const passes = (m: Matrix, block: number, sign: number): [number, number][] =>
    Array.from(m.columns.subarray(m.offsets[block], m.offsets[block + 1]), (other, i) => [
      position[other],
      sign * m.values[m.offsets[block] + i]
    ]);

  for (let pass = 0, moved = true; moved && pass < MAX_PASSES; pass++) {
    moved = false;
    order.forEach((block, place) => (position[block] = place));
    for (const block of order) {
      const steps = [...passes(out, block, 1), ...passes(into, block, -1)];
      steps.sort((a, b) => a[0] - b[0]);
      let [cost, current, least, place] = [0, 0, 0, (steps[0]?.[0] ?? 0) - 0.5];
      steps.forEach(([at, change], i) => {
        cost += change;
        if (at < position[block]) current = cost;
        const next = steps[i + 1]?.[0] ?? at + 1;
        if (cost < least && next > at) [least, place] = [cost, (at + next) / 2];
      });
      if (least < current) [position[block], moved] = [place, true];
    }
    order.sort((a, b) => position[a] - position[b]);
  }
  return order;
}

export function leastBackwardOrder(net: NetFlow): number[] {
  const out = weightMatrix(net);
  if (net.order <= EXACT_LIMIT) return exactOrder(out);
  const into = transpose(out);
  return improveByInsertion(peelingOrder(out, into), out, into);
}
