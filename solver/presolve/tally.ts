/** Counts what each rule did. */
import type { ReductionCounts } from "../model/events.ts";

interface RuleCounts {
  readonly name: string;
  rows: number;
  columns: number;
  changes: number;
}

export class Tally {
  fixed = 0;
  tightenedBounds = 0;
  strengthenedRows = 0;
  substitutions = 0;
  /** The rule that is credited with what happens now. */
  current: RuleCounts = { name: "", rows: 0, columns: 0, changes: 0 };
  private readonly rules: RuleCounts[] = [];

  credit(name: string): void {
    if (this.current.name === name) return;
    let rule = this.rules.find((known) => known.name === name);
    if (!rule) this.rules.push((rule = { name, rows: 0, columns: 0, changes: 0 }));
    this.current = rule;
  }

  counts(): ReductionCounts {
    const { fixed, tightenedBounds, strengthenedRows, substitutions } = this;
    const rules = this.rules.filter((rule) => rule.rows + rule.columns + rule.changes > 0);
    return { fixed, tightenedBounds, strengthenedRows, substitutions, rules };
  }

  /** Rows and columns removed so far. */
  removals(): number {
    return this.rules.reduce((sum, rule) => sum + rule.rows + rule.columns, 0);
  }
}
