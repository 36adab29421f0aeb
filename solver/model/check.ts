/** Checks of points, duals and rays against the data as given. They share no code with the solvers that they check. */
import type { LinearProgram, Model } from "./model.ts";
import type { Condition, Problem } from "./problem.ts";

/** Beside the tolerance, a row may be off by this share of the size of its terms. */
const ROUNDING_SHARE = 1e-10;
const RAY_TOLERANCE = 1e-7;

export interface PointCheck {
  readonly feasible: boolean;
  readonly largestViolation: number;
  readonly activities: Float64Array;
}

class Verdict {
  feasible = true;
  largestViolation = 0;
  private readonly tolerance: number;

  constructor(tolerance: number) {
    this.tolerance = tolerance;
  }

  note(violation: number, size = 0): void {
    if (violation <= 0) return;
    if (!(violation <= this.tolerance + ROUNDING_SHARE * size)) this.feasible = false;
    this.largestViolation = Math.max(this.largestViolation, violation);
  }
}

function outside(value: number, lower: number, upper: number): number {
  return Math.max(lower - value, value - upper);
}

function activitiesOf(program: LinearProgram, values: Float64Array): { activities: Float64Array; sizes: Float64Array } {
  const { start, index, value } = program.matrix;
  const activities = new Float64Array(program.rowCount);
  const sizes = new Float64Array(program.rowCount);
  for (let column = 0; column < program.columnCount; column++) {
    if (values[column] === 0) continue;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const term = value[entry] * values[column];
      activities[index[entry]] += term;
      sizes[index[entry]] += Math.abs(term);
    }
  }
  return { activities, sizes };
}

/** The largest member outside the best run of `order` neighbours. */
function setViolation(columns: Int32Array, order: number, values: Float64Array): number {
  const size = (member: number): number => (member < columns.length ? Math.abs(values[columns[member]]) : 0);
  const runSize = (first: number): number => size(first) + (order === 2 ? size(first + 1) : 0);
  let best = 0;
  for (let first = 1; first < columns.length; first++) if (runSize(first) > runSize(best)) best = first;
  let violation = 0;
  for (let member = 0; member < columns.length; member++) {
    if (member < best || member >= best + order) violation = Math.max(violation, size(member));
  }
  return violation;
}

function semiContinuousViolation(value: number, lower: number, upper: number): number {
  return Math.min(Math.abs(value), outside(value, lower, upper));
}

export function conditionViolation(condition: Condition, values: Float64Array): number {
  if (condition.kind === "set") return setViolation(condition.columns, condition.order, values);
  if (condition.kind === "semiContinuous") {
    return semiContinuousViolation(values[condition.column], condition.lower, condition.upper);
  }
  return Math.round(values[condition.trigger]) === condition.activeValue ? Math.abs(values[condition.slack]) : 0;
}

/** Bounds and rows only. */
export function checkLinear(program: LinearProgram, values: Float64Array, tolerance: number): PointCheck {
  const verdict = new Verdict(tolerance);
  for (let column = 0; column < program.columnCount; column++) {
    const value = values[column];
    verdict.note(outside(value, program.columnLower[column], program.columnUpper[column]), Math.abs(value));
  }
  const { activities, sizes } = activitiesOf(program, values);
  for (let row = 0; row < program.rowCount; row++) {
    verdict.note(outside(activities[row], program.rowLower[row], program.rowUpper[row]), sizes[row]);
  }
  return { feasible: verdict.feasible, largestViolation: verdict.largestViolation, activities };
}

/** Bounds, rows and conditions, for a point whose integers have been rounded. */
export function satisfies(problem: Problem, values: Float64Array, tolerance: number): boolean {
  return (
    checkLinear(problem, values, tolerance).feasible &&
    problem.conditions.every((condition) => conditionViolation(condition, values) <= tolerance)
  );
}

/** The final check: everything that the model's author asked for. */
export function checkSolution(model: Model, values: Float64Array, tolerance: number): PointCheck {
  const verdict = new Verdict(tolerance);
  for (let column = 0; column < model.columnCount; column++) {
    const value = values[column];
    const measure = model.semiContinuous[column] ? semiContinuousViolation : outside;
    verdict.note(measure(value, model.columnLower[column], model.columnUpper[column]), Math.abs(value));
    if (model.integer[column]) verdict.note(Math.abs(value - Math.round(value)));
  }
  const { activities, sizes } = activitiesOf(model, values);
  const switchedOff = new Uint8Array(model.rowCount);
  for (const { row, column, activeValue } of model.indicators) {
    if (Math.round(values[column]) !== activeValue) switchedOff[row] = 1;
  }
  for (let row = 0; row < model.rowCount; row++) {
    if (!switchedOff[row]) verdict.note(outside(activities[row], model.rowLower[row], model.rowUpper[row]), sizes[row]);
  }
  for (const { columns, order } of model.sets) verdict.note(setViolation(columns, order, values));
  return { feasible: verdict.feasible, largestViolation: verdict.largestViolation, activities };
}

/**
 * How far below the point's objective the duals leave room for the minimum to be. A reduced cost that points to an
 * infinite bound makes that Infinity, unless it is within `tolerance`.
 */
export function dualityGap(
  program: LinearProgram,
  values: Float64Array,
  duals: Float64Array,
  tolerance: number,
): number {
  const { start, index, value } = program.matrix;
  const room = (price: number, at: number, lower: number, upper: number, size: number): number => {
    const best = price > 0 ? lower : upper;
    if (Number.isFinite(best)) return price * (at - best);
    return Math.abs(price) <= tolerance + ROUNDING_SHARE * size ? 0 : Infinity;
  };
  let gap = 0;
  for (let column = 0; column < program.columnCount; column++) {
    let reduced = program.cost[column];
    let size = Math.abs(reduced);
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const term = value[entry] * duals[index[entry]];
      reduced -= term;
      size += Math.abs(term);
    }
    gap += room(reduced, values[column], program.columnLower[column], program.columnUpper[column], size);
  }
  const { activities } = activitiesOf(program, values);
  for (let row = 0; row < program.rowCount; row++) {
    gap += room(duals[row], activities[row], program.rowLower[row], program.rowUpper[row], 0);
  }
  return gap;
}

/** Whether the objective falls along a direction that no bound or row stops. */
export function isImprovingRay(program: LinearProgram, ray: Float64Array): boolean {
  const length = ray.reduce((largest, step) => Math.max(largest, Math.abs(step)), 0);
  const blocked = (step: number, lower: number, upper: number, size: number): boolean =>
    Number.isFinite(step > 0 ? upper : lower) && !(Math.abs(step) <= RAY_TOLERANCE * size + ROUNDING_SHARE * length);
  let slope = 0;
  let slopeSize = 0;
  for (let column = 0; column < program.columnCount; column++) {
    if (blocked(ray[column], program.columnLower[column], program.columnUpper[column], 0)) return false;
    slope += program.cost[column] * ray[column];
    slopeSize += Math.abs(program.cost[column] * ray[column]);
  }
  const { activities, sizes } = activitiesOf(program, ray);
  for (let row = 0; row < program.rowCount; row++) {
    if (blocked(activities[row], program.rowLower[row], program.rowUpper[row], sizes[row])) return false;
  }
  return slope < -ROUNDING_SHARE * slopeSize;
}
