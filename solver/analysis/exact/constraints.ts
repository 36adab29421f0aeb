/** A small model's LP relaxation as a list of exact inequalities, and how to write one down. */
import type { BoundChange } from "../../model/details.ts";
import type { Model } from "../../model/model.ts";
import { inLowestWholeTerms, Rational } from "./rational.ts";

/** Σ coefficients·x ≤ upper, with a coefficient for every column. */
export interface Inequality<Value = Rational> {
  readonly coefficients: readonly Value[];
  readonly upper: Value;
}

/** The statement of the model that a constraint comes from. */
export interface Origin {
  readonly part: "rows" | "lowerBounds" | "upperBounds";
  readonly index: number;
}

export interface Constraint extends Inequality {
  readonly origin: Origin;
  /** As it was written. The coefficients of a "≥" are negated. */
  readonly relation: "≤" | "≥" | "=";
}

/** The solver's cuts are loosened a little for safety. This much, relatively, is taken for such noise. */
const CUT_NOISE = 1e-7;
const LARGEST_CUT_DENOMINATOR = 2000;
const SHOWN_DIGITS = 6;

/** The model without what an LP cannot state: indicator rows are freed, and a semi-continuous column may be zero. */
export function relaxed(model: Model): Model {
  const switched = new Set(model.indicators.map(({ row }) => row));
  return {
    ...model,
    rowLower: model.rowLower.map((bound, row) => (switched.has(row) ? -Infinity : bound)),
    rowUpper: model.rowUpper.map((bound, row) => (switched.has(row) ? Infinity : bound)),
    columnLower: model.columnLower.map((bound, column) => (model.semiContinuous[column] ? Math.min(bound, 0) : bound)),
    columnUpper: model.columnUpper.map((bound, column) => (model.semiContinuous[column] ? Math.max(bound, 0) : bound)),
    semiContinuous: new Uint8Array(model.columnCount),
    sets: [],
    indicators: [],
  };
}

export function hasConditions(model: Model): boolean {
  return model.semiContinuous.includes(1) || model.sets.length > 0 || model.indicators.length > 0;
}

export function withBounds(model: Model, changes: readonly BoundChange[]): Model {
  const [columnLower, columnUpper] = [model.columnLower.slice(), model.columnUpper.slice()];
  for (const { column, isUpper, value } of changes) {
    if (isUpper) columnUpper[column] = Math.min(columnUpper[column], value);
    else columnLower[column] = Math.max(columnLower[column], value);
  }
  return { ...model, columnLower, columnUpper };
}

export function denseRows({ rowCount, columnCount, matrix }: Model): number[][] {
  const rows = Array.from({ length: rowCount }, () => new Array<number>(columnCount).fill(0));
  for (let column = 0; column < columnCount; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      rows[matrix.index[entry]][column] = matrix.value[entry];
    }
  }
  return rows;
}

export function unitVector(length: number, position: number): Rational[] {
  return Array.from({ length }, (_, other) => (other === position ? Rational.ONE : Rational.ZERO));
}

export function reversed({ coefficients, upper }: Inequality): Inequality {
  return { coefficients: coefficients.map((value) => value.negated()), upper: upper.negated() };
}

/** The rows and then the bounds of a relaxed model. A range gives two constraints. */
export function constraintsOf(model: Model): Constraint[] {
  const constraints: Constraint[] = [];
  const add = (coefficients: Rational[], relation: Constraint["relation"], bound: number, origin: Origin): void => {
    if (!Number.isFinite(bound)) return;
    const written = { coefficients, upper: Rational.from(bound) };
    constraints.push({ ...(relation === "≥" ? reversed(written) : written), relation, origin });
  };
  denseRows(model).forEach((row, index) => {
    const [coefficients, isEquation] = [row.map(Rational.from), model.rowLower[index] === model.rowUpper[index]];
    if (!isEquation) add(coefficients, "≥", model.rowLower[index], { part: "rows", index });
    add(coefficients, isEquation ? "=" : "≤", model.rowUpper[index], { part: "rows", index });
  });
  for (let index = 0; index < model.columnCount; index++) {
    const unit = unitVector(model.columnCount, index);
    add(unit, "≥", model.columnLower[index], { part: "lowerBounds", index });
    add(unit, "≤", model.columnUpper[index], { part: "upperBounds", index });
  }
  return constraints;
}

/** A cut in floating point, in small whole numbers where it is within noise of that. */
export function tidyCut({ coefficients, upper }: Inequality<number>): Inequality {
  const given = [...coefficients, upper];
  const scale = Math.max(...coefficients.map(Math.abs)) || 1;
  const guesses = given.map((value) =>
    Rational.near(value / scale, CUT_NOISE * Math.max(1, Math.abs(value / scale)), LARGEST_CUT_DENOMINATOR),
  );
  const isSimple = !given.every(Number.isInteger) && guesses.every((guess) => guess !== undefined);
  const exact = isSimple ? inLowestWholeTerms(guesses) : given.map(Rational.from);
  return { coefficients: exact.slice(0, -1), upper: exact[coefficients.length] };
}

export function decimalText(value: Rational): string {
  const rounded = value.isWhole ? value.toNumber() : Number(value.toNumber().toPrecision(SHOWN_DIGITS));
  return String(rounded).replace("-", "−");
}

/** Such as "5 x − y ≤ 45". */
export function inequalityText(given: Inequality, names: readonly string[], relation?: Constraint["relation"]): string {
  relation ??= given.coefficients.some(({ sign }) => sign > 0) ? "≤" : "≥";
  const { coefficients, upper } = relation === "≥" ? reversed(given) : given;
  let text = "";
  coefficients.forEach((value, column) => {
    if (value.sign === 0) return;
    const size = decimalText(value.absolute());
    text += value.sign < 0 ? (text ? " − " : "−") : text ? " + " : "";
    text += size === "1" ? names[column] : `${size} ${names[column]}`;
  });
  return `${text || "0"} ${relation} ${decimalText(upper)}`;
}
