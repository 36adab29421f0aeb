/**
 * Crossover from an interior optimum to an optimal vertex (Megiddo, 1991; Bixby and Saltzman, 1994).
 *
 * 1. The point splits the variables into those between their bounds and those held at one by a reduced cost.
 * 2. The former make up the basis, as far as they are independent. Slacks fill it, and the rest are superbasic.
 * 3. The dual push takes each basic variable's reduced cost to zero, or else pivots that variable out.
 * 4. The primal push takes each superbasic variable to a bound, or else pivots it in.
 *
 * Each push keeps the point optimal and settles one variable for good. As in the simplex, variable columnCount + i is
 * the activity of row i, and its reduced cost is that row's dual.
 */
import { BasisStatus, type LpSolution } from "../model/basis.ts";
import type { LinearProgram } from "../model/model.ts";
import type { SparseVector } from "../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../model/task.ts";
import { partition, type Partition } from "./barrier/partition.ts";
import { LISTED_PER_WORK, StartingBasis } from "./barrier/starting-basis.ts";
import type { Simplex } from "./simplex.ts";

const NONE = -1;
/** Scaled tableau entries below this are taken for zeros. */
const SMALLEST_PIVOT = 1e-7;
/** How far a scaled reduced cost may pass zero for the sake of a larger pivot. */
const DUAL_SLACK = 1e-9;

/**
 * Leaves the simplex, which holds `program`, at a basis that is optimal up to the error of `point`. Run `solvePrimal`
 * from there for a checked answer. Any finite point will do, but a poor one leaves more to that solve.
 */
export function* crossover(simplex: Simplex, program: LinearProgram, point: LpSolution, meter: WorkMeter): Task<void> {
  const parts = yield* partition(program, point, meter);
  const start = new StartingBasis(simplex, parts, point);
  yield* start.choose(meter);
  for (const variable of simplex.tableau.basicVariables()) {
    if (parts.reducedCosts[variable] === 0) continue;
    if (meter.spend(pushDual(simplex, parts, variable) + Math.ceil(program.rowCount / LISTED_PER_WORK))) yield;
  }
  // The primal simplex opens with the primal push, which takes a pivot or a bound flip for each superbasic variable.
  const superbasics = start.load(simplex.tableau.basicVariables());
  if (superbasics > 0) yield* simplex.solvePrimal({ iterations: superbasics });
}

/**
 * Moves the duals along the tableau row of `basic`, which lowers its reduced cost and leaves those of the other basic
 * variables alone. A nonbasic variable whose reduced cost reaches zero first takes its place. Returns the work done.
 */
function pushDual(simplex: Simplex, parts: Partition, basic: number): number {
  const { reducedCosts, statuses } = parts;
  const position = simplex.tableau.basicVariables().indexOf(basic);
  // A refactorisation may have found it dependent and dropped it.
  if (position === NONE) return 0;
  const row = simplex.tableau.row(position);
  const blocking = blockingEntry(parts, basic, row);
  let step = reducedCosts[basic];
  if (blocking !== NONE) {
    const entering = row.index[blocking];
    if (simplex.tableau.pivot(entering, position, statuses[basic] === BasisStatus.AtUpper)) {
      step = reducedCosts[entering] / row.value[blocking];
    }
  }
  for (let entry = 0; entry < row.index.length; entry++) {
    const variable = row.index[entry];
    const moved = reducedCosts[variable] - step * row.value[entry];
    reducedCosts[variable] = parts.signs[variable] * moved > 0 || parts.isFixed[variable] ? moved : 0;
  }
  if (blocking !== NONE) reducedCosts[row.index[blocking]] = 0;
  reducedCosts[basic] -= step;
  return 3 * row.index.length;
}

/** Harris's ratio test: of the entries that block about as early as any, the largest. NONE if the full step is open. */
function blockingEntry(parts: Partition, basic: number, { index, value }: SparseVector): number {
  const { reducedCosts, signs, isFixed, units, costUnit } = parts;
  const direction = Math.sign(reducedCosts[basic]);
  const smallest = SMALLEST_PIVOT * units[basic];
  let longest = Math.abs(reducedCosts[basic]);
  let blocking = NONE;
  for (let entry = 0; entry < index.length; entry++) {
    const variable = index[entry];
    const rate = Math.abs(value[entry]);
    if (isFixed[variable] || signs[variable] * direction * value[entry] < 0 || rate * units[variable] < smallest)
      continue;
    const step = (Math.abs(reducedCosts[variable]) + (DUAL_SLACK * costUnit) / units[variable]) / rate;
    if (step >= longest) continue;
    longest = step;
    blocking = entry;
  }
  if (blocking === NONE) return NONE;
  for (let entry = 0; entry < index.length; entry++) {
    const variable = index[entry];
    const rate = Math.abs(value[entry]);
    if (isFixed[variable] || signs[variable] * direction * value[entry] < 0) continue;
    const isLarger = rate * units[variable] > Math.abs(value[blocking]) * units[index[blocking]];
    if (isLarger && Math.abs(reducedCosts[variable]) <= longest * rate) blocking = entry;
  }
  return blocking;
}
