/** A cut Σ value·x ≤ side while it is being put together from terms that may name a column more than once. */
import type { CutCollector } from "../collector.ts";
import type { CutSetting, LpRow } from "../family.ts";
import { RowSum } from "../tableau/row-sum.ts";

/** What the collector's checks cost. */
const WORK_PER_OFFER = 100;
const WORK_PER_ENTRY = 12;

export class CutDraft {
  side = 0;
  private readonly sum: RowSum;
  private readonly setting: CutSetting;

  constructor(setting: CutSetting) {
    this.setting = setting;
    this.sum = new RowSum(setting.problem.columnCount);
  }

  add(column: number, coefficient: number): void {
    this.sum.addEntry(column, coefficient);
  }

  /** Adds coefficient·(column − origin). */
  addShifted(column: number, coefficient: number, origin: number): void {
    this.sum.addEntry(column, coefficient);
    this.side += coefficient * origin;
  }

  /** Adds a term that is `coefficient` where the literal is true, and 0 elsewhere. */
  addLiteral(literal: number, coefficient: number): void {
    if (literal & 1) this.sum.addEntry(literal >> 1, coefficient);
    else this.addShifted(literal >> 1, -coefficient, 1);
  }

  /** Adds factor·(the row's activity − origin). */
  addRow(row: LpRow, factor: number, origin: number): void {
    this.sum.add(row, factor);
    this.side += factor * origin;
    this.setting.meter.add(row.index.length);
  }

  /** Hands the cut over and begins a new one. Returns whether it was kept. */
  offer(found: CutCollector, longest = Infinity): boolean {
    const { sum, side } = this;
    sum.gather();
    this.side = 0;
    this.setting.meter.add(WORK_PER_OFFER + WORK_PER_ENTRY * sum.count);
    return found.add(sum.index, sum.value, sum.count, side, longest);
  }
}
