/** A row with one entry is a pair of bounds. Where such a bound is active, the row takes over the reduced cost. */
import { BasisStatus } from "../../model/basis.ts";
import { blurRowsOf, isWellConditioned } from "../conditioning.ts";
import { wholeUnits } from "../numerics.ts";
import { borrowedDirection, statusToward, type Undo } from "../undo.ts";
import { Settled, type Workspace } from "../workspace.ts";

function undoSingleton(row: number, column: number, coefficient: number, newLower: boolean, newUpper: boolean): Undo {
  return (_, dual) => {
    const direction = dual && borrowedDirection(dual.columnStatus[column], newLower, newUpper);
    if (!direction) return;
    dual.duals[row] = dual.reducedCosts[column] / coefficient;
    dual.rowStatus[row] = statusToward(direction * coefficient);
    dual.reducedCosts[column] = 0;
    dual.columnStatus[column] = BasisStatus.Basic;
  };
}

/**
 * Imposes direction·weight·x ≤ room, where `weight` is positive and `room` uncertain by `noise`, and says whether that
 * moved a bound. Where the room falls just short of the other bound, the column is fixed there.
 */
export function imposeLimit(
  work: Workspace,
  column: number,
  direction: number,
  weight: number,
  room: number,
  noise: number,
): boolean {
  if (room === Infinity) return false;
  const limit = work.integer[column] ? wholeUnits(room, weight, work.lenience, noise) : room / weight;
  if (limit >= direction * work.bound(column, direction)) return false;
  const overshoot = direction * work.bound(column, -direction) - limit;
  const allowed = work.integer[column] ? 0 : Math.max(work.lenience, (work.lenience + noise) / weight);
  if (overshoot > allowed) throw new Settled("infeasible");
  const value = direction * limit + 0;
  // Of the row and the other bound, the one that is missed by less gives way.
  if (overshoot > 0 && overshoot * weight > work.lenience + noise) work.setBounds(column, value, value);
  else work.tighten(column, direction, value);
  return true;
}

export function removeSingletonRow(work: Workspace, row: number): void {
  const column = work.rows.index[work.rows.start[row]];
  const coefficient = work.rows.value[work.rows.start[row]];
  const sign = Math.sign(coefficient);
  const weight = Math.abs(coefficient);
  if (!isWellConditioned(work, column, coefficient, work.sideScale[row])) return;
  work.tally.credit("Singleton rows");
  work.removeRow(row);
  const newUpper = imposeLimit(work, column, 1, weight, sign * work.side(row, sign), work.sideNoise(row, sign));
  const newLower = imposeLimit(work, column, -1, weight, -sign * work.side(row, -sign), work.sideNoise(row, -sign));
  if (newLower || newUpper) blurRowsOf(work, column, work.sideScale[row] / weight);
  if (work.keepsDuals) work.undoSteps.push(undoSingleton(row, column, coefficient, newLower, newUpper));
}
