/** The record of pivots that both stages of the factorisation write. */
import {
  inversePivot,
  lowerColumnEnd,
  lowerColumnStart,
  pivotVariable,
  rowStage,
  upperColumnEnd,
  upperColumnStart,
  upperOrder,
} from "./arrays";
import { Factor } from "./state";

// The stage at which a row found its pivot.
export const OPEN: i8 = 0;
export const TRIANGULAR: i8 = 1;
export const NUCLEUS: i8 = 2;
/** The count of a candidate that has been pivoted on. */
export const DONE = -1;
/** A column with nothing larger left counts as dependent. */
export const SMALLEST_PIVOT: f64 = 1e-10;

export class Pivots {
  static count: i32 = 0;
}

/** The entries appended to L and U until endPivot form this row's columns. */
export function beginPivot(row: i32): void {
  lowerColumnStart[row] = Factor.lowerEntries;
  upperColumnStart[row] = Factor.upperColumnTop;
}

export function endPivot(row: i32, variable: i32, pivot: f64, stage: i8): void {
  lowerColumnEnd[row] = Factor.lowerEntries;
  upperColumnEnd[row] = Factor.upperColumnTop;
  inversePivot[row] = 1 / pivot;
  pivotVariable[row] = variable;
  rowStage[row] = stage;
  upperOrder[Pivots.count++] = row;
}
