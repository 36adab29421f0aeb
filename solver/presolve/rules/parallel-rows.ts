/** Of two rows that are multiples of each other, one takes the tighter sides. A dual goes back to its side's owner. */
import { BasisStatus } from "../../model/basis.ts";
import type { Task } from "../../model/task.ts";
import { ROUNDING_NOISE } from "../numerics.ts";
import { forParallelPairs } from "../parallel-lines.ts";
import { borrowedDirection, statusToward, type Undo } from "../undo.ts";
import { Settled, type Workspace } from "../workspace.ts";

function undoMerge(kept: number, removed: number, ratio: number, newLower: boolean, newUpper: boolean): Undo {
  return (_, dual) => {
    const direction = dual && borrowedDirection(dual.rowStatus[kept], newLower, newUpper);
    if (!direction) return;
    dual.duals[removed] = dual.duals[kept] / ratio;
    dual.rowStatus[removed] = statusToward(direction * ratio);
    dual.duals[kept] = 0;
    dual.rowStatus[kept] = BasisStatus.Basic;
  };
}

function mergeRows(work: Workspace, kept: number, removed: number, ratio: number): void {
  // The row with the larger entries stays, so that a point within its tolerance is within the other's.
  if (Math.abs(ratio) > 1) return mergeRows(work, removed, kept, 1 / ratio);
  let lower = Math.max(work.rowLower[kept], work.side(removed, -ratio) / ratio);
  let upper = Math.min(work.rowUpper[kept], work.side(removed, ratio) / ratio);
  const [newLower, newUpper] = [lower > work.rowLower[kept], upper < work.rowUpper[kept]];
  const removedNoise = Math.max(
    newLower ? work.sideNoise(removed, -ratio) : 0,
    newUpper ? work.sideNoise(removed, ratio) : 0,
  );
  if (lower > upper) {
    const noise = removedNoise + work.sideNoise(kept, newLower ? 1 : -1);
    if ((lower - upper) * Math.abs(ratio) > work.lenience + noise) throw new Settled("infeasible");
    lower = upper = newLower ? upper : lower;
  }
  work.tally.credit("Parallel rows");
  if (work.keepsDuals) work.undoSteps.push(undoMerge(kept, removed, ratio, newLower, newUpper));
  work.removeRow(removed);
  if (newLower || newUpper) work.setSides(kept, lower, upper);
  work.blurSides(kept, removedNoise / Math.abs(ratio) / ROUNDING_NOISE);
}

export function mergeParallelRows(work: Workspace): Task<void> {
  return forParallelPairs(work, work.rows, mergeRows);
}
