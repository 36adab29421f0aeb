/**
 * The optimal partition, read off an interior point. Near the end of the central path each variable has either a
 * vanishing distance to a bound or a vanishing reduced cost (Goldman and Tucker, 1956), and the smaller of the two,
 * after scaling, is taken to be the one that vanishes. Variable columnCount + i is the activity of row i.
 */
import { BasisStatus, type LpSolution } from "../../model/basis.ts";
import type { LinearProgram } from "../../model/model.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import { equilibrate } from "./equilibrate.ts";

/** A variable this close to a bound, after scaling, is at it whatever its reduced cost. */
const NEGLIGIBLE_DISTANCE = 1e-12;

export interface Partition {
  /** Basic for a variable between its bounds, and otherwise the bound that holds it. */
  readonly statuses: Uint8Array;
  /** The point's reduced costs, with zero for those that vanish. */
  readonly reducedCosts: Float64Array;
  /** The sign that each reduced cost has to keep: 1 at a lower bound, −1 at an upper one, 0 between. */
  readonly signs: Int8Array;
  /** 1 for a variable whose bounds are equal, and whose reduced cost may therefore have either sign. */
  readonly isFixed: Uint8Array;
  /** The scaled distance to the nearer bound. */
  readonly distances: Float64Array;
  /** What one scaled unit of each variable, and of the objective, is worth. */
  readonly units: Float64Array;
  readonly costUnit: number;
}

export function* partition(program: LinearProgram, point: LpSolution, meter: WorkMeter): Task<Partition> {
  const { rowScale, columnScale } = yield* equilibrate(program.matrix, program.rowCount, meter);
  const units = joined(
    columnScale,
    rowScale.map((scale) => 1 / scale),
  );
  const lower = joined(program.columnLower, program.rowLower);
  const upper = joined(program.columnUpper, program.rowUpper);
  const levels = joined(point.values, point.activities);
  const reducedCosts = joined(point.reducedCosts, point.duals);
  const costUnit = typicalMagnitude(program.cost.map((cost, column) => cost * units[column]));
  const statuses = new Uint8Array(units.length);
  const signs = new Int8Array(units.length);
  const isFixed = new Uint8Array(units.length);
  const distances = new Float64Array(units.length);
  for (let variable = 0; variable < units.length; variable++) {
    const aboveLower = levels[variable] - lower[variable];
    const belowUpper = upper[variable] - levels[variable];
    const sign = aboveLower <= belowUpper ? 1 : -1;
    const distance = Math.min(aboveLower, belowUpper) / units[variable];
    const price = Math.max(NEGLIGIBLE_DISTANCE, (sign * reducedCosts[variable] * units[variable]) / costUnit);
    if (lower[variable] === upper[variable]) {
      statuses[variable] = BasisStatus.AtLower;
      isFixed[variable] = 1;
      continue;
    }
    distances[variable] = distance;
    if (distance <= price) {
      statuses[variable] = sign > 0 ? BasisStatus.AtLower : BasisStatus.AtUpper;
      signs[variable] = sign;
    }
    if (signs[variable] * reducedCosts[variable] <= 0) reducedCosts[variable] = 0;
  }
  meter.add(units.length);
  return { statuses, reducedCosts, signs, isFixed, distances, units, costUnit };
}

function joined(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The geometric mean of the nonzero entries, which a few penalty costs do not sway. One if there are none. */
function typicalMagnitude(vector: Float64Array): number {
  let logarithms = 0;
  let count = 0;
  for (const entry of vector) {
    if (entry === 0) continue;
    logarithms += Math.log(Math.abs(entry));
    count++;
  }
  return Math.exp(logarithms / Math.max(1, count));
}
