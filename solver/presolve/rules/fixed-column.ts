/** A column with one possible value moves into the sides and the objective's constant. */
import { BasisStatus } from "../../model/basis.ts";
import { statusFor, type Undo } from "../undo.ts";
import type { Workspace } from "../workspace.ts";

/** Bounds count as equal if moving between them changes no row, nor the objective, by more than this. */
const NEGLIGIBLE_EFFECT = 1e-10;

function undoFixing({ columns, cost }: Workspace, column: number, status: number | undefined): Undo {
  return (_, dual) => {
    if (!dual) return;
    dual.reducedCosts[column] = cost[column] - columns.dot(column, dual.duals);
    dual.columnStatus[column] = status ?? statusFor(dual.reducedCosts[column]);
  };
}

/** Removes the column at a value that is a bound, or zero for a free column. */
export function fixColumn(work: Workspace, column: number, fixedValue: number, hasEqualBounds = false): void {
  const { start, end, index, value } = work.columns;
  if (work.keepsDuals) {
    const otherwise = fixedValue === work.upper[column] ? BasisStatus.AtUpper : BasisStatus.Free;
    const status = fixedValue === work.lower[column] ? BasisStatus.AtLower : otherwise;
    const bySign = hasEqualBounds || work.lower[column] === work.upper[column];
    work.undoSteps.push(undoFixing(work, column, bySign ? undefined : status));
  }
  if (fixedValue !== 0) {
    for (let entry = start[column]; entry < end[column]; entry++) {
      work.shiftSides(index[entry], -value[entry] * fixedValue);
    }
  }
  work.removeColumn(column);
  work.lower[column] = work.upper[column] = fixedValue;
  if (work.pinned[column]) return;
  work.offset += work.cost[column] * fixedValue;
  work.tally.fixed++;
}

export function removeIfFixed(work: Workspace, column: number): boolean {
  const range = work.upper[column] - work.lower[column];
  if (range > NEGLIGIBLE_EFFECT) return false;
  if (range > 0) {
    const weight = Math.max(work.columns.largest(column), Math.abs(work.cost[column]));
    if (work.pinned[column] || range * weight > NEGLIGIBLE_EFFECT) return false;
  }
  work.tally.credit("Fixed columns");
  fixColumn(work, column, work.lower[column], true);
  return true;
}
