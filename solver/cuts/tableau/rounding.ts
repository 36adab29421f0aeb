/**
 * Turns a base row Σ a·t = b into the cut Σ g(a)·t ≥ 1, with g the two-step MIR function (Dash and Günlük, 2006).
 *
 * With f the fractional part of b, a step α gives τ = ⌈f/α⌉ and ρ = f − α·(τ − 1), and is allowed if τ·α ≤ 1. An
 * integer term whose coefficient has the fractional part p = k·α + r, with 0 ≤ r < α, gets
 *
 *     g = (min(ρ·τ, k·ρ + min(ρ, r)) − ρ·τ·p) / (ρ·τ·(1 − f)),
 *
 * and a continuous term gets the slope of g on its side of zero. The step α = 1 gives Gomory's mixed-integer cut.
 */
import type { SparseVector } from "../../model/sparse-matrix.ts";
import type { WorkMeter } from "../../model/task.ts";
import type { CutCollector } from "../collector.ts";
import type { CutSetting } from "../family.ts";
import { BaseRow } from "./base-row.ts";
import { NOISE_SHARE, RowSum } from "./row-sum.ts";
import { Variables } from "./variables.ts";

/** The step of the Gomory mixed-integer cut. */
export const ONE_STEP = 1;
/** The side's fractional part keeps this far from 0 and 1, and ρ this far from 0: the slopes are their inverses. */
export const SMALLEST_FRACTION = 0.005;
/** The share of the terms' size that rounding is taken to have cost the base row. */
const ERROR_SHARE = 4e-15;
/** A cut whose right-hand side of 1 is less certain than this is not made. */
const LARGEST_ERROR = 1e-4;
/** Entries seldom cancel, so a cut with this many times the allowed entries is not worth writing out. */
const HOPELESS_LENGTH_FACTOR = 2;

/** What the collector's passes over a cut, and its copy, cost. */
const WORK_PER_CUT = 200;
const WORK_PER_CUT_ENTRY = 10;

/** What receives cuts. */
export type CutSink = Pick<CutCollector, "add">;

export class Rounding {
  readonly variables: Variables;
  readonly base: BaseRow;
  private readonly meter: WorkMeter;
  private readonly cut: RowSum;
  private rounded = new Float64Array(0);
  private scale = 1;
  private step = ONE_STEP;
  private remainder = 0;
  /** 1 / (ρ·τ·(1 − f)), and the sizes of g's slopes to the right and to the left of zero. */
  private unit = 0;
  private rightSlope = 0;
  private leftSlope = 0;

  constructor(setting: CutSetting) {
    this.meter = setting.meter;
    this.variables = new Variables(setting);
    this.base = new BaseRow(this.variables, setting.meter);
    this.cut = new RowSum(setting.problem.columnCount);
  }

  /** Offers the Gomory mixed-integer cut of the rows summed with these multipliers. */
  offerGomory(multipliers: SparseVector, found: CutSink, longest: number): boolean {
    return this.base.load(multipliers) && this.choose(1, ONE_STEP) && this.offer(found, longest);
  }

  /** Sets g up for the base row times a whole number. Returns false if that gives no safe cut. */
  choose(scale: number, step: number): boolean {
    const side = scale * this.base.side;
    const fraction = side - Math.floor(side);
    const steps = Math.ceil(fraction / step);
    const remainder = fraction - step * (steps - 1);
    if (!(fraction >= SMALLEST_FRACTION && fraction <= 1 - SMALLEST_FRACTION)) return false;
    if (remainder < SMALLEST_FRACTION || steps * step > 1) return false;
    this.scale = scale;
    this.step = step;
    this.remainder = remainder;
    this.leftSlope = 1 / (1 - fraction);
    this.unit = this.leftSlope / (remainder * steps);
    this.rightSlope = this.unit - this.leftSlope;
    return this.error() <= LARGEST_ERROR;
  }

  /** The chosen cut's distance from the point, estimated as if the rows were at right angles to each other. */
  depth(): number {
    const { base, variables } = this;
    const { variable, coefficient, count } = base;
    let violation = 1;
    let squares = 0;
    let entry = 0;
    for (; entry < count && violation > 0; entry++) {
      const rounded = this.round(variable[entry], coefficient[entry]);
      const length = rounded * variables.norm[variable[entry]];
      violation -= rounded * variables.distance(variable[entry]);
      squares += length * length;
    }
    this.meter.add(2 * entry);
    return violation > 0 ? violation / Math.sqrt(squares) : 0;
  }

  /** Whether the chosen cut is sure to have too many entries. */
  isHopeless(longest: number): boolean {
    if (this.base.count <= longest) return false;
    this.meter.add(3 * this.base.count);
    return Number.isNaN(this.roundAll(longest));
  }

  /** Writes the chosen cut in the columns and offers it. */
  offer(found: CutSink, longest: number): boolean {
    const { base, cut } = this;
    const { columnCount, rows, direction, bound } = this.variables;
    const { variable, coefficient, count } = base;
    const tilt = this.roundAll(longest);
    this.meter.add(3 * count);
    if (Number.isNaN(tilt)) return false;
    const { rounded } = this;
    let upper = this.error() - 1 - tilt * base.side;
    let size = 0;
    let work = 0;
    for (let entry = 0; entry < count; entry++) {
      const tilted = rounded[entry] + tilt * coefficient[entry];
      if (Math.abs(tilted) <= NOISE_SHARE * rounded[entry]) continue;
      const at = variable[entry];
      const factor = -tilted * direction[at];
      upper += factor * bound[at];
      size += Math.abs(factor * bound[at]);
      if (at < columnCount) cut.addEntry(at, factor);
      else {
        cut.add(rows[at - columnCount], factor);
        work += rows[at - columnCount].index.length;
      }
    }
    cut.gather();
    this.meter.add(work + WORK_PER_CUT + WORK_PER_CUT_ENTRY * cut.count);
    return found.add(cut.index, cut.value, cut.count, upper + ERROR_SHARE * size, longest);
  }

  private error(): number {
    return ERROR_SHARE * Math.abs(this.scale) * this.base.magnitude * this.unit;
  }

  private round(variable: number, given: number): number {
    const coefficient = this.scale * given;
    if (!this.variables.isInteger(variable)) {
      return coefficient > 0 ? coefficient * this.rightSlope : -coefficient * this.leftSlope;
    }
    const { step, remainder, leftSlope } = this;
    const below = Math.floor(coefficient);
    const fraction = coefficient - below;
    const steps = fraction < step ? 0 : Math.floor(fraction / step);
    const rising =
      (steps * remainder + Math.min(remainder, fraction - steps * step)) * this.unit - fraction * leftSlope;
    return Math.min(rising, (below + 1 - coefficient) * leftSlope);
  }

  /**
   * Rounds every term, and returns the multiple of the base row whose addition leaves the fewest: none, or the one
   * that cancels the terms on either slope of g at zero. NaN says that the cut is too long whichever is added.
   */
  private roundAll(longest: number): number {
    const { variable, coefficient, count, hasEquations } = this.base;
    const { columnCount, rows } = this.variables;
    if (this.rounded.length < count) this.rounded = new Float64Array(variable.length);
    const rightTilt = -this.scale * this.rightSlope;
    const leftTilt = this.scale * this.leftSlope;
    let plain = 0;
    let right = 0;
    let left = 0;
    let columns = 0;
    let cancelling = 0;
    for (let entry = 0; entry < count; entry++) {
      const rounded = (this.rounded[entry] = this.round(variable[entry], coefficient[entry]));
      const length = variable[entry] < columnCount ? 1 : rows[variable[entry] - columnCount].index.length;
      const noise = NOISE_SHARE * rounded;
      if (rounded !== 0) plain += length;
      if (Math.abs(rounded + rightTilt * coefficient[entry]) > noise) right += length;
      if (Math.abs(rounded + leftTilt * coefficient[entry]) > noise) left += length;
      if (variable[entry] < columnCount) columns++;
      else cancelling += length;
    }
    const fewest = Math.min(plain, right, left);
    if (columns > longest && fewest - cancelling > HOPELESS_LENGTH_FACTOR * longest) return NaN;
    if (!hasEquations || fewest === plain) return 0;
    return fewest === right ? rightTilt : leftTilt;
  }
}
