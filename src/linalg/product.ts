import type {Workspace} from '../kernels/workspace.js';
import {multiply, type Operator, type SparseMatrix} from './sparse.js';

/** Rows are reordered within runs this long, whose entries fit in the nearest cache. */
const WINDOW = 512;

/** Among longer rows, one mispredicted end a row no longer matters. */
const LONG_ROW = 32;

/** Rows of equal length together, so that the processor can predict where each ends. */
function scheduleRows({order, offsets}: SparseMatrix, schedule: Int32Array): void {
  const lengthOf = (row: number): number =>
    Math.min(offsets[row + 1] - offsets[row], LONG_ROW);
  const next = new Int32Array(LONG_ROW + 2);
  for (let start = 0; start < order; start += WINDOW) {
    const end = Math.min(start + WINDOW, order);
    next.fill(0)[0] = start;
    for (let row = start; row < end; row++) next[lengthOf(row) + 1]++;
    for (let length = 0; length <= LONG_ROW; length++) next[length + 1] += next[length];
    for (let row = start; row < end; row++) schedule[next[lengthOf(row)]++] = row;
  }
}

/** The fastest product with a matrix. It and the vectors lie in the workspace. */
export function productWith(matrix: SparseMatrix, workspace: Workspace): Operator {
  const {kernels} = workspace;
  if (!kernels) return (x, y) => multiply(matrix, x, y);
  const {order, offsets, columns, values} = matrix;
  const schedule = workspace.allocate(Int32Array, order);
  scheduleRows(matrix, schedule);
  return (x, y) =>
    kernels.multiply(
      order,
      schedule.byteOffset,
      offsets.byteOffset,
      columns.byteOffset,
      values?.byteOffset ?? 0,
      values?.BYTES_PER_ELEMENT ?? 0,
      x.byteOffset,
      y.byteOffset
    );
}
