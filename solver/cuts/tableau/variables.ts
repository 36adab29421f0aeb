/**
 * The columns and the rows' activities as one list of variables, numbered as in the tableau. Each is measured from
 * the global bound that is nearest to a point: v = bound + direction·t, with t ≥ 0.
 */
import type { SparseVector } from "../../model/sparse-matrix.ts";
import type { CutSetting, LpRow } from "../family.ts";

/** A fixed variable is a constant. A free one has no bound to be measured from. */
export const Kind = { Continuous: 0, Integer: 1, Fixed: 2, FreeContinuous: 3, FreeInteger: 4 } as const;

/** Shifting by a bound beyond this size would drown a row's fractional parts. */
const LARGEST_BOUND = 1e10;
/** The arrays leave room for this many more cuts than there are, so that they seldom grow. */
const SPARE_ROWS = 256;

/** Rows, and a point with its activities. */
export interface Vertex {
  readonly rows: readonly LpRow[];
  readonly point: Float64Array;
  readonly activities: Float64Array;
}

function normOf({ value }: SparseVector): number {
  let squares = 0;
  for (let entry = 0; entry < value.length; entry++) squares += value[entry] * value[entry];
  return Math.sqrt(squares) || 1;
}

export class Variables {
  readonly columnCount: number;
  count = 0;
  rows: readonly LpRow[] = [];
  kind = new Uint8Array(0);
  direction = new Int8Array(0);
  bound = new Float64Array(0);
  value = new Float64Array(0);
  /** 1 for a column and the row's norm for an activity: what a unit coefficient adds to a cut's norm. */
  norm = new Float64Array(0);
  private readonly setting: CutSetting;

  constructor(setting: CutSetting) {
    this.setting = setting;
    this.columnCount = setting.problem.columnCount;
  }

  load({ rows, point, activities }: Vertex): void {
    const { columnCount } = this;
    const { problem, domain, meter } = this.setting;
    const { globalLower, globalUpper } = domain;
    this.rows = rows;
    this.count = columnCount + rows.length;
    const firstUnmeasured = this.count > this.kind.length ? 0 : problem.rowCount;
    if (this.count > this.kind.length) this.allocate(this.count + SPARE_ROWS);
    for (let column = 0; column < columnCount; column++) {
      this.place(column, point[column], globalLower[column], globalUpper[column], problem.integer[column] === 1);
    }
    let work = 2 * this.count;
    for (let row = 0; row < rows.length; row++) {
      const { lower, upper, integral, index } = rows[row];
      this.place(columnCount + row, activities[row], lower, upper, integral);
      if (row < firstUnmeasured) continue;
      this.norm[columnCount + row] = normOf(rows[row]);
      work += index.length;
    }
    meter.add(work);
  }

  isInteger(variable: number): boolean {
    return this.kind[variable] === Kind.Integer || this.kind[variable] === Kind.FreeInteger;
  }

  isIntegerColumn(variable: number): boolean {
    return variable < this.columnCount && this.isInteger(variable);
  }

  isFree(variable: number): boolean {
    return this.kind[variable] >= Kind.FreeContinuous;
  }

  /** The t of the point. */
  distance(variable: number): number {
    return Math.abs(this.value[variable] - this.bound[variable]);
  }

  private allocate(size: number): void {
    this.kind = new Uint8Array(size);
    this.direction = new Int8Array(size);
    this.bound = new Float64Array(size);
    this.value = new Float64Array(size);
    this.norm = new Float64Array(size).fill(1);
  }

  private place(variable: number, value: number, lower: number, upper: number, integer: boolean): void {
    const fromLower = value - lower <= upper - value;
    const bound = fromLower ? lower : upper;
    const free = !(Math.abs(bound) <= LARGEST_BOUND);
    this.value[variable] = value;
    this.direction[variable] = fromLower || free ? 1 : -1;
    this.bound[variable] = free ? 0 : bound;
    if (free) this.kind[variable] = integer ? Kind.FreeInteger : Kind.FreeContinuous;
    else if (lower === upper) this.kind[variable] = Kind.Fixed;
    else this.kind[variable] = integer && bound === Math.floor(bound) ? Kind.Integer : Kind.Continuous;
  }
}
