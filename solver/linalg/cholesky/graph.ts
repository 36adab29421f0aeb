/** The pattern of A·Aᵀ as a graph: two rows of A are neighbours when they share a column. */
import { transpose, type SparseMatrix } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";

/** An undirected graph without loops. The neighbours of node k are index[start[k]] to index[start[k + 1] − 1]. */
export interface Graph {
  readonly start: Int32Array;
  readonly index: Int32Array;
}

/** Gives up, with undefined, once the adjacency lists hold more than `entryLimit` entries. */
export function* rowGraph(
  columns: SparseMatrix,
  rowCount: number,
  entryLimit: number,
  meter: WorkMeter,
): Task<Graph | undefined> {
  const rows = transpose(columns, rowCount);
  const start = new Int32Array(rowCount + 1);
  const seenBy = new Int32Array(rowCount).fill(-1);
  let index = new Int32Array(2 * rowCount);
  for (let row = 0; row < rowCount; row++) {
    if (start[row] + rowCount > index.length) {
      const larger = new Int32Array(Math.min(2 * index.length, entryLimit + rowCount));
      larger.set(index);
      index = larger;
    }
    const work = listNeighbours(columns, rows, row, seenBy, start, index);
    if (start[row + 1] > entryLimit) return undefined;
    if (meter.spend(work)) yield;
  }
  return { start, index: index.subarray(0, start[rowCount]) };
}

/** Appends the adjacency list of `row`, and returns the work done. */
function listNeighbours(
  columns: SparseMatrix,
  rows: SparseMatrix,
  row: number,
  seenBy: Int32Array,
  start: Int32Array,
  index: Int32Array,
): number {
  const { start: columnStart, index: columnIndex } = columns;
  let end = start[row];
  let work = 1;
  seenBy[row] = row;
  for (let entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
    const from = columnStart[rows.index[entry]];
    const to = columnStart[rows.index[entry] + 1];
    for (let position = from; position < to; position++) {
      const other = columnIndex[position];
      if (seenBy[other] === row) continue;
      seenBy[other] = row;
      index[end++] = other;
    }
    work += to - from;
  }
  start[row + 1] = end;
  return work;
}
