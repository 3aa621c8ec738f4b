import type {Chain} from './types.js';

export function hasHub({moves, stays}: Chain): boolean {
  return moves.order > stays.length;
}

export function forEachMove(
  {moves: {order, offsets, columns, values}}: Chain,
  visit: (row: number, column: number, value: number) => void
): void {
  for (let row = 0, entry = 0; row < order; row++)
    for (; entry < offsets[row + 1]; entry++) visit(row, columns[entry], values[entry]);
}

/** The term of rank one is toHub · fromHubᵀ. Each of the other moves goes to `visit`. */
export function splitOffHub(
  chain: Chain,
  visit?: (row: number, column: number, value: number) => void
): {toHub: Float64Array; fromHub: Float64Array} {
  const hub = chain.stays.length;
  const [toHub, fromHub] = [new Float64Array(hub), new Float64Array(hub)];
  forEachMove(chain, (row, column, value) => {
    if (column === hub) toHub[row] = value;
    else if (row === hub) fromHub[column] = value;
    else visit?.(row, column, value);
  });
  return {toHub, fromHub};
}
