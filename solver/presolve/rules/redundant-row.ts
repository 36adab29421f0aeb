/**
 * Compares a row's sides with the activities that the column bounds allow. A side that cannot be passed is dropped, and
 * with both the row: it comes back basic with a zero dual. A side that cannot be reached proves infeasibility.
 */
import { Settled, type Workspace } from "../workspace.ts";

/** Whatever the tolerance, a side that can be passed by more than this stays: its dual may be large. */
const LARGEST_REDUNDANCY_SLACK = 1e-10;

/** Drops the sides that no activity from `least` to `greatest` passes, and says whether there were any. */
export function dropRedundantSides(
  work: Workspace,
  row: number,
  least: number,
  greatest: number,
  rule: string,
): boolean {
  const slack = Math.min(work.tolerance, LARGEST_REDUNDANCY_SLACK);
  const lower = least >= work.rowLower[row] - slack ? -Infinity : work.rowLower[row];
  const upper = greatest <= work.rowUpper[row] + slack ? Infinity : work.rowUpper[row];
  const isFree = lower === -Infinity && upper === Infinity;
  if (!isFree && (work.isEquation(row) || (lower === work.rowLower[row] && upper === work.rowUpper[row]))) return false;
  work.tally.credit(rule);
  if (isFree) {
    work.removeRow(row);
  } else {
    work.setSides(row, lower, upper);
    work.tally.current.changes++;
  }
  return true;
}

export function requireReachable(work: Workspace, row: number, least: number, greatest: number): void {
  const over = least - work.rowUpper[row];
  const under = work.rowLower[row] - greatest;
  if (over <= work.lenience && under <= work.lenience) return;
  if (Math.max(over, under) > work.lenience + work.slackNoise(row, over > under ? 1 : -1))
    throw new Settled("infeasible");
}

export function removeEmptyRow(work: Workspace, row: number): void {
  requireReachable(work, row, 0, 0);
  work.tally.credit("Empty rows");
  work.removeRow(row);
}
