/** The modes `equal` and `equalall`: inequalities become equations with an integer slack column. */
import type { Problem } from "../../model/problem.ts";
import { lineOf, type SparseVector, transpose } from "../../model/sparse-matrix.ts";
import type { Reduction } from "../outcome.ts";
import { type AddedColumn, addColumns, rangeOf } from "./added-columns.ts";

export function isBinaryColumn(problem: Problem, column: number): boolean {
  return problem.integer[column] === 1 && problem.columnLower[column] >= 0 && problem.columnUpper[column] <= 1;
}

function slackOf(problem: Problem, row: number, line: SparseVector, onlyCliques: boolean): AddedColumn | undefined {
  const [lower, upper] = [problem.rowLower[row], problem.rowUpper[row]];
  const side = upper < Infinity ? upper : lower;
  if (lower === upper || !Number.isInteger(side)) return undefined;
  if (!line.index.every((column, at) => problem.integer[column] && Number.isInteger(line.value[at]))) return undefined;
  const [least, greatest] = rangeOf(problem, line);
  const room = Math.floor(upper < Infinity ? upper - Math.max(lower, least) : greatest - lower);
  const isClique =
    room === 1 && line.index.every((column, at) => isBinaryColumn(problem, column) && Math.abs(line.value[at]) === 1);
  if (onlyCliques && !isClique) return undefined;
  return { row, coefficient: upper < Infinity ? 1 : -1, side, lower: 0, upper: room };
}

/** With `onlyCliques`, just the rows that allow at most one of their literals. */
export function addIntegerSlacks(reduction: Reduction, onlyCliques: boolean): Reduction {
  const { problem } = reduction;
  const rows = transpose(problem.matrix, problem.rowCount);
  const slacks = [...problem.rowLower.keys()].flatMap(
    (row) => slackOf(problem, row, lineOf(rows, row), onlyCliques) ?? [],
  );
  return addColumns(reduction, "Added slacks", slacks);
}
