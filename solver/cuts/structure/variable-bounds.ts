/**
 * Variable bounds: limits on a column that depend on one integer column, its switch, such as flow ≤ capacity·open.
 * They come from the rows that hold just these two, and from probing. The families of one search share one table.
 */
import type { CutSetting } from "../family.ts";
import type { Domain } from "../../propagation/domain.ts";

/** Every lookup goes through all the variable bounds on one side of a column, so probing may add only so many. */
const MOST_LEARNED_PER_SIDE = 24;
const MOST_LEARNED = 100_000;
/** Substituting a steeper bound would cost a row too many digits. */
const LARGEST_SLOPE = 1e9;
/** Among bounds that are equally near, one with a fractional switch is preferred, and then the first. */
const FRACTIONAL_PREFERENCE = 1e-6;
const TIE_TOLERANCE = 1e-9;
const NO_BOUNDS: readonly VariableBound[] = [];

/** Stands for a switch, or for a row, where there is none. */
export const NONE = -1;

/** The line through the bound's values at the switch's values 0 and 1. For a binary switch one may be infinite. */
export interface VariableBound {
  /** The trail's code for the bound: twice the column, plus 1 for an upper bound. */
  readonly code: number;
  readonly switchColumn: number;
  /** The row that states it, or NONE. */
  readonly row: number;
  atZero: number;
  atOne: number;
}

/** A bound of the form constant + slope·switch. */
export class BoundLine {
  switchColumn = NONE;
  row = NONE;
  constant = Infinity;
  slope = 0;
  /** How far inside it the point lies. */
  distance = Infinity;
}

export function isBinary({ problem, globalLower, globalUpper }: Domain, column: number): boolean {
  return problem.integer[column] === 1 && globalLower[column] === 0 && globalUpper[column] === 1;
}

const tables = new WeakMap<CutSetting, VariableBounds>();

export function variableBoundsOf(setting: CutSetting): VariableBounds {
  let table = tables.get(setting);
  if (!table) tables.set(setting, (table = new VariableBounds(setting)));
  return table;
}

export class VariableBounds {
  /** Those that probing has found, which the LP does not know. */
  readonly learned: VariableBound[] = [];
  /** By row: whether it says no more than a bound with a binary switch. */
  readonly isSwitchRow: Uint8Array;
  private readonly byCode = new Map<number, VariableBound[]>();
  private readonly setting: CutSetting;
  private readonly candidate = new BoundLine();

  constructor(setting: CutSetting) {
    this.setting = setting;
    const { rowCount, integer } = setting.problem;
    this.isSwitchRow = new Uint8Array(rowCount);
    if (integer.includes(0)) for (let row = 0; row < rowCount; row++) this.readRow(row);
    setting.meter.add(8 * rowCount);
  }

  hasAny(column: number): boolean {
    return this.byCode.has(2 * column) || this.byCode.has(2 * column + 1);
  }

  /** Records that a bound holds while a binary has the given value. Returns false if there is no room for it. */
  learn(code: number, switchColumn: number, switchValue: number, limit: number): boolean {
    const known = this.byCode.get(code) ?? NO_BOUNDS;
    this.setting.meter.add(10 + known.length);
    let bound = known.find((each) => each.switchColumn === switchColumn && each.row === NONE);
    if (!bound) {
      if (known.length >= MOST_LEARNED_PER_SIDE || this.learned.length >= MOST_LEARNED) return false;
      const open = code & 1 ? Infinity : -Infinity;
      this.learned.push((bound = this.add({ code, switchColumn, row: NONE, atZero: open, atOne: open })));
    }
    const tighter = code & 1 ? Math.min : Math.max;
    if (switchValue === 0) bound.atZero = tighter(bound.atZero, limit);
    else bound.atOne = tighter(bound.atOne, limit);
    return true;
  }

  /** Puts a bound into `line`, tightened by the column's global bound. Returns false if it is of no use. */
  describe(bound: VariableBound, point: Float64Array, line: BoundLine): boolean {
    const { domain } = this.setting;
    const { code, switchColumn } = bound;
    const column = code >> 1;
    let { atZero, atOne } = bound;
    if (isBinary(domain, switchColumn)) {
      atZero = code & 1 ? Math.min(atZero, domain.globalUpper[column]) : Math.max(atZero, domain.globalLower[column]);
      atOne = code & 1 ? Math.min(atOne, domain.globalUpper[column]) : Math.max(atOne, domain.globalLower[column]);
    } else if (domain.globalLower[switchColumn] === domain.globalUpper[switchColumn]) return false;
    const slope = atOne - atZero;
    if (slope === 0 || !(Math.abs(slope) < LARGEST_SLOPE)) return false;
    line.switchColumn = switchColumn;
    line.row = bound.row;
    line.constant = atZero;
    line.slope = slope;
    line.distance = (code & 1 ? 1 : -1) * (atZero + slope * point[switchColumn] - point[column]);
    return true;
  }

  /** Puts the variable bound that is nearest to the point into `line`. Without one, its distance is infinite. */
  nearest(code: number, point: Float64Array, line: BoundLine): void {
    const { candidate } = this;
    const bounds = this.byCode.get(code) ?? NO_BOUNDS;
    line.switchColumn = line.row = NONE;
    line.distance = Infinity;
    let bestScore = Infinity;
    for (let item = 0; item < bounds.length; item++) {
      if (!this.describe(bounds[item], point, candidate)) continue;
      const switchValue = point[candidate.switchColumn];
      const score = candidate.distance - FRACTIONAL_PREFERENCE * Math.abs(switchValue - Math.round(switchValue));
      if (score >= bestScore) continue;
      bestScore = score - TIE_TOLERANCE;
      this.describe(bounds[item], point, line);
    }
    this.setting.meter.add(6 + 8 * bounds.length);
  }

  private add(bound: VariableBound): VariableBound {
    const known = this.byCode.get(bound.code);
    if (known) known.push(bound);
    else this.byCode.set(bound.code, [bound]);
    return bound;
  }

  private readRow(row: number): void {
    const { domain, problem } = this.setting;
    const { start, index, value } = domain.rows;
    let flowEntry = NONE;
    let switchEntry = NONE;
    let fixedPart = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      const column = index[entry];
      if (domain.globalLower[column] === domain.globalUpper[column])
        fixedPart += value[entry] * domain.globalLower[column];
      else if (problem.integer[column] && switchEntry === NONE) switchEntry = entry;
      else if (!problem.integer[column] && flowEntry === NONE) flowEntry = entry;
      else return;
    }
    if (flowEntry === NONE || switchEntry === NONE) return;
    const switchColumn = index[switchEntry];
    this.isSwitchRow[row] = Number(isBinary(domain, switchColumn));
    for (let isUpperSide = 0; isUpperSide < 2; isUpperSide++) {
      const side = (isUpperSide ? problem.rowUpper[row] : problem.rowLower[row]) - fixedPart;
      if (!Number.isFinite(side)) continue;
      const code = 2 * index[flowEntry] + (value[flowEntry] > 0 ? isUpperSide : 1 - isUpperSide);
      const atOne = (side - value[switchEntry]) / value[flowEntry];
      this.add({ code, switchColumn, row, atZero: side / value[flowEntry], atOne });
    }
  }
}

/** The nearest variable bounds at one point, each looked up when it is first wanted. */
export class NearestBounds {
  private readonly table: VariableBounds;
  private readonly lines: (BoundLine | undefined)[];
  private readonly stamps: Int32Array;
  private stamp = 0;
  private point: Float64Array = new Float64Array(0);

  constructor(setting: CutSetting) {
    const { columnCount, integer } = setting.problem;
    const codes = integer.includes(0) ? 2 * columnCount : 0;
    this.table = variableBoundsOf(setting);
    this.lines = new Array<BoundLine | undefined>(codes).fill(undefined);
    this.stamps = new Int32Array(codes);
  }

  moveTo(point: Float64Array): void {
    this.point = point;
    this.stamp++;
  }

  /** For a continuous column, by the trail's code. */
  at(code: number): BoundLine {
    const line = (this.lines[code] ??= new BoundLine());
    if (this.stamps[code] !== this.stamp) this.table.nearest(code, this.point, line);
    this.stamps[code] = this.stamp;
    return line;
  }
}
