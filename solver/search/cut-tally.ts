/** What each family of cuts has done over a whole solve, restarts included. */
import type { CutStatistics } from "../model/result.ts";

export interface CutRecord {
  calls: number;
  rowCuts: number;
  entries: number;
  columnCuts: number;
  active: number;
  seconds: number;
  frequency: number;
}

export class CutTally {
  private readonly records = new Map<string, CutRecord>();

  recordOf(name: string): CutRecord {
    let record = this.records.get(name);
    if (!record) {
      record = { calls: 0, rowCuts: 0, entries: 0, columnCuts: 0, active: 0, seconds: 0, frequency: 0 };
      this.records.set(name, record);
    }
    return record;
  }

  statistics(): CutStatistics[] {
    return Array.from(this.records, ([name, { entries, ...record }]) => ({
      name,
      ...record,
      averageLength: record.rowCuts > 0 ? entries / record.rowCuts : 0,
    }));
  }
}
