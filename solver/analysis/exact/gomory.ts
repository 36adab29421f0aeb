/**
 * Gomory's cuts from a row x + Σ a·t = b of an exact tableau, where x is integer, b is not, and every t ≥ 0.
 * With f the fractional part of a, and f₀ that of b:
 * the fractional cut (1958), for integer t, is Σ f·t ≥ f₀;
 * the mixed-integer cut (1960) is Σ g·t ≥ 1, where g is f/f₀ or (1 − f)/(1 − f₀), whichever is less, for an integer t,
 * and a/f₀ or −a/(1 − f₀), whichever is positive, for a continuous one.
 */
import type { Inequality } from "./constraints.ts";
import { dot, inLowestWholeTerms, Rational } from "./rational.ts";
import type { ExactTableau, TableauRow, Variable } from "./tableau.ts";

export type GomoryMethod = "fractional" | "mixed";
export type GomoryRule = "fraction" | "roundDown" | "roundUp" | "positive" | "negative";

export interface GomoryTerm {
  readonly variable: Variable;
  readonly entry: Rational;
  readonly rule: GomoryRule;
  readonly weight: Rational;
}

export interface GomoryCut {
  /** The cut is Σ weight·variable ≥ least. */
  readonly terms: readonly GomoryTerm[];
  readonly least: Rational;
  /** The same in the model's columns, in whole numbers. */
  readonly restated: Inequality;
}

function termsOf(tableau: ExactTableau, row: TableauRow): { variable: Variable; entry: Rational }[] {
  return row.entries
    .map((entry, position) => ({ entry, index: tableau.nonbasic[position] }))
    .filter(({ entry }) => entry.sign !== 0)
    .sort((first, second) => first.index - second.index)
    .map(({ entry, index }) => ({ entry, variable: tableau.variables[index] }));
}

/** The cuts that a row allows, the simpler first. */
export function methodsFor(tableau: ExactTableau, row: TableauRow): GomoryMethod[] {
  if (!tableau.variables[row.basic].isInteger || row.value.isWhole) return [];
  const terms = termsOf(tableau, row);
  // A variable of either sign may only add a whole number.
  if (terms.some(({ variable, entry }) => variable.range === "free" && !(variable.isInteger && entry.isWhole)))
    return [];
  return terms.every(({ variable }) => variable.isInteger) ? ["fractional", "mixed"] : ["mixed"];
}

function mixedWeight(variable: Variable, entry: Rational, below: Rational): { rule: GomoryRule; weight: Rational } {
  const above = Rational.ONE.minus(below);
  if (!variable.isInteger) {
    return entry.sign > 0
      ? { rule: "positive", weight: entry.over(below) }
      : { rule: "negative", weight: entry.negated().over(above) };
  }
  const fraction = entry.fractionalPart();
  return fraction.compare(below) <= 0
    ? { rule: "roundDown", weight: fraction.over(below) }
    : { rule: "roundUp", weight: Rational.ONE.minus(fraction).over(above) };
}

export function gomoryCut(tableau: ExactTableau, row: TableauRow, method: GomoryMethod): GomoryCut {
  const below = row.value.fractionalPart();
  const terms = termsOf(tableau, row).map(({ variable, entry }): GomoryTerm => {
    if (method === "mixed") return { variable, entry, ...mixedWeight(variable, entry, below) };
    return { variable, entry, rule: "fraction", weight: entry.fractionalPart() };
  });
  const least = method === "mixed" ? Rational.ONE : below;
  const weights = terms.map(({ weight }) => weight);
  const sum = (part: (variable: Variable) => Rational): Rational =>
    dot(
      weights,
      terms.map(({ variable }) => part(variable)),
    );
  const whole = inLowestWholeTerms([
    ...tableau.variables[0].coefficients.map((_, column) => sum(({ coefficients }) => coefficients[column])),
    sum(({ upper }) => upper).minus(least),
  ]);
  return { terms, least, restated: { coefficients: whole.slice(0, -1), upper: whole[whole.length - 1] } };
}
