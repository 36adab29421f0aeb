/**
 * Bound substitution (Marchand and Wolsey, 2001) turns a sum of rows into Σ coefficient·term ≤ side, in which each
 * term is the distance of a column, or of a row's activity, from one of its bounds. So no term is negative. A
 * continuous column measured from a variable bound leaves part of its coefficient on that bound's switch.
 */
import type { CutCollector } from "../collector.ts";
import type { CutSetting } from "../family.ts";
import { RowSum } from "../tableau/row-sum.ts";
import { CutDraft } from "./cut-draft.ts";
import type { RowPath } from "./row-path.ts";
import { NONE, type BoundLine } from "./variable-bounds.ts";

/** Distances that differ by less than this are equal. */
const TIE_TOLERANCE = 1e-6;
const SMALLEST_FRACTION = 1e-4;

/** direction·(variable − origin − slope·switch) */
export class Term {
  /** A column, or the complement (~) of a row of the LP. */
  variable = 0;
  direction = 1;
  origin = Infinity;
  /** The variable bound that it is measured from, if any. */
  line: BoundLine | undefined = undefined;
  coefficient = Infinity;
  /** At the point. */
  value = Infinity;
  /** Its largest value. */
  range = Infinity;
}

/** A list that reuses its terms. */
export class Terms {
  readonly items: Term[] = [];
  count = 0;

  next(): Term {
    if (this.count === this.items.length) this.items.push(new Term());
    return this.items[this.count++];
  }
}

/**
 * "nearest" measures each variable from its nearest bound. "dropping" measures each continuous one from the bound
 * that gives it a positive coefficient, so that the integer terms alone stay within the side.
 */
export type Substitution = "nearest" | "dropping";

export class MixedKnapsack {
  readonly integers = new Terms();
  /** Only those with a negative coefficient: the others are dropped. */
  readonly continuous = new Terms();
  side = 0;
  /** The sizes of all that went into the side, as a measure of its rounding error. */
  sideSize = 0;
  /** Whether some variable lay as near to one bound as to the other, so that the sum's sign decided. */
  hasTies = false;
  private readonly setting: CutSetting;
  private readonly path: RowPath;
  private readonly integerSum: RowSum;
  private readonly draft: CutDraft;
  private isDropping = false;

  constructor(setting: CutSetting, path: RowPath) {
    this.setting = setting;
    this.path = path;
    this.integerSum = new RowSum(setting.problem.columnCount);
    this.draft = new CutDraft(setting);
  }

  /** Reads the path's sum times a sign. Returns false if a bound is missing or no integer column is fractional. */
  load(sign: number, substitution: Substitution): boolean {
    const { problem, meter } = this.setting;
    const { integerSum, path } = this;
    const { index, value, count } = path.sum;
    this.integers.count = this.continuous.count = this.side = this.sideSize = 0;
    this.hasTies = false;
    this.isDropping = substitution === "dropping";
    for (let entry = 0; entry < count; entry++) {
      if (problem.integer[index[entry]]) integerSum.addEntry(index[entry], sign * value[entry]);
      else if (value[entry] !== 0) this.addContinuous(index[entry], sign * value[entry]);
    }
    integerSum.gather();
    meter.add(20 + 6 * count);
    if (!this.hasFractionalColumn()) return false;
    for (let entry = 0; entry < integerSum.count; entry++)
      this.addInteger(integerSum.index[entry], integerSum.value[entry]);
    for (let item = 0; item < path.rows.length; item++) this.addActivity(path.rows[item], -sign * path.weights[item]);
    meter.add(6 * integerSum.count);
    return this.sideSize < Infinity;
  }

  /** Measures a bounded integer term from its other bound. */
  complement(term: Term): void {
    this.side -= term.coefficient * term.range;
    term.origin += term.direction * term.range;
    term.direction = -term.direction;
    term.coefficient = -term.coefficient;
    term.value = term.range - term.value;
  }

  /** Adds a multiple of a term to the cut, in the model's columns. */
  addToCut({ variable, direction, origin, line }: Term, coefficient: number): void {
    const factor = direction * coefficient;
    if (factor === 0) return;
    if (variable < 0) this.draft.addRow(this.path.round.rows[~variable], factor, origin);
    else this.draft.addShifted(variable, factor, origin);
    if (line) this.draft.add(line.switchColumn, -factor * line.slope);
  }

  /** Offers the cut that the terms added so far are at most `side`. */
  offerCut(side: number, found: CutCollector): boolean {
    this.draft.side += side;
    return this.draft.offer(found);
  }

  private hasFractionalColumn(): boolean {
    const { index, count } = this.integerSum;
    const { point } = this.path.round;
    for (let entry = 0; entry < count; entry++) {
      if (Math.abs(point[index[entry]] - Math.round(point[index[entry]])) > SMALLEST_FRACTION) return true;
    }
    return false;
  }

  private addInteger(column: number, coefficient: number): void {
    if (coefficient === 0) return;
    const lower = this.setting.domain.globalLower[column];
    const upper = this.setting.domain.globalUpper[column];
    const value = this.path.round.point[column];
    if (lower === upper) this.shift(coefficient, lower);
    else if (value - lower <= upper - value)
      this.keep(this.integers, column, coefficient, 1, lower, value - lower, upper - lower);
    else this.keep(this.integers, column, coefficient, -1, upper, upper - value, upper - lower);
  }

  private addActivity(row: number, coefficient: number): void {
    const { lower, upper, integral } = this.path.round.rows[row];
    if (lower === upper) return this.shift(coefficient, lower);
    const value = this.path.round.activities[row];
    const direction = this.directionFor(coefficient, value - lower, upper - value);
    const origin = direction > 0 ? lower : upper;
    const isInteger = integral && !this.isDropping;
    if (direction * coefficient > 0 && !isInteger) return this.shift(coefficient, origin);
    const terms = isInteger ? this.integers : this.continuous;
    this.keep(terms, ~row, coefficient, direction, origin, direction * (value - origin), Infinity);
  }

  private addContinuous(column: number, coefficient: number): void {
    const lower = this.setting.domain.globalLower[column];
    const upper = this.setting.domain.globalUpper[column];
    if (lower === upper) return this.shift(coefficient, lower);
    const value = this.path.round.point[column];
    const below = this.lineFor(2 * column, value - lower);
    const above = this.lineFor(2 * column + 1, upper - value);
    const toLower = below ? below.distance : value - lower;
    const toUpper = above ? above.distance : upper - value;
    const direction = this.directionFor(coefficient, toLower, toUpper);
    const line = direction > 0 ? below : above;
    const origin = line ? line.constant : direction > 0 ? lower : upper;
    if (line) this.integerSum.addEntry(line.switchColumn, coefficient * line.slope);
    if (direction * coefficient > 0) return this.shift(coefficient, origin);
    this.keep(
      this.continuous,
      column,
      coefficient,
      direction,
      origin,
      direction > 0 ? toLower : toUpper,
      Infinity,
    ).line = line;
  }

  /** A variable bound that is as near as the simple one. A row in the sum cannot serve: it would cancel itself. */
  private lineFor(code: number, simpleDistance: number): BoundLine | undefined {
    const line = this.path.nearest.at(code);
    if (line.switchColumn === NONE || line.distance > simpleDistance + TIE_TOLERANCE) return undefined;
    return this.path.rows.includes(line.row) ? undefined : line;
  }

  /** 1 to measure a variable from below, −1 from above. */
  private directionFor(coefficient: number, toLower: number, toUpper: number): number {
    const isTied = Math.abs(toLower - toUpper) < TIE_TOLERANCE;
    if (isTied) this.hasTies = true;
    if (isTied || this.isDropping) return coefficient > 0 ? 1 : -1;
    return toLower < toUpper ? 1 : -1;
  }

  private shift(coefficient: number, origin: number): void {
    this.side -= coefficient * origin;
    this.sideSize += Math.abs(coefficient * origin);
  }

  private keep(
    terms: Terms,
    variable: number,
    coefficient: number,
    direction: number,
    origin: number,
    value: number,
    range: number,
  ): Term {
    const term = terms.next();
    term.variable = variable;
    term.direction = direction;
    term.origin = origin;
    term.line = undefined;
    term.coefficient = direction * coefficient;
    term.value = value;
    term.range = range;
    this.shift(coefficient, origin);
    return term;
  }
}
