/**
 * The least and the greatest activity that the column bounds allow each row, kept up to date term by term. The sums
 * are compensated (Knuth's two-sum), so that taking out a large term leaves no error behind.
 */
import type { Lines } from "./dynamic-matrix.ts";

/** A larger term counts as infinite: that only weakens conclusions, whereas its rounding error could falsify them. */
const HUGE_TERM = 1e11;

/** One end of every row's range. */
export class ActivityBound {
  private readonly sum: Float64Array;
  private readonly error: Float64Array;
  readonly infiniteTerms: Int32Array;
  /** The largest finite term that the sum has held, which measures its rounding error. */
  readonly scale: Float64Array;
  private readonly infinity: number;

  constructor(rowCount: number, infinity: number) {
    this.sum = new Float64Array(rowCount);
    this.error = new Float64Array(rowCount);
    this.infiniteTerms = new Int32Array(rowCount);
    this.scale = new Float64Array(rowCount);
    this.infinity = infinity;
  }

  total(row: number): number {
    return this.infiniteTerms[row] > 0 ? this.infinity : this.sum[row] + this.error[row];
  }

  /** The total without one of its terms. */
  without(row: number, term: number): number {
    const infinite = this.infiniteTerms[row];
    if (term > HUGE_TERM || term < -HUGE_TERM) return infinite === 1 ? this.sum[row] + this.error[row] : this.infinity;
    return infinite > 0 ? this.infinity : this.sum[row] - term + this.error[row];
  }

  /** Whether `without` can be finite for any term. */
  isNearlyFinite(row: number): boolean {
    return this.infiniteTerms[row] <= 1;
  }

  /** Adds a term (`sign` 1) or takes it out (−1). */
  count(row: number, term: number, sign: number): void {
    const size = Math.abs(term);
    if (size > HUGE_TERM) {
      this.infiniteTerms[row] += sign;
      return;
    }
    const before = this.sum[row];
    const added = sign * term;
    const after = (this.sum[row] = before + added);
    const absorbed = after - before;
    this.error[row] += before - (after - absorbed) + (added - absorbed);
    if (size > this.scale[row]) this.scale[row] = size;
  }

  /** Sums the row afresh, with positive entries at the bounds `near` and negative ones at `far`. */
  recompute(rows: Lines, row: number, near: Float64Array, far: Float64Array): void {
    const { index, value } = rows;
    let sum = 0;
    let error = 0;
    let scale = 0;
    let infiniteTerms = 0;
    for (let entry = rows.start[row], end = rows.end[row]; entry < end; entry++) {
      const coefficient = value[entry];
      const bound = (coefficient > 0 ? near : far)[index[entry]];
      if (bound === 0) continue;
      const term = coefficient * bound;
      if (term > HUGE_TERM || term < -HUGE_TERM) {
        infiniteTerms++;
        continue;
      }
      const after = sum + term;
      const absorbed = after - sum;
      error += sum - (after - absorbed) + (term - absorbed);
      sum = after;
      if (term > scale || term < -scale) scale = Math.abs(term);
    }
    this.sum[row] = sum;
    this.error[row] = error;
    this.scale[row] = scale;
    this.infiniteTerms[row] = infiniteTerms;
  }
}

export class Activities {
  readonly least: ActivityBound;
  readonly greatest: ActivityBound;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  constructor(rowCount: number, lower: Float64Array, upper: Float64Array) {
    this.least = new ActivityBound(rowCount, -Infinity);
    this.greatest = new ActivityBound(rowCount, Infinity);
    this.lower = lower;
    this.upper = upper;
  }

  /** Adds an entry's terms at the column's present bounds (`sign` 1) or takes them out (−1). */
  count(row: number, column: number, coefficient: number, sign: number): void {
    const low = coefficient > 0 ? this.lower[column] : this.upper[column];
    const high = coefficient > 0 ? this.upper[column] : this.lower[column];
    if (low !== 0) this.least.count(row, coefficient * low, sign);
    if (high !== 0) this.greatest.count(row, coefficient * high, sign);
  }

  recompute(rows: Lines, row: number): void {
    this.least.recompute(rows, row, this.lower, this.upper);
    this.greatest.recompute(rows, row, this.upper, this.lower);
  }

  /** The least activity of the row's other columns. */
  restLeast(row: number, column: number, coefficient: number): number {
    return this.least.without(row, coefficient * (coefficient > 0 ? this.lower[column] : this.upper[column]));
  }

  restGreatest(row: number, column: number, coefficient: number): number {
    return this.greatest.without(row, coefficient * (coefficient > 0 ? this.upper[column] : this.lower[column]));
  }
}
