/**
 * Bound tightening for a MIP (Savelsbergh, 1994). Integer columns keep the bounds that their rows imply. Continuous
 * columns hold them only on loan, while coefficient strengthening and probing need them: an implied bound makes the LP
 * degenerate and hides the column from the rules that look for infinite bounds.
 */
import { LARGEST_CARRIED_NOISE } from "../conditioning.ts";
import { isBoundImplied, limitInRow } from "../implied.ts";
import { Settled, type Workspace } from "../workspace.ts";

const RULE = "Bound tightening";
const LARGEST_INTEGER_BOUND = 1e9;
const LARGEST_CONTINUOUS_BOUND = 1e7;
/** A continuous range must shrink by this share, and by the step below, and keep at least that step. */
const LEAST_SHRINK = 0.05;
const LEAST_STEP = 1e-3;
/** A continuous bound may have this much rounding error, relative to its size. */
const LARGEST_BOUND_NOISE = 1e-10;
/** Two rows can push a wide range along in tiny steps, so a column's moves are counted, unless its range is narrow. */
const MOST_MOVES = 16;
const NARROW_RANGE = 50;

/** Whether a continuous column gains enough from the limit on direction·x. */
export function isWorthwhile(work: Workspace, column: number, direction: number, limit: number): boolean {
  const range = work.upper[column] - work.lower[column];
  const gain = direction * work.bound(column, direction) - limit;
  return (
    Math.abs(limit) <= LARGEST_CONTINUOUS_BOUND &&
    gain >= Math.max(LEAST_STEP, LEAST_SHRINK * (range < Infinity ? range : Math.abs(limit))) &&
    limit - direction * work.bound(column, -direction) >= LEAST_STEP
  );
}

function isAccurate(work: Workspace, column: number, limit: number, error: number): boolean {
  if (error > LARGEST_BOUND_NOISE * Math.max(1, Math.abs(limit))) return false;
  return Number.isInteger(limit) || error * work.columns.largest(column) <= LARGEST_CARRIED_NOISE;
}

export class BoundTightening {
  /** Whether continuous columns are tightened at present. */
  lends = false;
  private readonly work: Workspace;
  private readonly moves: Uint8Array;
  /** The continuous bounds that were replaced, oldest first. */
  private readonly loans: { column: number; direction: number; bound: number }[] = [];

  constructor(work: Workspace) {
    this.work = work;
    this.moves = new Uint8Array(work.columnCount);
  }

  tightenBy(row: number): void {
    const { activities, rowLower, rowUpper } = this.work;
    if (rowUpper[row] < Infinity && activities.least.isNearlyFinite(row)) {
      this.tightenBySide(row, 1, rowUpper[row] - activities.least.total(row));
    }
    if (rowLower[row] > -Infinity && activities.greatest.isNearlyFinite(row)) {
      this.tightenBySide(row, -1, activities.greatest.total(row) - rowLower[row]);
    }
  }

  /** Imposes direction·x ≤ limit where that is worth it. For an integer column the limit is whole. */
  offer(column: number, direction: number, limit: number, rule: string): void {
    const { work } = this;
    const bound = work.bound(column, direction);
    if (!(limit < direction * bound)) return;
    const range = limit - direction * work.bound(column, -direction);
    if (work.integer[column]) {
      if (range < 0) throw new Settled("infeasible");
      if (Math.abs(limit) > LARGEST_INTEGER_BOUND || (range > NARROW_RANGE && !this.countMove(column))) return;
    } else {
      if (!this.lends || !isWorthwhile(work, column, direction, limit) || !this.countMove(column)) return;
      this.loans.push({ column, direction, bound });
    }
    work.tally.credit(rule);
    work.tighten(column, direction, direction * limit + 0);
  }

  /** Puts back the old continuous bounds wherever a row still implies the new ones. */
  recallLoans(): void {
    const { work, loans } = this;
    this.lends = false;
    work.tally.credit(RULE);
    for (let loan = loans.pop(); loan; loan = loans.pop()) {
      const { column, direction, bound } = loan;
      if (!work.columns.alive[column] || work.integer[column]) continue;
      if (direction * bound <= direction * work.bound(column, direction)) continue;
      if (!isBoundImplied(work, column, direction, false)) continue;
      work.setBounds(column, direction > 0 ? work.lower[column] : bound, direction > 0 ? bound : work.upper[column]);
      this.moves[column]--;
      work.tally.tightenedBounds--;
      work.tally.current.changes = Math.max(0, work.tally.current.changes - 1);
    }
  }

  private countMove(column: number): boolean {
    if (this.moves[column] === MOST_MOVES) return false;
    this.moves[column]++;
    return true;
  }

  private tightenBySide(row: number, side: number, slack: number): void {
    const { work, lends } = this;
    const { lower, upper, integer } = work;
    const { start, end, index, value } = work.rows;
    work.meter.add(end[row] - start[row]);
    for (let entry = start[row], last = end[row]; entry < last; entry++) {
      const column = index[entry];
      const span = Math.abs(value[entry]) * (upper[column] - lower[column]);
      if ((span <= slack && slack < Infinity) || !(lends || integer[column])) continue;
      const direction = side * Math.sign(value[entry]);
      const limit = limitInRow(work, row, column, value[entry], direction);
      if (!(limit < direction * work.bound(column, direction))) continue;
      if (integer[column] || isAccurate(work, column, limit, work.slackNoise(row, side) / Math.abs(value[entry]))) {
        this.offer(column, direction, limit, RULE);
      }
    }
  }
}
