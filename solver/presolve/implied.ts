/** What single rows say about a column, given the bounds of their other columns. A direction is 1 or −1. */
import { wholeUnits } from "./numerics.ts";
import type { Workspace } from "./workspace.ts";

/** The greatest value of direction·|coefficient|·x that the row allows. */
export function roomInRow(
  work: Workspace,
  row: number,
  column: number,
  coefficient: number,
  direction: number,
): number {
  return coefficient * direction > 0
    ? work.rowUpper[row] - work.activities.restLeast(row, column, coefficient)
    : work.activities.restGreatest(row, column, coefficient) - work.rowLower[row];
}

/** The greatest value of direction·x that the row allows, for an integer column rounded down. */
export function limitInRow(
  work: Workspace,
  row: number,
  column: number,
  coefficient: number,
  direction: number,
): number {
  const room = roomInRow(work, row, column, coefficient, direction);
  if (room === Infinity || !work.integer[column]) return room / Math.abs(coefficient);
  return wholeUnits(room, Math.abs(coefficient), work.lenience, work.slackNoise(row, coefficient * direction));
}

/** Whether some row keeps the column within its bound in this direction, counting on integrality if `rounds`. */
export function isBoundImplied(work: Workspace, column: number, direction: number, rounds: boolean): boolean {
  const limit = direction * work.bound(column, direction);
  if (limit === Infinity) return true;
  const { start, end, index, value } = work.columns;
  const { least, greatest } = work.activities;
  work.meter.add(end[column] - start[column]);
  for (let entry = start[column]; entry < end[column]; entry++) {
    const row = index[entry];
    const coefficient = value[entry];
    if ((coefficient > 0 === direction > 0 ? least : greatest).infiniteTerms[row] > 1) continue;
    const implied = rounds
      ? limitInRow(work, row, column, coefficient, direction)
      : roomInRow(work, row, column, coefficient, direction) / Math.abs(coefficient);
    if (implied <= limit + work.impliedSlack) return true;
  }
  return false;
}

export const NO_LOCK = -1;
export const SEVERAL_LOCKS = -2;

/** The entry of the one row that can block a move of the column in this direction, NO_LOCK or SEVERAL_LOCKS. */
export function soleLock(work: Workspace, column: number, direction: number): number {
  const { start, end, index, value } = work.columns;
  const { hasLower, hasUpper } = work;
  let lock = NO_LOCK;
  for (let entry = start[column]; entry < end[column]; entry++) {
    if (!(value[entry] > 0 === direction > 0 ? hasUpper : hasLower)[index[entry]]) continue;
    if (lock !== NO_LOCK) return SEVERAL_LOCKS;
    lock = entry;
  }
  return lock;
}
