/** Checks an LP solution against the conditions of optimality, and its basis against its values. */
import { BasisStatus, type LpSolution } from "../../model/basis.ts";
import type { Problem } from "../../model/problem.ts";
import { lineOf, sparseDot } from "../../model/sparse-matrix.ts";

function faultOf(value: number, lower: number, upper: number, multiplier: number, tolerance: number, status?: number) {
  const near = tolerance * (1 + Math.abs(value));
  if (!(value >= lower - near && value <= upper + near)) return "is out of bounds";
  if (!(multiplier <= tolerance || value <= lower + near)) return "has a positive multiplier off its lower bound";
  if (!(multiplier >= -tolerance || value >= upper - near)) return "has a negative multiplier off its upper bound";
  if (status === BasisStatus.Basic && Math.abs(multiplier) > tolerance) return "is basic with a multiplier";
  if (status === BasisStatus.AtLower && value > lower + near) return "is not at its lower bound";
  if (status === BasisStatus.AtUpper && value < upper - near) return "is not at its upper bound";
  return undefined;
}

export function optimalityFaults(problem: Problem, solution: LpSolution, tolerance = 1e-6): string[] {
  const { values, activities, duals, reducedCosts, basis } = solution;
  const faults: string[] = [];
  values.forEach((value, column) => {
    const reduced = problem.cost[column] - sparseDot(lineOf(problem.matrix, column), duals);
    const [lower, upper] = [problem.columnLower[column], problem.columnUpper[column]];
    const fault = faultOf(value, lower, upper, reduced, tolerance, basis?.columns[column]);
    if (fault) faults.push(`column ${column} ${fault}: ${value}, ${reduced}`);
    if (!(Math.abs(reduced - reducedCosts[column]) <= tolerance)) faults.push(`column ${column} misses its duals`);
  });
  activities.forEach((value, row) => {
    const fault = faultOf(value, problem.rowLower[row], problem.rowUpper[row], duals[row], tolerance, basis?.rows[row]);
    if (fault) faults.push(`row ${row} ${fault}: ${value}, ${duals[row]}`);
  });
  const basic = basis && [...basis.columns, ...basis.rows].filter((status) => status === BasisStatus.Basic).length;
  if (basis && basic !== problem.rowCount) faults.push(`${basic} variables are basic for ${problem.rowCount} rows`);
  return faults;
}
