import { withRows } from "../model/extra-rows.ts";
import type { Problem } from "../model/problem.ts";

/** A copy with the objective as its last row, whose upper side the search lowers as it finds solutions. */
export function withObjectiveRow(problem: Problem): Problem {
  const index = Int32Array.from(problem.cost.keys()).filter((column) => problem.cost[column] !== 0);
  const value = Float64Array.from(index, (column) => problem.cost[column]);
  return withRows(problem, [{ index, value, lower: -Infinity, upper: Infinity }]);
}
