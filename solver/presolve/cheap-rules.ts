/** The rules that LPs and MIPs share and that look at one row or column. They run whenever that line changes. */
import { removeDoubletonEquation } from "./rules/doubleton-equation.ts";
import { fixIfUnlocked } from "./rules/dual-fixing.ts";
import { removeIfFixed } from "./rules/fixed-column.ts";
import { removeIfForcing } from "./rules/forcing-row.ts";
import { dropRedundantSides, removeEmptyRow, requireReachable } from "./rules/redundant-row.ts";
import { removeSingletonRow } from "./rules/singleton-row.ts";
import { substituteIfFree } from "./rules/substitution.ts";
import type { Workspace } from "./workspace.ts";

/** Substituting a column this short never adds entries. Longer ones wait until the cheap rules are done. */
const LONGEST_CHEAP_COLUMN = 2;

export function reduceRow(work: Workspace, row: number): void {
  const size = work.rows.size(row);
  if (size === 0) return removeEmptyRow(work, row);
  if (size === 1) return removeSingletonRow(work, row);
  const least = work.activities.least.total(row);
  const greatest = work.activities.greatest.total(row);
  if (least === -Infinity && greatest === Infinity && size > 2 && (work.hasLower[row] || work.hasUpper[row])) return;
  requireReachable(work, row, least, greatest);
  if (dropRedundantSides(work, row, least, greatest, "Redundant rows")) return;
  if (removeIfForcing(work, row, 1, work.rowUpper[row] - least)) return;
  if (removeIfForcing(work, row, -1, greatest - work.rowLower[row])) return;
  if (size === 2 && work.isEquation(row)) removeDoubletonEquation(work, row);
}

/** Says whether the column is still there and free to be reduced further. */
export function reduceColumn(work: Workspace, column: number): boolean {
  if (removeIfFixed(work, column) || work.pinned[column] || fixIfUnlocked(work, column)) return false;
  return work.columns.size(column) > LONGEST_CHEAP_COLUMN || !substituteIfFree(work, column);
}
