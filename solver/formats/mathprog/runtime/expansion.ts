/** The variables and rows generated so far, numbered in the order of generation. Objectives are rows too. */
import { INFINITE_COEFFICIENT, widenToInfinity } from "../../../model/magnitudes.ts";
import { pastLimit, type ExpansionLimits } from "../limits.ts";
import { fail, type Span } from "../places.ts";
import { toText } from "./atoms.ts";
import { checkedDivisor } from "./built-ins.ts";

/** Stands in for a variable in a constant term. */
export const CONSTANT = -1;

export class Bounds {
  readonly lower: number[] = [];
  readonly upper: number[] = [];

  /** Returns the number of the new item. */
  add(lower: number, upper: number, span: Span): number {
    if (widenToInfinity(lower) === Infinity) fail(span, `The lower limit ${toText(lower)} counts as +Infinity.`);
    if (widenToInfinity(upper) === -Infinity) fail(span, `The upper limit ${toText(upper)} counts as -Infinity.`);
    this.lower.push(widenToInfinity(lower));
    return this.upper.push(widenToInfinity(upper)) - 1;
  }
}

export class Expansion {
  readonly variables = new Bounds();
  readonly rows = new Bounds();
  /** The terms of all rows, and after them those of the row that is being generated. */
  readonly termVariables: number[] = [];
  readonly coefficients: number[] = [];
  readonly rowStarts: number[] = [0];
  /** By row, the constant term of an objective. */
  readonly offsets = new Map<number, number>();
  /** By variable, where it last stood among the terms. */
  private readonly lastTerms: number[] = [];
  private readonly limits: ExpansionLimits;

  constructor(limits: ExpansionLimits) {
    this.limits = limits;
  }

  addVariable(lower: number, upper: number, span: Span): number {
    if (this.lastTerms.push(0) > this.limits.columns)
      fail(span, pastLimit("The model", this.limits.columns, "variables"));
    return this.variables.add(lower, upper, span);
  }

  addTerm(variable: number, coefficient: number, span: Span): void {
    if (coefficient === 0) return;
    this.termVariables.push(variable);
    if (this.coefficients.push(coefficient) > this.limits.nonzeros) {
      fail(span, pastLimit("The model", this.limits.nonzeros, "terms"));
    }
  }

  /** Multiplies or divides the terms from `start` on. */
  scaleTerms(start: number, factor: number, divides: boolean, span: Span): void {
    const { coefficients } = this;
    if (divides) checkedDivisor(factor, span);
    for (let term = start; term < coefficients.length; term++) {
      coefficients[term] = divides ? coefficients[term] / factor : coefficients[term] * factor;
    }
  }

  /** Adds up like terms in the open row, drops those that cancel, and takes out the constant, which it returns. */
  collectTerms(span: Span): number {
    const { termVariables, coefficients, lastTerms } = this;
    const start = this.rowStarts[this.rowStarts.length - 1];
    let constant = 0;
    let end = start;
    for (let term = start; term < coefficients.length; term++) {
      const variable = termVariables[term];
      if (variable === CONSTANT) {
        constant += coefficients[term];
        continue;
      }
      const last = lastTerms[variable];
      if (last >= start && last < end && termVariables[last] === variable) coefficients[last] += coefficients[term];
      else {
        lastTerms[variable] = end;
        termVariables[end] = variable;
        coefficients[end++] = coefficients[term];
      }
    }
    let kept = start;
    for (let term = start; term < end; term++) {
      if (coefficients[term] === 0) continue;
      termVariables[kept] = termVariables[term];
      coefficients[kept++] = checkedCoefficient(coefficients[term], span);
    }
    if (kept < coefficients.length) termVariables.length = coefficients.length = kept;
    return Number.isFinite(constant) ? constant : checkedCoefficient(constant, span);
  }

  /** Closes the open row, after `collectTerms`. */
  addRow(lower: number, upper: number, span: Span): number {
    if (this.rowStarts.length > this.limits.rows) fail(span, pastLimit("The model", this.limits.rows, "rows"));
    this.rowStarts.push(this.coefficients.length);
    return this.rows.add(lower, upper, span);
  }

  addObjective(constant: number, span: Span): number {
    const row = this.addRow(-Infinity, Infinity, span);
    this.offsets.set(row, checkedCoefficient(constant, span));
    return row;
  }
}

function checkedCoefficient(value: number, span: Span): number {
  if (Math.abs(value) < INFINITE_COEFFICIENT) return value;
  fail(span, `A coefficient comes to ${value}, but has to be below ${INFINITE_COEFFICIENT} in size.`);
}
