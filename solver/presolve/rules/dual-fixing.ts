/**
 * A column that neither a row nor the objective keeps from moving one way goes to its bound. If that bound is infinite
 * the problem has no optimum, unless the move is free of cost: then the column can satisfy all its rows, and they go.
 */
import { BasisStatus } from "../../model/basis.ts";
import { NO_LOCK, soleLock } from "../implied.ts";
import { wholeUnits } from "../numerics.ts";
import { statusToward, type Undo } from "../undo.ts";
import { Settled, type Workspace } from "../workspace.ts";
import { fixColumn } from "./fixed-column.ts";

/** A smaller gain along a ray may be rounding error, so the simplex method is left to judge it. */
const LEAST_CERTAIN_GAIN = 1e-6;
/** At a bound larger than this, the column's rows would lose their digits. */
const LARGEST_FIXED_TERM = 1e12;

/** Moves the column as little as its rows need. The row that needs most is tight. */
function undoFreeMove(
  work: Workspace,
  column: number,
  direction: number,
  rows: Int32Array,
  weights: Float64Array,
): Undo {
  return (values, dual) => {
    let reach = direction * work.bound(column, -direction);
    let tight = -1;
    for (let position = 0; position < rows.length; position++) {
      const sign = Math.sign(weights[position]) * direction;
      const surplus = sign * (work.rows.dot(rows[position], values, column) - work.side(rows[position], -sign));
      const weight = Math.abs(weights[position]);
      const needed = work.integer[column] ? -wholeUnits(surplus, weight, work.lenience, 0) : -surplus / weight;
      if (needed <= reach) continue;
      reach = needed;
      tight = position;
    }
    values[column] = reach > -Infinity ? direction * reach + 0 : 0;
    if (!dual) return;
    const resting = reach > -Infinity ? statusToward(-direction) : BasisStatus.Free;
    dual.columnStatus[column] = tight < 0 ? resting : BasisStatus.Basic;
    if (tight >= 0) dual.rowStatus[rows[tight]] = statusToward(-direction * weights[tight]);
  };
}

function removeWithRows(work: Workspace, column: number, direction: number): void {
  const { start, end, index, value } = work.columns;
  const rows = index.slice(start[column], end[column]);
  work.undoSteps.push(undoFreeMove(work, column, direction, rows, value.slice(start[column], end[column])));
  work.tally.credit("Dual fixing");
  for (const row of rows) work.removeRow(row);
  work.removeColumn(column);
}

/** Fixes the column at its bound in this direction, unless that is infinite or huge. */
export function fixAtBound(work: Workspace, column: number, direction: number, rule: string): boolean {
  const bound = work.bound(column, direction);
  if (bound !== 0 && !(Math.abs(bound) * work.columns.largest(column) <= LARGEST_FIXED_TERM)) return false;
  work.tally.credit(rule);
  fixColumn(work, column, bound);
  return true;
}

function moveIfUnlocked(work: Workspace, column: number, direction: number): boolean {
  if (soleLock(work, column, direction) !== NO_LOCK) return false;
  const gain = Math.abs(work.cost[column]);
  if (Number.isFinite(work.bound(column, direction))) {
    return fixAtBound(work, column, direction, work.columns.size(column) === 0 ? "Empty columns" : "Dual fixing");
  }
  if (gain >= LEAST_CERTAIN_GAIN) throw new Settled("noOptimum");
  if (gain === 0) removeWithRows(work, column, direction);
  return gain === 0;
}

export function fixIfUnlocked(work: Workspace, column: number): boolean {
  const cost = work.cost[column];
  if (cost !== 0) return moveIfUnlocked(work, column, cost > 0 ? -1 : 1);
  const nearer = Math.abs(work.lower[column]) <= Math.abs(work.upper[column]) ? -1 : 1;
  return moveIfUnlocked(work, column, nearer) || moveIfUnlocked(work, column, -nearer);
}
