/**
 * Dominated columns, found through the dual problem (Andersen and Andersen, 1995). A continuous column with an infinite
 * bound has a reduced cost of known sign, which bounds the duals of its rows. A column whose reduced cost has one sign
 * throughout those bounds rests at a bound, and a row whose dual cannot be zero is tight.
 *
 * Each conclusion drops a redundant constraint of the dual problem, so the restored duals have the right signs. To keep
 * the reasoning from going in a circle, a column that gave a bound is never fixed in the same run.
 */
import { BasisStatus } from "../../model/basis.ts";
import type { Task } from "../../model/task.ts";
import { ROUNDING_NOISE } from "../numerics.ts";
import { sweep } from "../sweep.ts";
import { statusToward, type Undo } from "../undo.ts";
import type { Workspace } from "../workspace.ts";
import { fixAtBound } from "./dual-fixing.ts";

/** A dual this far from zero is not rounding error. */
const LEAST_CERTAIN_DUAL = 1e-6;
/** Dividing by an entry this small beside the column's sum would magnify its error too much. */
const LARGEST_DUAL_BOUND = 1e7;

/** A range for each row's dual, the lower end at 2·row and the upper end at 2·row + 1, and the column that gave it. */
interface DualBox {
  readonly ends: Float64Array;
  readonly sources: Int32Array;
}

function undoTightRow(row: number, side: number): Undo {
  return (_, dual) => {
    if (dual && dual.rowStatus[row] !== BasisStatus.Basic) dual.rowStatus[row] = statusToward(side);
  };
}

function signBox(work: Workspace): DualBox {
  const ends = new Float64Array(2 * work.rowCount);
  for (let row = 0; row < work.rowCount; row++) {
    if (work.rowUpper[row] < Infinity) ends[2 * row] = -Infinity;
    if (work.rowLower[row] > -Infinity) ends[2 * row + 1] = Infinity;
  }
  return { ends, sources: new Int32Array(ends.length).fill(-1) };
}

/** Uses direction·(Aᵀy) ≤ direction·cost, which holds as the column can move that way without end. */
function deriveBounds(work: Workspace, column: number, direction: number, given: Float64Array, box: DualBox): void {
  const { start, end, index, value } = work.columns;
  let room = direction * work.cost[column];
  let scale = Math.abs(room);
  let unbounded = -1;
  for (let entry = start[column]; entry < end[column]; entry++) {
    const weight = direction * value[entry];
    const term = weight * given[2 * index[entry] + (weight > 0 ? 0 : 1)];
    if (term === -Infinity) {
      if (unbounded >= 0) return;
      unbounded = entry;
    } else {
      room -= term;
      scale += Math.abs(term);
    }
  }
  const last = unbounded < 0 ? end[column] - 1 : unbounded;
  for (let entry = unbounded < 0 ? start[column] : unbounded; entry <= last; entry++) {
    const weight = direction * value[entry];
    const slot = 2 * index[entry] + (weight > 0 ? 1 : 0);
    const bound = room / weight + (unbounded < 0 ? given[slot ^ 1] : 0);
    if (scale > LARGEST_DUAL_BOUND * Math.abs(weight) || weight * bound >= weight * box.ends[slot]) continue;
    box.ends[slot] = bound;
    box.sources[slot] = column;
  }
}

/** Bounds from the singleton columns, or from the others. */
function deriveFrom(work: Workspace, singletons: boolean, given: Float64Array, box: DualBox): void {
  const { columns, lower, upper } = work;
  for (let column = 0; column < work.columnCount; column++) {
    if (work.integer[column] || !columns.alive[column] || work.pinned[column]) continue;
    if ((columns.size(column) === 1) !== singletons) continue;
    if (upper[column] === Infinity) deriveBounds(work, column, 1, given, box);
    if (lower[column] === -Infinity) deriveBounds(work, column, -1, given, box);
    work.meter.add(columns.size(column));
  }
}

/** Flags the columns that gave bounds, and says whether there are any. */
function flagSources({ sources }: DualBox, isSource: Uint8Array): boolean {
  let found = false;
  for (let slot = 0; slot < sources.length; slot++) {
    if (sources[slot] < 0) continue;
    isSource[sources[slot]] = 1;
    found = true;
  }
  return found;
}

function isEmpty({ ends }: DualBox): boolean {
  for (let slot = 0; slot < ends.length; slot += 2) if (ends[slot] > ends[slot + 1] + LEAST_CERTAIN_DUAL) return true;
  return false;
}

function fixIfDominated(work: Workspace, column: number, direction: number, ends: Float64Array): boolean {
  const { start, end, index, value } = work.columns;
  let gain = -direction * work.cost[column];
  let scale = Math.abs(gain);
  for (let entry = start[column]; entry < end[column]; entry++) {
    const weight = direction * value[entry];
    const term = weight * ends[2 * index[entry] + (weight > 0 ? 0 : 1)];
    if (term === -Infinity) return false;
    gain += term;
    scale += Math.abs(term);
  }
  return gain >= -ROUNDING_NOISE * scale && fixAtBound(work, column, direction, "Dominated columns");
}

/** Only bounds from singletons are used here: they rest on no other row's sign, which this would take away. */
function makeRowsTight(work: Workspace, ends: Float64Array): void {
  for (let row = 0; row < work.rowCount; row++) {
    const side = ends[2 * row] > LEAST_CERTAIN_DUAL ? -1 : ends[2 * row + 1] < -LEAST_CERTAIN_DUAL ? 1 : 0;
    if (side === 0 || !work.rows.alive[row] || work.isEquation(row) || !work.blocks(row, side)) continue;
    work.tally.credit("Tight rows");
    work.tally.current.changes++;
    work.undoSteps.push(undoTightRow(row, side));
    work.setSides(row, work.side(row, side), work.side(row, side));
  }
}

export function* useDualBounds(work: Workspace): Task<void> {
  const box = signBox(work);
  const isSource = new Uint8Array(work.columnCount);
  deriveFrom(work, true, box.ends.slice(), box);
  flagSources(box, isSource);
  const fromSingletons = box.ends.slice();
  deriveFrom(work, false, fromSingletons, box);
  if (!flagSources(box, isSource) || isEmpty(box)) return;
  yield* sweep(work, work.columns, (_, column) => {
    if (isSource[column] || work.pinned[column]) return;
    if (!fixIfDominated(work, column, -1, box.ends)) fixIfDominated(work, column, 1, box.ends);
  });
  // In a MIP the inequality is worth more: rounding and coefficient strengthening need its slack.
  if (work.keepsDuals) makeRowsTight(work, fromSingletons);
}
