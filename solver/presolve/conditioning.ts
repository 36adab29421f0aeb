/**
 * A value worked out from a row inherits the row's rounding error, divided by its coefficient there and multiplied by
 * its coefficients elsewhere. Where that could show, the row is left to the simplex method, which can choose its pivots.
 */
import { ROUNDING_NOISE } from "./numerics.ts";
import type { Workspace } from "./workspace.ts";

/** The most error that a step may carry into another row, by an estimate some fifty times too high. */
export const LARGEST_CARRIED_NOISE = 1e-6;

/** Whether the column can be worked out from numbers up to `scale` by dividing by `pivot`. */
export function isWellConditioned(work: Workspace, column: number, pivot: number, scale: number): boolean {
  if (scale === 0 || work.integer[column]) return true;
  const growth = work.columns.largest(column) / Math.abs(pivot);
  return growth <= 1 || ROUNDING_NOISE * scale * growth <= LARGEST_CARRIED_NOISE;
}

/** Notes in the column's rows that its bounds came from numbers up to `scale`, in its own units. */
export function blurRowsOf(work: Workspace, column: number, scale: number): void {
  if (scale === 0 || work.integer[column]) return;
  const { start, end, index, value } = work.columns;
  for (let entry = start[column]; entry < end[column]; entry++) {
    work.blurSides(index[entry], scale * Math.abs(value[entry]));
  }
}
