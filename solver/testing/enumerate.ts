/** Ground truth for small problems: measuring a point's violation, and trying every integer point. */
import { type Condition, objectiveOf, type Problem } from "../model/problem.ts";
import { multiply } from "../model/sparse-matrix.ts";

const TOLERANCE = 1e-9;

function conditionViolation(condition: Condition, values: Float64Array): number {
  if (condition.kind === "indicator") {
    return Math.round(values[condition.trigger]) === condition.activeValue ? Math.abs(values[condition.slack]) : 0;
  }
  if (condition.kind === "semiContinuous") {
    const value = values[condition.column];
    return Math.min(Math.abs(value), Math.max(0, condition.lower - value, value - condition.upper));
  }
  const sizes = Array.from(condition.columns, (column) => Math.abs(values[column]));
  const outside = (from: number): number =>
    Math.max(0, ...sizes.slice(0, from), ...sizes.slice(from + condition.order));
  return sizes.length === 0 ? 0 : Math.min(...sizes.map((_, from) => outside(from)));
}

/** The most by which a point misses a bound, a row, integrality or a condition. NaN if the point holds one. */
export function largestViolation(problem: Problem, values: Float64Array): number {
  let largest = 0;
  values.forEach((value, column) => {
    const fraction = problem.integer[column] ? Math.abs(value - Math.round(value)) : 0;
    largest = Math.max(largest, problem.columnLower[column] - value, value - problem.columnUpper[column], fraction);
  });
  multiply(problem.matrix, values, problem.rowCount).forEach((activity, row) => {
    largest = Math.max(largest, problem.rowLower[row] - activity, activity - problem.rowUpper[row]);
  });
  return problem.conditions.reduce((most, each) => Math.max(most, conditionViolation(each, values)), largest);
}

/** Every feasible point of a problem whose columns are all bounded integers, or fixed. Conditions are obeyed. */
export function feasiblePoints(problem: Problem): Float64Array[] {
  const { columnCount, rowCount, columnLower, columnUpper, rowLower, rowUpper } = problem;
  const { start, index, value } = problem.matrix;
  // What the columns from each depth on can still add to each row.
  const least = [new Float64Array(rowCount)];
  const most = [new Float64Array(rowCount)];
  for (let column = columnCount - 1; column >= 0; column--) {
    const range = columnUpper[column] - columnLower[column];
    if (!Number.isFinite(range) || (range > 0 && !problem.integer[column])) {
      throw new Error(`Column ${column} is not a bounded integer, so the points cannot be enumerated`);
    }
    least.unshift(least[0].slice());
    most.unshift(most[0].slice());
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const ends = [value[entry] * columnLower[column], value[entry] * columnUpper[column]];
      least[0][index[entry]] += Math.min(...ends);
      most[0][index[entry]] += Math.max(...ends);
    }
  }
  const points: Float64Array[] = [];
  const point = new Float64Array(columnCount);
  const activities = least.map(() => new Float64Array(rowCount));
  const visit = (column: number): void => {
    const activity = activities[column];
    for (let row = 0; row < rowCount; row++) {
      const slack = TOLERANCE * (1 + Math.abs(activity[row]));
      if (activity[row] + least[column][row] > rowUpper[row] + slack) return;
      if (activity[row] + most[column][row] < rowLower[row] - slack) return;
    }
    if (column === columnCount) {
      if (problem.conditions.every((each) => conditionViolation(each, point) === 0)) points.push(point.slice());
      return;
    }
    const first = problem.integer[column] ? Math.ceil(columnLower[column] - TOLERANCE) + 0 : columnLower[column];
    for (point[column] = first; point[column] <= columnUpper[column] + TOLERANCE; point[column]++) {
      activities[column + 1].set(activity);
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        activities[column + 1][index[entry]] += value[entry] * point[column];
      }
      visit(column + 1);
    }
  };
  visit(0);
  return points;
}

/** The best of `feasiblePoints`, or undefined where there is none. */
export function enumeratedOptimum(problem: Problem): { objective: number; values: Float64Array } | undefined {
  let best: { objective: number; values: Float64Array } | undefined;
  for (const values of feasiblePoints(problem)) {
    const objective = objectiveOf(problem, values);
    if (!best || objective < best.objective) best = { objective, values };
  }
  return best;
}
