import type { SparseMatrix } from "./sparse-matrix.ts";

export type Sense = "minimize" | "maximize";

/** A linear program: cost·x + offset over rowLower ≤ A·x ≤ rowUpper. A missing bound is ±Infinity. */
export interface LinearProgram {
  readonly columnCount: number;
  readonly rowCount: number;
  readonly cost: Float64Array;
  readonly offset: number;
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** A, stored by column. */
  readonly matrix: SparseMatrix;
}

/** At most `order` members are nonzero, and those are neighbours. Members are sorted by weight. */
export interface SpecialOrderedSet {
  readonly name: string;
  readonly order: 1 | 2;
  readonly columns: Int32Array;
  readonly weights: Float64Array;
}

/** `row` has to hold only while the binary `column` equals `activeValue`. A row has at most one indicator. */
export interface Indicator {
  readonly row: number;
  readonly column: number;
  readonly activeValue: 0 | 1;
}

/** A model as its author wrote it: names, and costs in its own sense. It is plain data and survives postMessage. */
export interface Model extends LinearProgram {
  readonly name: string;
  readonly sense: Sense;
  readonly objectiveName: string;
  readonly columnNames: readonly string[];
  readonly rowNames: readonly string[];
  /** 1 for a column that must be whole. */
  readonly integer: Uint8Array;
  /** 1 for a column that is either zero or within its bounds. */
  readonly semiContinuous: Uint8Array;
  readonly sets: readonly SpecialOrderedSet[];
  readonly indicators: readonly Indicator[];
}

/** Whether solving the model takes a search, or one LP. */
export function needsSearch(model: Model): boolean {
  return (
    model.integer.includes(1) ||
    model.semiContinuous.includes(1) ||
    model.sets.length > 0 ||
    model.indicators.length > 0
  );
}
