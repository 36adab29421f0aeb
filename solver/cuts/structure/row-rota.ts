/** Which rows a family starts from in a round. A row that keeps failing sits out twice as many rounds each time. */
import type { Task } from "../../model/task.ts";
import type { CutRound, CutSetting, LpRow } from "../family.ts";
import { Effort } from "../tableau/sources.ts";

/** Failures in a row that are forgiven. */
const FREE_FAILURES = 3;
const MOST_DOUBLINGS = 5;
/** Longer rows give dense cuts, at a high price: this many entries plus a share of the columns. */
const BASE_ROW_LENGTH = 500;
const ROW_LENGTH_SHARE = 0.1;
/** Earlier cuts serve as rows at the root if they are this short and this close to tight. */
const LONGEST_CUT_ROW = 50;
const TIGHT_SLACK = 1e-6;

/** The distance from an activity to the nearer side of its row. */
export function slackOf(row: LpRow, activity: number): number {
  return Math.min(row.upper - activity, activity - row.lower);
}

/** Whether a row of the LP is a cut from which further cuts may be derived. */
export function isUsableCut(round: CutRound, row: number): boolean {
  const cut = round.rows[row];
  return round.depth === 0 && cut.index.length <= LONGEST_CUT_ROW && cut.upper - round.activities[row] < TIGHT_SLACK;
}

export function isShortEnough(row: LpRow, columnCount: number): boolean {
  return row.index.length <= BASE_ROW_LENGTH + ROW_LENGTH_SHARE * columnCount;
}

/** A whole row with coefficients of 1 and −1 only has no fractional vertex, so by itself it yields no cut. */
export function isUnitRow({ integral, value }: LpRow): boolean {
  if (!integral) return false;
  for (let entry = 0; entry < value.length; entry++) if (value[entry] !== 1 && value[entry] !== -1) return false;
  return true;
}

export class RowRota {
  private readonly rows: number[] = [];
  private readonly failures: Uint8Array;
  private readonly dueAt: Int32Array;
  private readonly setting: CutSetting;
  private readonly effort: Effort;
  private calls = 0;
  /** The last row tried. The next round begins after it, so that a work limit starves no row. */
  private lastRow = -1;

  /** Takes the model's rows that are not too long, could yield a cut, and suit the family. */
  constructor(setting: CutSetting, suits: (row: LpRow, position: number) => boolean) {
    const { modelRows, problem, meter } = setting;
    this.setting = setting;
    this.effort = new Effort(setting);
    this.failures = new Uint8Array(modelRows.length);
    this.dueAt = new Int32Array(modelRows.length);
    for (let position = 0; position < modelRows.length; position++) {
      const row = modelRows[position];
      if (row.index.length < 2 || !isShortEnough(row, problem.columnCount)) continue;
      meter.add(row.index.length);
      if (!isUnitRow(row) && suits(row, position)) this.rows.push(position);
    }
  }

  get isEmpty(): boolean {
    return this.rows.length === 0;
  }

  /** Calls `attempt`, which says whether it found a cut, on the rows that are due, and then perhaps on the cuts. */
  visit(round: CutRound, withCuts: boolean, attempt: (row: number) => boolean): Task<void> {
    const { failures, dueAt, lastRow } = this;
    const call = ++this.calls;
    const due = this.rows.filter((row) => dueAt[row] <= call);
    const sources = due.filter((row) => row > lastRow).concat(due.filter((row) => row <= lastRow));
    for (let row = dueAt.length; withCuts && row < round.rows.length; row++) {
      if (isUsableCut(round, row) && !isUnitRow(round.rows[row])) sources.push(row);
    }
    this.setting.meter.add(3 * this.rows.length + round.rows.length - dueAt.length);
    return this.effort.spendOn(sources, round.workLimit, (row) => {
      const succeeded = attempt(row);
      if (row >= dueAt.length) return succeeded;
      this.lastRow = row;
      failures[row] = succeeded ? 0 : Math.min(failures[row] + 1, FREE_FAILURES + MOST_DOUBLINGS);
      dueAt[row] = call + (1 << Math.max(0, failures[row] - FREE_FAILURES));
      return succeeded;
    });
  }
}
