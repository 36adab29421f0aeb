/**
 * The equation that a cut is rounded from: Σ a·t = side, over variables measured from their global bounds.
 *
 * It is summed from the LP's true rows, as Σ yᵢ·(rowᵢ·x − activityᵢ) = 0. That holds for any multipliers y, so an
 * error in the basis factors can weaken a cut but cannot make it wrong.
 */
import type { SparseVector } from "../../model/sparse-matrix.ts";
import type { WorkMeter } from "../../model/task.ts";
import { NOISE_SHARE, RowSum } from "./row-sum.ts";
import { Kind, type Variables } from "./variables.ts";

/** Rows that weigh less than this share of the heaviest are left out of the sum. */
const SMALLEST_MULTIPLIER_SHARE = 1e-12;

export class BaseRow {
  readonly variables: Variables;
  count = 0;
  variable = new Int32Array(0);
  coefficient = new Float64Array(0);
  side = 0;
  /** The total size of the terms behind the equation, to which its rounding error is proportional. */
  magnitude = 0;
  /** Whether an equation of the model went into it, so that adding it to a cut changes the cut's entries. */
  hasEquations = false;
  private readonly sum: RowSum;
  private readonly meter: WorkMeter;

  constructor(variables: Variables, meter: WorkMeter) {
    this.variables = variables;
    this.meter = meter;
    this.sum = new RowSum(variables.columnCount);
  }

  /** Returns false if a free variable stands in the way of rounding. */
  load({ index, value }: SparseVector): boolean {
    const { sum, variables } = this;
    const { columnCount, rows, norm, kind } = variables;
    if (this.variable.length < variables.count) {
      this.variable = new Int32Array(kind.length);
      this.coefficient = new Float64Array(kind.length);
    }
    this.count = this.side = this.magnitude = 0;
    this.hasEquations = false;
    let heaviest = 0;
    for (let entry = 0; entry < index.length; entry++) {
      heaviest = Math.max(heaviest, Math.abs(value[entry]) * norm[columnCount + index[entry]]);
    }
    let usable = true;
    let work = 0;
    for (let entry = 0; entry < index.length; entry++) {
      const activity = columnCount + index[entry];
      if (Math.abs(value[entry]) * norm[activity] <= SMALLEST_MULTIPLIER_SHARE * heaviest) continue;
      sum.add(rows[index[entry]], value[entry]);
      work += rows[index[entry]].index.length + 4;
      if (kind[activity] === Kind.Fixed) this.hasEquations = true;
      if (!this.addTerm(activity, -value[entry], Math.abs(value[entry]))) usable = false;
    }
    sum.gather();
    for (let entry = 0; entry < sum.count && usable; entry++) {
      usable = this.addTerm(sum.index[entry], sum.value[entry], sum.size[entry]);
    }
    this.meter.add(work + 3 * sum.count);
    return usable;
  }

  private addTerm(variable: number, given: number, size: number): boolean {
    const { variables } = this;
    const kind = variables.kind[variable];
    let coefficient = given;
    this.magnitude += size * (Math.abs(variables.value[variable]) + Math.abs(variables.bound[variable]));
    if (kind === Kind.Integer || kind === Kind.FreeInteger) {
      const whole = Math.floor(given + 0.5);
      if (Math.abs(given - whole) <= NOISE_SHARE * size) coefficient = whole;
      else if (kind === Kind.FreeInteger) return false;
    }
    if (coefficient === 0) return true;
    this.side -= coefficient * variables.bound[variable];
    if (kind === Kind.Fixed) return true;
    this.variable[this.count] = variable;
    this.coefficient[this.count++] = coefficient * variables.direction[variable];
    return kind !== Kind.FreeContinuous;
  }
}
