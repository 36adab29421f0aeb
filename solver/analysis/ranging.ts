/**
 * Sensitivity ranging (Chvátal, Linear Programming, chapter 10): how far one cost, bound or right-hand side can move
 * while the optimal basis stays optimal. A cost is limited by a ratio test on its tableau row, and a bound by one on
 * its tableau column. Variable j < columnCount is a column, and variable columnCount + i is row i.
 */
import { Simplex } from "../lp/simplex.ts";
import { type Basis, BasisStatus } from "../model/basis.ts";
import type { LinearProgram, Model } from "../model/model.ts";
import type { Task, WorkMeter } from "../model/task.ts";

/** Smaller tableau entries are rounding errors. */
const SMALLEST_ENTRY = 1e-9;
/** A set member or semi-continuous column below this counts as zero. */
const ZERO_VALUE = 1e-9;

export interface Allowance {
  /** Not negative. Infinity where nothing limits the move. */
  readonly amount: number;
  /** The variable that would enter or leave the basis there. */
  readonly limitedBy?: number;
}

interface Allowances {
  readonly increase: Allowance;
  readonly decrease: Allowance;
}

export interface Range extends Allowances {
  /** The cost, bound or right-hand side that moves. */
  readonly present: number;
  /** What a unit more of it adds to the objective, within the range. */
  readonly rate: number;
}

/** "bounds" and "rightHandSides" move the side that holds, or else the nearer one; both sides where they are equal. */
export type RangeSubject = "costs" | "bounds" | "rightHandSides";

export interface RangeAnchor {
  /** A solution whose discrete choices are kept. Without it, integrality and the other conditions are dropped. */
  readonly fixedAt?: Float64Array;
  /** An optimal basis, if one is known. A degenerate LP has several, with different ranges. */
  readonly basis?: Basis;
}

const UNLIMITED: Allowance = { amount: Infinity };

/** The minimisation that is left of a model once its discrete choices are made or dropped. */
function programOf(model: Model, fixedAt: Float64Array | undefined): LinearProgram {
  const [columnLower, columnUpper] = [model.columnLower.slice(), model.columnUpper.slice()];
  const [rowLower, rowUpper] = [model.rowLower.slice(), model.rowUpper.slice()];
  const members = new Set(model.sets.flatMap((set) => [...set.columns]));
  for (let column = 0; column < model.columnCount; column++) {
    const mayBeZero = model.semiContinuous[column] === 1;
    if (!fixedAt) {
      if (mayBeZero) columnLower[column] = Math.min(columnLower[column], 0);
      if (mayBeZero) columnUpper[column] = Math.max(columnUpper[column], 0);
    } else if (
      model.integer[column] ||
      ((mayBeZero || members.has(column)) && Math.abs(fixedAt[column]) < ZERO_VALUE)
    ) {
      columnLower[column] = columnUpper[column] = Math.round(fixedAt[column]);
    }
  }
  for (const { row, column, activeValue } of model.indicators) {
    if (!fixedAt || Math.round(fixedAt[column]) !== activeValue) [rowLower[row], rowUpper[row]] = [-Infinity, Infinity];
  }
  const cost = model.sense === "maximize" ? model.cost.map((value) => 0 - value) : model.cost;
  return { ...model, cost, offset: 0, columnLower, columnUpper, rowLower, rowUpper };
}

function tighter(allowance: Allowance, amount: number, limitedBy: number): Allowance {
  return amount < allowance.amount ? { amount: Math.max(amount, 0), limitedBy } : allowance;
}

/** An optimal basis, with rows and columns treated alike. */
class OptimalBasis {
  private readonly simplex: Simplex;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  private readonly basicVariables: Int32Array;
  private readonly positions: Map<number, number>;

  constructor(simplex: Simplex, program: LinearProgram) {
    const joined = (byColumn: Float64Array, byRow: Float64Array): Float64Array =>
      Float64Array.from([...byColumn, ...byRow]);
    this.simplex = simplex;
    this.basicVariables = simplex.tableau.basicVariables();
    this.positions = new Map([...this.basicVariables].map((variable, position) => [variable, position]));
    const solution = simplex.solution();
    this.lower = joined(program.columnLower, program.rowLower);
    this.upper = joined(program.columnUpper, program.rowUpper);
    this.values = joined(solution.values, solution.activities);
    this.reducedCosts = joined(solution.reducedCosts, solution.duals);
  }

  /** Raising the cost by δ lowers the reduced cost of each nonbasic variable by δ times its entry in the row. */
  costRange(column: number): Allowances {
    const position = this.positions.get(column);
    const row = position === undefined ? { index: [column], value: [-1] } : this.simplex.tableau.row(position);
    let [increase, decrease] = [UNLIMITED, UNLIMITED];
    for (let entry = 0; entry < row.index.length; entry++) {
      const [variable, rate] = [row.index[entry], row.value[entry]];
      if (Math.abs(rate) < SMALLEST_ENTRY || this.lower[variable] === this.upper[variable]) continue;
      const status = this.simplex.status(variable);
      const side = status === BasisStatus.AtUpper ? -1 : 1;
      const room = status === BasisStatus.Free ? 0 : (side * this.reducedCosts[variable]) / Math.abs(rate);
      if (side * rate > 0 || status === BasisStatus.Free) increase = tighter(increase, room, variable);
      if (side * rate < 0 || status === BasisStatus.Free) decrease = tighter(decrease, room, variable);
    }
    return { increase, decrease };
  }

  nearerBound(variable: number): number {
    const [lower, upper, value] = [this.lower[variable], this.upper[variable], this.values[variable]];
    return value - lower < upper - value ? lower : upper;
  }

  /** A nonbasic variable moves with its bound, and the basic ones follow until one of them meets a bound. */
  boundRange(variable: number): Allowances {
    const [lower, upper, value] = [this.lower[variable], this.upper[variable], this.values[variable]];
    const status = this.simplex.status(variable);
    let [increase, decrease] = [UNLIMITED, UNLIMITED];
    if (status === BasisStatus.Basic || status === BasisStatus.Free) {
      const isLowerNearer = value - lower < upper - value;
      if (isLowerNearer || lower === upper) increase = tighter(increase, value - lower, variable);
      if (!isLowerNearer || lower === upper) decrease = tighter(decrease, upper - value, variable);
      return { increase, decrease };
    }
    if (lower < upper && status === BasisStatus.AtLower) increase = tighter(increase, upper - lower, variable);
    if (lower < upper && status === BasisStatus.AtUpper) decrease = tighter(decrease, upper - lower, variable);
    const column = this.simplex.tableau.column(variable);
    for (let entry = 0; entry < column.index.length; entry++) {
      const [basic, fall] = [this.basicVariables[column.index[entry]], column.value[entry]];
      if (Math.abs(fall) < SMALLEST_ENTRY) continue;
      const roomBelow = (this.values[basic] - this.lower[basic]) / Math.abs(fall);
      const roomAbove = (this.upper[basic] - this.values[basic]) / Math.abs(fall);
      increase = tighter(increase, fall > 0 ? roomBelow : roomAbove, basic);
      decrease = tighter(decrease, fall > 0 ? roomAbove : roomBelow, basic);
    }
    return { increase, decrease };
  }
}

/** A range for each column or row, in the model's own sense. Undefined if the LP has no optimum. */
export function* analyzeRanges(
  model: Model,
  subject: RangeSubject,
  anchor: RangeAnchor,
  meter: WorkMeter,
): Task<Range[] | undefined> {
  const program = programOf(model, anchor.fixedAt);
  const simplex = new Simplex(program, meter);
  try {
    if (anchor.basis) simplex.loadBasis(anchor.basis);
    if ((yield* simplex.solve()) !== "optimal") return undefined;
    const basis = new OptimalBasis(simplex, program);
    const [first, count] = subject === "rightHandSides" ? [model.columnCount, model.rowCount] : [0, model.columnCount];
    const sign = model.sense === "maximize" ? -1 : 1;
    const rangeOf = (variable: number): Range => {
      if (subject !== "costs") {
        const rate = sign * basis.reducedCosts[variable] + 0;
        return { ...basis.boundRange(variable), present: basis.nearerBound(variable), rate };
      }
      const { increase, decrease } = basis.costRange(variable);
      const allowances = sign < 0 ? { increase: decrease, decrease: increase } : { increase, decrease };
      return { ...allowances, present: model.cost[variable], rate: basis.values[variable] };
    };
    const ranges: Range[] = [];
    for (let variable = first; variable < first + count; variable++) {
      ranges.push(rangeOf(variable));
      if (meter.spend(model.rowCount)) yield;
    }
    return ranges;
  } finally {
    simplex.dispose();
  }
}
