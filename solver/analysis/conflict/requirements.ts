/**
 * A model as a list of requirements. Each stands for a set of points by itself, so dropping one never removes a point.
 *
 * - The two sides of a row are separate, and so are a column's bounds and its integrality.
 * - A side of an indicator row says: the switch is 0 or 1, and at its active value the side holds.
 * - A semi-continuous column has one requirement in place of its bounds: it is zero or within them.
 */
import type { Model } from "../../model/model.ts";

export type RequirementKind =
  "rowLower" | "rowUpper" | "set" | "semiContinuous" | "integer" | "upperBound" | "lowerBound";

export interface Requirement {
  readonly kind: RequirementKind;
  /** A row, a set or a column, as the kind says. */
  readonly index: number;
}

export function isRowSide({ kind }: Requirement): boolean {
  return kind === "rowLower" || kind === "rowUpper";
}

export function isOnColumn(requirement: Requirement): boolean {
  return !isRowSide(requirement) && requirement.kind !== "set";
}

/**
 * In the order in which they are best dropped. Rows come first, because a short list of them explains most. Bounds
 * come last, because a search over unbounded integers need not end.
 */
export function requirementsOf(model: Model): Requirement[] {
  const requirements: Requirement[] = [];
  for (let index = 0; index < model.rowCount; index++) {
    if (model.rowLower[index] > -Infinity) requirements.push({ kind: "rowLower", index });
    if (model.rowUpper[index] < Infinity) requirements.push({ kind: "rowUpper", index });
  }
  model.sets.forEach((_, index) => requirements.push({ kind: "set", index }));
  const addColumns = (kind: RequirementKind, applies: (column: number) => boolean): void => {
    for (let index = 0; index < model.columnCount; index++) if (applies(index)) requirements.push({ kind, index });
  };
  const isSemiContinuous = (column: number): boolean => model.semiContinuous[column] === 1;
  addColumns("integer", (column) => model.integer[column] === 1);
  addColumns("semiContinuous", isSemiContinuous);
  addColumns("upperBound", (column) => !isSemiContinuous(column) && model.columnUpper[column] < Infinity);
  addColumns("lowerBound", (column) => !isSemiContinuous(column) && model.columnLower[column] > -Infinity);
  return requirements;
}

/** Those that say something in the LP relaxation. */
export function linearPart(model: Model, requirements: readonly Requirement[]): Requirement[] {
  const switchedRows = new Set(model.indicators.map(({ row }) => row));
  return requirements.filter((requirement) =>
    isRowSide(requirement)
      ? !switchedRows.has(requirement.index)
      : requirement.kind !== "set" && requirement.kind !== "integer",
  );
}
