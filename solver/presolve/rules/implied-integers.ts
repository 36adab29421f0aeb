/**
 * A continuous column is whole in every solution if an equation defines it by integer columns with whole ratios. It is
 * whole in some optimum if all its rows and bounds are of that kind, as it can then be moved until one is tight.
 *
 * Declaring it integer lets bounds and sides be rounded and strengthens cuts, but gives the search more to branch on.
 * So it is done only for narrow ranges, and where it can make the objective whole.
 */
import type { Task } from "../../model/task.ts";
import { isWholeOrInfinite } from "../numerics.ts";
import { sweep } from "../sweep.ts";
import { Settled, type Workspace } from "../workspace.ts";
import { definesInteger } from "./substitution.ts";

const WIDEST_RANGE = 100;
/** A bound may miss a whole number by this much and still admit it. */
const BOUND_SLACK = 1e-6;

function isDefinedWhole(work: Workspace, column: number): boolean {
  const { start, end, index, value } = work.columns;
  for (let entry = start[column]; entry < end[column]; entry++) {
    const row = index[entry];
    if (work.isEquation(row) && definesInteger(work, row, column, value[entry], work.rowUpper[row])) return true;
  }
  return false;
}

function restsOnWholeValues(work: Workspace, column: number): boolean {
  const { start, end, index, value } = work.columns;
  for (let direction = -1; direction <= 1; direction += 2) {
    if (!isWholeOrInfinite(work.bound(column, direction))) return false;
    for (let entry = start[column]; entry < end[column]; entry++) {
      const side = work.side(index[entry], direction);
      if (Number.isFinite(side) && !definesInteger(work, index[entry], column, value[entry], side)) return false;
    }
  }
  return true;
}

function markIfImplied(work: Workspace, column: number): void {
  if (work.integer[column] || work.pinned[column]) return;
  const isNarrow = work.upper[column] - work.lower[column] <= WIDEST_RANGE;
  if (!isNarrow && work.cost[column] === 0) return;
  const isDefined = isDefinedWhole(work, column);
  // An equation's slack is better left alone: `objectiveStep` sees through it.
  if (isDefined ? !isNarrow || work.columns.size(column) === 1 : !restsOnWholeValues(work, column)) return;
  const lower = Math.ceil(work.lower[column] - BOUND_SLACK) + 0;
  const upper = Math.floor(work.upper[column] + BOUND_SLACK) + 0;
  if (lower > upper) throw new Settled("infeasible");
  work.integer[column] = 1;
  work.setBounds(column, lower, upper);
  work.tally.credit("Implied integers");
  work.tally.current.changes++;
}

export function markImpliedIntegers(work: Workspace): Task<void> {
  return sweep(work, work.columns, markIfImplied);
}
