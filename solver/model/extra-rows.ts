import type { LinearProgram } from "./model.ts";
import { entryCount, type SparseVector } from "./sparse-matrix.ts";

/** A copy of a program, or of a problem, with more rows after its own. */
export function withRows<Program extends LinearProgram>(
  program: Program,
  rows: readonly (SparseVector & { readonly lower: number; readonly upper: number })[],
): Program {
  if (rows.length === 0) return program;
  const { columnCount, rowCount, matrix } = program;
  const start = new Int32Array(columnCount + 1);
  for (const { index } of rows) for (let entry = 0; entry < index.length; entry++) start[index[entry] + 1]++;
  for (let column = 0; column < columnCount; column++) {
    start[column + 1] += start[column] + matrix.start[column + 1] - matrix.start[column];
  }
  const index = new Int32Array(rows.reduce((sum, row) => sum + row.index.length, entryCount(matrix)));
  const value = new Float64Array(index.length);
  const next = start.slice();
  for (let column = 0; column < columnCount; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      index[next[column]] = matrix.index[entry];
      value[next[column]++] = matrix.value[entry];
    }
  }
  const rowLower = new Float64Array(rowCount + rows.length);
  const rowUpper = new Float64Array(rowCount + rows.length);
  rowLower.set(program.rowLower);
  rowUpper.set(program.rowUpper);
  rows.forEach((row, offset) => {
    rowLower[rowCount + offset] = row.lower;
    rowUpper[rowCount + offset] = row.upper;
    for (let entry = 0; entry < row.index.length; entry++) {
      index[next[row.index[entry]]] = rowCount + offset;
      value[next[row.index[entry]]++] = row.value[entry];
    }
  });
  return { ...program, rowCount: rowCount + rows.length, rowLower, rowUpper, matrix: { start, index, value } };
}
