/**
 * A row that holds only with every column at one bound fixes them all. Its dual is then the smallest that gives each
 * reduced cost the right sign, and the column that needs all of it becomes basic in the row's place.
 */
import { BasisStatus } from "../../model/basis.ts";
import { LARGEST_CARRIED_NOISE } from "../conditioning.ts";
import { statusToward, type Undo } from "../undo.ts";
import type { Workspace } from "../workspace.ts";
import { fixColumn } from "./fixed-column.ts";

/** The most that the row's slack may let a column, or any of its terms, move. */
const NEGLIGIBLE_MOVE = 1e-9;
/** A row with more slack than this is not worth a scan. */
const LARGEST_SLACK = 1e-8;

function undoForcing({ rows }: Workspace, row: number, side: number): Undo {
  return (_, dual) => {
    if (!dual) return;
    const { start, end, index, value } = rows;
    let size = 0;
    let entering = -1;
    for (let entry = start[row]; entry < end[row]; entry++) {
      const needed = (-side * dual.reducedCosts[index[entry]]) / value[entry];
      dual.columnStatus[index[entry]] = statusToward(-side * value[entry]);
      if (needed <= size) continue;
      size = needed;
      entering = index[entry];
    }
    if (entering < 0) return;
    dual.duals[row] = -side * size;
    dual.rowStatus[row] = statusToward(side);
    for (let entry = start[row]; entry < end[row]; entry++)
      dual.reducedCosts[index[entry]] += side * size * value[entry];
    dual.reducedCosts[entering] = 0;
    dual.columnStatus[entering] = BasisStatus.Basic;
  };
}

/** Whether the slack, and any that rounding may hide, leaves no column a move that matters. */
function pinsEveryColumn(work: Workspace, row: number, side: number, slack: number): boolean {
  const { start, end, index, value } = work.rows;
  const isExact = slack === 0 && work.sideScale[row] === 0 && Number.isInteger(work.side(row, side));
  if (isExact) return true;
  const noise = work.slackNoise(row, side);
  for (let entry = start[row]; entry < end[row]; entry++) {
    const weight = Math.abs(value[entry]);
    if (work.integer[index[entry]]) {
      if (slack + noise + work.lenience >= weight) return false;
      continue;
    }
    const growth = Math.max(1, work.columns.largest(index[entry])) / weight;
    if (slack * growth > NEGLIGIBLE_MOVE || noise * growth > LARGEST_CARRIED_NOISE) return false;
  }
  return true;
}

/** `slack` is the distance from the side in the direction `side` to the activity furthest from it. */
export function removeIfForcing(work: Workspace, row: number, side: number, slack: number): boolean {
  if (slack > LARGEST_SLACK || !pinsEveryColumn(work, row, side, slack)) return false;
  const { start, end, index, value } = work.rows;
  work.tally.credit("Forcing rows");
  work.removeRow(row);
  if (work.keepsDuals) work.undoSteps.push(undoForcing(work, row, side));
  for (let entry = start[row]; entry < end[row]; entry++) {
    fixColumn(work, index[entry], work.bound(index[entry], -side * value[entry]));
  }
  return true;
}
