/**
 * An equation with two entries: one column's bounds pass to the other, which then replaces it. Where such a bound is
 * active, the two trade places in the basis.
 */
import { BasisStatus } from "../../model/basis.ts";
import { blurRowsOf, isWellConditioned } from "../conditioning.ts";
import { ROUNDING_NOISE } from "../numerics.ts";
import { borrowedDirection, statusFor, statusToward, type Undo } from "../undo.ts";
import type { Workspace } from "../workspace.ts";
import { imposeLimit } from "./singleton-row.ts";
import { definesInteger, substitute } from "./substitution.ts";

/** The least size of the removed column's coefficient beside the other's. */
const PIVOT_THRESHOLD = 1e-3;
/** Replacing a continuous column by an integer one magnifies no error, as the integer is restored exactly. */
const INTEGER_PIVOT_THRESHOLD = 1e-6;
/** The largest coefficient ratio in the other direction: beyond it, the kept column's range all but vanishes. */
const LARGEST_PIVOT_RATIO = 1e5;

interface Doubleton {
  readonly row: number;
  readonly removed: number;
  readonly pivot: number;
  readonly kept: number;
  readonly weight: number;
}

function undoBoundTransfer(work: Workspace, doubleton: Doubleton, newLower: boolean, newUpper: boolean): Undo {
  const { row, removed, pivot, kept, weight } = doubleton;
  return (values, dual) => {
    const direction = dual && borrowedDirection(dual.columnStatus[kept], newLower, newUpper);
    if (!direction) return;
    const change = dual.reducedCosts[kept] / weight;
    const removedDirection = -direction * weight * pivot;
    dual.duals[row] += change;
    dual.rowStatus[row] = statusFor(dual.duals[row]);
    dual.reducedCosts[kept] = 0;
    dual.columnStatus[kept] = BasisStatus.Basic;
    dual.reducedCosts[removed] = -pivot * change;
    dual.columnStatus[removed] = statusToward(removedDirection);
    if (dual.isVertex) values[removed] = work.bound(removed, removedDirection);
  };
}

function transferBound(work: Workspace, { row, removed, pivot, kept, weight }: Doubleton, direction: number): boolean {
  const sign = direction * Math.sign(weight);
  const term = pivot * work.bound(removed, -sign * pivot);
  const noise = work.sideNoise(row, 1) + ROUNDING_NOISE * Math.abs(term);
  return imposeLimit(work, kept, direction, Math.abs(weight), sign * (work.rowUpper[row] - term), noise);
}

function doubletonOf({ rows }: Workspace, row: number, removedEntry: number, keptEntry: number): Doubleton {
  const { index, value } = rows;
  return {
    row,
    removed: index[removedEntry],
    pivot: value[removedEntry],
    kept: index[keptEntry],
    weight: value[keptEntry],
  };
}

function scaleOf(work: Workspace, row: number): number {
  return work.sideScale[row] + Math.abs(work.rowUpper[row]);
}

function isAllowed(work: Workspace, { row, removed, pivot, kept, weight }: Doubleton): boolean {
  const ratio = Math.abs(pivot / weight);
  if (work.pinned[removed] || ratio > LARGEST_PIVOT_RATIO) return false;
  if (ratio < (work.integer[kept] ? INTEGER_PIVOT_THRESHOLD : PIVOT_THRESHOLD)) return false;
  const scale = scaleOf(work, row);
  if (!isWellConditioned(work, removed, pivot, scale) || !isWellConditioned(work, kept, weight, scale)) return false;
  return !work.integer[removed] || definesInteger(work, row, removed, pivot, work.rowUpper[row]);
}

export function removeDoubletonEquation(work: Workspace, row: number): boolean {
  const { rows, columns } = work;
  const first = rows.start[row];
  // Removing the shorter column changes fewer rows.
  const preferred = columns.size(rows.index[first]) <= columns.size(rows.index[first + 1]) ? 0 : 1;
  let doubleton = doubletonOf(work, row, first + preferred, first + 1 - preferred);
  if (!isAllowed(work, doubleton)) doubleton = doubletonOf(work, row, first + 1 - preferred, first + preferred);
  if (!isAllowed(work, doubleton)) return false;
  work.tally.credit("Doubleton equations");
  const newLower = transferBound(work, doubleton, -1);
  const newUpper = transferBound(work, doubleton, 1);
  if (work.keepsDuals) work.undoSteps.push(undoBoundTransfer(work, doubleton, newLower, newUpper));
  substitute(work, row, doubleton.removed, doubleton.pivot);
  if (newLower || newUpper) blurRowsOf(work, doubleton.kept, scaleOf(work, row) / Math.abs(doubleton.weight));
  return true;
}
