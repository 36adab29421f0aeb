/** Takes the cuts that the families find, and keeps those that pass the numerical guards that all share. */
import type { Domain } from "../propagation/domain.ts";
import type { LpRow } from "./family.ts";

/** Coefficients further below the largest than this are moved into the right-hand side. */
const LARGEST_DYNAMISM = 1e6;
/** Dropping such a coefficient may cost this much of the violation, in a cut whose largest coefficient is 1. */
const NEGLIGIBLE_LOSS = 1e-5;
/** The distance from the point to a cut, and the violation of the cut scaled to a largest coefficient of 1. */
const SMALLEST_EFFICACY = 1e-5;
const SMALLEST_VIOLATION = 1e-5;
/** The right-hand side is relaxed by this share of the terms' size, against rounding in the derivation. */
const SAFETY_SHARE = 1e-11;
/** A coefficient this close to a whole number is made whole, at the right-hand side's expense. */
const WHOLE_TOLERANCE = 1e-8;
const LARGEST_WHOLE_COEFFICIENT = 1e4;
/** Multiples of the smallest coefficient's inverse that are tried for making all of them whole. */
const LARGEST_MULTIPLIER = 12;
/** A whole row's side is rounded down only if it is this far below the next whole number. */
const SIDE_TOLERANCE = 1e-6;

/** value·x ≤ upper. */
export interface Cut extends LpRow {
  /** Its family's place in the scheduler's list. */
  readonly family: number;
  readonly norm: number;
  /** How far it lay from the point at the last look. */
  efficacy: number;
  /** Looks since it was last tight or violated. */
  age: number;
  /** Its row in the LP, or −1. */
  position: number;
  pooled: boolean;
}

export class CutCollector {
  readonly cuts: Cut[] = [];
  /** The family that is at work. */
  family = 0;
  private readonly domain: Domain;
  private readonly point: Float64Array;
  private readonly index: Int32Array;
  private readonly value: Float64Array;
  private count = 0;
  private upper = 0;

  constructor(domain: Domain, point: Float64Array) {
    this.domain = domain;
    this.point = point;
    this.index = new Int32Array(point.length);
    this.value = new Float64Array(point.length);
  }

  /**
   * Offers the cut Σ value·x ≤ upper over the first `count` entries, which name distinct columns and are copied.
   * Returns whether it was kept: violated, safe, and no longer than `longest` once it has been cleaned.
   */
  add(index: ArrayLike<number>, value: ArrayLike<number>, count: number, upper: number, longest = Infinity): boolean {
    if (!this.clean(index, value, count, upper) || this.count > longest) return false;
    if (this.count === 0) return this.upper < -SMALLEST_VIOLATION && this.keep(1, -this.upper, false);
    const integral = this.makeWhole();
    let activity = 0;
    let squares = 0;
    let largest = 0;
    let size = 0;
    for (let entry = 0; entry < this.count; entry++) {
      const coefficient = this.value[entry];
      activity += coefficient * this.point[this.index[entry]];
      size += Math.abs(coefficient * this.point[this.index[entry]]);
      squares += coefficient * coefficient;
      largest = Math.max(largest, Math.abs(coefficient));
    }
    if (!integral) this.upper += SAFETY_SHARE * (size + Math.abs(this.upper));
    const violation = activity - this.upper;
    const norm = Math.sqrt(squares);
    if (!(violation > SMALLEST_VIOLATION * largest && violation > SMALLEST_EFFICACY * norm)) return false;
    if (!integral) {
      const scale = 2 ** -Math.round(Math.log2(largest));
      for (let entry = 0; entry < this.count; entry++) this.value[entry] *= scale;
      this.upper *= scale;
      return this.keep(norm * scale, violation / norm, false);
    }
    return this.keep(norm, violation / norm, true);
  }

  private keep(norm: number, efficacy: number, integral: boolean): boolean {
    const { count, upper, family } = this;
    const index = this.index.slice(0, count);
    const value = this.value.slice(0, count);
    this.cuts.push({
      index,
      value,
      lower: -Infinity,
      upper,
      integral,
      family,
      norm,
      efficacy,
      age: 0,
      position: -1,
      pooled: false,
    });
    return true;
  }

  /** Drops fixed columns and tiny coefficients, and cuts integer coefficients down to what can matter. */
  private clean(index: ArrayLike<number>, value: ArrayLike<number>, count: number, side: number): boolean {
    const { globalLower, globalUpper, problem } = this.domain;
    let largest = 0;
    let excess = -side;
    for (let entry = 0; entry < count; entry++) {
      const column = index[entry];
      if (value[entry] === 0) continue;
      excess += value[entry] * (value[entry] > 0 ? globalUpper[column] : globalLower[column]);
      if (globalLower[column] < globalUpper[column]) largest = Math.max(largest, Math.abs(value[entry]));
    }
    if (!(excess > 0) || !Number.isFinite(largest + side)) return false;
    let upper = side;
    let kept = 0;
    for (let entry = 0; entry < count; entry++) {
      const column = index[entry];
      let coefficient = value[entry];
      if (coefficient === 0) continue;
      if (globalLower[column] === globalUpper[column] || Math.abs(coefficient) * LARGEST_DYNAMISM < largest) {
        const bound = coefficient > 0 ? globalLower[column] : globalUpper[column];
        const otherBound = coefficient > 0 ? globalUpper[column] : globalLower[column];
        const enlarged = (Math.sign(coefficient) * largest) / LARGEST_DYNAMISM;
        // Dropping a term leans on one bound and enlarging it on the other. Enlarge only where dropping would cost
        // the point more than a little, and more than enlarging does.
        const loss = Math.abs(coefficient * (this.point[column] - bound));
        if (
          loss <= NEGLIGIBLE_LOSS * largest ||
          loss <= Math.abs(enlarged * (this.point[column] - otherBound)) ||
          bound === otherBound
        ) {
          upper -= coefficient * bound;
          continue;
        }
        upper += (enlarged - coefficient) * otherBound;
        coefficient = enlarged;
      } else if (problem.integer[column] && Math.abs(coefficient) > excess && excess * LARGEST_DYNAMISM > largest) {
        // One step off its worst bound already satisfies the cut, so a smaller coefficient says the same.
        const reduced = Math.sign(coefficient) * excess;
        upper -= (coefficient - reduced) * (coefficient > 0 ? globalUpper[column] : globalLower[column]);
        coefficient = reduced;
      }
      this.index[kept] = column;
      this.value[kept++] = coefficient;
    }
    this.count = kept;
    this.upper = upper;
    return upper < Infinity;
  }

  /** Scales a cut on integer columns to whole coefficients where a small factor does it, and rounds its side. */
  private makeWhole(): boolean {
    const { index, value, count } = this;
    const { globalLower, globalUpper, problem } = this.domain;
    let smallest = Infinity;
    for (let entry = 0; entry < count; entry++) {
      if (!problem.integer[index[entry]]) return false;
      smallest = Math.min(smallest, Math.abs(value[entry]));
    }
    for (let multiplier = 0; multiplier <= LARGEST_MULTIPLIER; multiplier++) {
      const scale = multiplier < LARGEST_MULTIPLIER ? (multiplier + 1) / smallest : 1;
      let upper = this.upper * scale;
      let entry = 0;
      for (; entry < count; entry++) {
        const whole = Math.round(value[entry] * scale);
        const change = whole - value[entry] * scale;
        if (Math.abs(change) > WHOLE_TOLERANCE || Math.abs(whole) > LARGEST_WHOLE_COEFFICIENT || whole === 0) break;
        if (change !== 0) upper += change * (change > 0 ? globalUpper[index[entry]] : globalLower[index[entry]]);
      }
      if (entry < count || upper === Infinity) continue;
      for (entry = 0; entry < count; entry++) value[entry] = Math.round(value[entry] * scale);
      this.upper = Math.floor(upper + SIDE_TOLERANCE + SAFETY_SHARE * Math.abs(upper));
      return true;
    }
    return false;
  }
}
