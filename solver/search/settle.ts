/** Turns a nearly integral point into a solution: rounds the integers and, if need be, solves for the rest. */
import { Simplex } from "../lp/simplex.ts";
import type { LpStatus } from "../lp/settings.ts";
import type { LpSolution } from "../model/basis.ts";
import { satisfies } from "../model/check.ts";
import type { Problem } from "../model/problem.ts";
import { lineOf, matrixFromLines, multiply } from "../model/sparse-matrix.ts";
import type { Task } from "../model/task.ts";
import { nearestCase } from "./conditions.ts";
import type { Run } from "./run.ts";

/** A point that fails its check is solved for again: first without the fixed columns, then with tighter tolerances. */
const TIGHTENINGS = [1, 1, 1e-3];

/** A copy with the integers rounded and every value within its bounds. */
export function rounded(problem: Problem, values: Float64Array): Float64Array {
  const { columnCount, integer, columnLower, columnUpper } = problem;
  const point = values.slice(0, columnCount);
  for (let column = 0; column < columnCount; column++) {
    const inside = Math.min(Math.max(point[column], columnLower[column]), columnUpper[column]);
    point[column] = (integer[column] ? Math.round(inside) : inside) + 0;
  }
  return point;
}

/** The LP that is left when the integers, and the case of each condition, are those of a rounded point. */
export function fixedAt(problem: Problem, point: Float64Array): Problem {
  const columnLower = problem.columnLower.slice();
  const columnUpper = problem.columnUpper.slice();
  for (let column = 0; column < problem.columnCount; column++) {
    if (!problem.integer[column]) continue;
    columnLower[column] = Math.max(columnLower[column], point[column]);
    columnUpper[column] = Math.min(columnUpper[column], point[column]);
  }
  for (const condition of problem.conditions) {
    const changes = nearestCase(condition, point);
    for (let item = 0; item < changes.length; item += 2) {
      const column = changes[item] >> 1;
      if (changes[item] & 1) columnUpper[column] = Math.min(columnUpper[column], changes[item + 1]);
      else columnLower[column] = Math.max(columnLower[column], changes[item + 1]);
    }
  }
  return { ...problem, columnLower, columnUpper };
}

/** Moves the fixed columns' terms to the sides. A big M that stayed would decide its row's scale, and hide the rest. */
function withFixedInSides(problem: Problem): Problem {
  const { columnLower, columnUpper, matrix, rowCount } = problem;
  const isFixed = (column: number): boolean => columnLower[column] === columnUpper[column];
  const fixedValues = columnLower.map((value, column) => (isFixed(column) ? value : 0));
  const moved = multiply(matrix, fixedValues, rowCount);
  const empty = { index: new Int32Array(0), value: new Float64Array(0) };
  return {
    ...problem,
    matrix: matrixFromLines(Array.from(columnLower, (_, column) => (isFixed(column) ? empty : lineOf(matrix, column)))),
    rowLower: problem.rowLower.map((side, row) => side - moved[row]),
    rowUpper: problem.rowUpper.map((side, row) => side - moved[row]),
  };
}

export function* solveFixed(
  run: Run,
  fixed: Problem,
  tightening = 1,
): Task<{ status: LpStatus; solution?: LpSolution }> {
  const primalTolerance = tightening * run.simplexSettings.primalTolerance;
  const lp = new Simplex(fixed, run.meter, { ...run.simplexSettings, primalTolerance });
  try {
    const status = yield* lp.solve();
    return { status, solution: status === "optimal" ? lp.solution() : undefined };
  } finally {
    lp.dispose();
  }
}

/** "infeasible" is proved for these integer values; "unknown" proves nothing. */
export type Settled = Float64Array | "infeasible" | "unknown";

/** With `optimise`, the continuous columns are solved for even if the rounded point is feasible as it is. */
export function* settle(run: Run, problem: Problem, values: Float64Array, optimise: boolean): Task<Settled> {
  const point = rounded(problem, values);
  const feasible = satisfies(problem, point, run.feasibilityTolerance);
  run.meter.add(4 * problem.columnCount + 2 * problem.rowCount);
  if (!problem.integer.includes(0)) return feasible ? point : "infeasible";
  if (feasible && !optimise) return point;
  const fixed = fixedAt(problem, point);
  for (const [attempt, tightening] of TIGHTENINGS.entries()) {
    const { status, solution } = yield* solveFixed(run, attempt === 0 ? fixed : withFixedInSides(fixed), tightening);
    if (status === "trouble") continue;
    if (!solution) return feasible ? point : status === "infeasible" ? status : "unknown";
    const completed = rounded(fixed, solution.values);
    if (satisfies(problem, completed, run.feasibilityTolerance)) return completed;
  }
  return feasible ? point : "unknown";
}
