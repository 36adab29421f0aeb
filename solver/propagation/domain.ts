/**
 * The bounds of the columns, with undo and propagation (Savelsbergh, 1994; Achterberg, 2007): a row whose other
 * terms are at their most favourable bounds still leaves only so much room for each variable.
 *
 * Activities are updated with every change, but only to decide which rows to look at. Each deduction recomputes
 * its row, so rounding errors cannot pile up into a wrong one.
 */
import type { Problem } from "../model/problem.ts";
import { transpose, type SparseMatrix } from "../model/sparse-matrix.ts";
import type { WorkMeter } from "../model/task.ts";
import { DECISION, Trail, UNCHANGED } from "./trail.ts";

/** A row may be violated by this much. */
export const FEASIBILITY_TOLERANCE = 1e-6;
/** The share of a sum's terms that rounding may have cost it. */
const ROUNDING_SHARE = 1e-12;
/** A continuous range must shrink by this share, or two rows could trade tiny steps for ever. */
const SMALLEST_SHRINK = 0.3;
const SMALLEST_CONTINUOUS_STEP = 1e-3;
/** An integer range wider than this is treated like a continuous one. */
const WIDE_INTEGER_RANGE = 1000;
/** Bounds beyond this size do more harm to the arithmetic than good. */
const LARGEST_BOUND = 1e9;
/** One propagation looks at no more sides than this many for each that there is. */
const VISITS_PER_SIDE = 10;
/** A long side that has implied nothing n times in a row sits out its next n / this turns, up to a limit. */
const IDLE_VISITS_PER_SKIP = 6;
const MOST_IDLE_VISITS = 240;
const LONG_ROW = 12;
/** Stands for an infinite bound in the running activities. */
const HUGE = 1e30;

/** Further constraints that react to changes of integer bounds. */
export interface Propagator {
  /** Called at the start of each propagation. */
  begin(): void;
  onChange(code: number): void;
}

export class Domain {
  readonly problem: Problem;
  /** The matrix by row. */
  readonly rows: SparseMatrix;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The bounds with nothing on the trail. */
  readonly globalLower: Float64Array;
  readonly globalUpper: Float64Array;
  readonly trail: Trail;
  /** Set by a contradiction, cleared by `undo`. */
  infeasible = false;
  /** What found the contradiction, in the trail's terms. */
  failedReason = DECISION;
  propagator: Propagator | undefined;
  /** Switched off, the rows imply nothing and only the bounds themselves can contradict each other. */
  usesRows = true;
  /** In the tree, where the same rows come up again and again, those that never imply anything are looked at less. */
  skipsIdleRows = false;
  /** The columns whose bounds have moved since `takeMoved`. */
  private readonly moved: Int32Array;
  private readonly hasMoved: Uint8Array;
  private movedCount = 0;
  /** By side (2·row, + 1 for the upper side): the distance from the best finite activity to the side. */
  private readonly room: Float64Array;
  private readonly infiniteTerms: Int32Array;
  /** By row: no term can vary by more than this, so a side with more room implies nothing. */
  private readonly widestTerm: Float64Array;
  private readonly idleVisits: Uint8Array;
  private readonly skips: Uint8Array;
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private queueHead = 0;
  private queueLength = 0;
  private propagated = 0;
  private readonly meter: WorkMeter;

  /** Every row is queued: the first `propagate` finds what the bounds imply by themselves. */
  constructor(problem: Problem, meter: WorkMeter, rows = transpose(problem.matrix, problem.rowCount)) {
    this.problem = problem;
    this.meter = meter;
    this.rows = rows;
    this.lower = problem.columnLower.slice();
    this.upper = problem.columnUpper.slice();
    this.globalLower = problem.columnLower.slice();
    this.globalUpper = problem.columnUpper.slice();
    this.trail = new Trail(problem.columnCount);
    this.moved = new Int32Array(problem.columnCount);
    this.hasMoved = new Uint8Array(problem.columnCount);
    const sides = 2 * problem.rowCount;
    this.room = new Float64Array(sides);
    this.infiniteTerms = new Int32Array(sides);
    this.widestTerm = new Float64Array(problem.rowCount);
    this.queue = new Int32Array(sides + 1);
    this.idleVisits = new Uint8Array(sides);
    this.skips = new Uint8Array(sides);
    this.queued = new Uint8Array(sides);
    for (let row = 0; row < problem.rowCount; row++) this.measureRow(row);
    for (let side = 0; side < sides; side++) this.consider(side);
  }

  /** A point to `undo` to. Take it after propagating. */
  mark(): number {
    return this.trail.size;
  }

  isFixed(column: number): boolean {
    return this.lower[column] === this.upper[column];
  }

  /** Does nothing unless the bound is tighter. For an integer column it must be whole. */
  tightenLower(column: number, bound: number, reason = DECISION): void {
    if (bound <= this.lower[column] || this.infeasible) return;
    if (bound > this.upper[column] + FEASIBILITY_TOLERANCE) this.fail(reason);
    else this.change(2 * column, this.lower, Math.min(bound, this.upper[column]), reason);
  }

  tightenUpper(column: number, bound: number, reason = DECISION): void {
    if (bound >= this.upper[column] || this.infeasible) return;
    if (bound < this.lower[column] - FEASIBILITY_TOLERANCE) this.fail(reason);
    else this.change(2 * column + 1, this.upper, Math.max(bound, this.lower[column]), reason);
  }

  /** By the trail's code for a bound. */
  tighten(code: number, bound: number, reason = DECISION): void {
    if (code & 1) this.tightenUpper(code >> 1, bound, reason);
    else this.tightenLower(code >> 1, bound, reason);
  }

  fix(column: number, value: number): void {
    this.tightenLower(column, value);
    this.tightenUpper(column, value);
  }

  fail(reason: number): void {
    this.infeasible = true;
    this.failedReason = reason;
  }

  /** Draws the consequences of the changes so far. Returns false on a contradiction. */
  propagate(): boolean {
    const { queue, trail, propagator } = this;
    propagator?.begin();
    for (let visits = VISITS_PER_SIDE * queue.length; !this.infeasible && visits > 0; visits--) {
      if (propagator) {
        while (this.propagated < trail.size && !this.infeasible) propagator.onChange(trail.code[this.propagated++]);
      }
      if (this.queueLength === 0 || this.infeasible || !this.usesRows) break;
      const side = queue[this.queueHead];
      this.queueHead = this.queueHead + 1 === queue.length ? 0 : this.queueHead + 1;
      this.queueLength--;
      this.visit(side);
      this.queued[side] = 0;
    }
    this.clearQueue();
    return !this.infeasible;
  }

  undo(mark: number): void {
    const { trail } = this;
    while (trail.size > mark) {
      const position = --trail.size;
      const code = trail.code[position];
      trail.latest[code] = trail.previous[position];
      (code & 1 ? this.upper : this.lower)[code >> 1] = trail.oldBound[position];
      this.moveActivities(code, trail.newBound[position], trail.oldBound[position], false);
    }
    this.propagated = Math.min(this.propagated, mark);
    this.infeasible = false;
    this.clearQueue();
  }

  /** Has a row looked at again, after its sides have changed. */
  reconsider(row: number): void {
    this.measureRow(row);
    this.consider(2 * row);
    this.consider(2 * row + 1);
  }

  /** Makes the present bounds the global ones and empties the trail. */
  commit(): void {
    const { trail } = this;
    if (trail.size === 0) return;
    for (let position = 0; position < trail.size; position++) {
      const column = trail.code[position] >> 1;
      trail.latest[trail.code[position]] = UNCHANGED;
      this.globalLower[column] = this.lower[column];
      this.globalUpper[column] = this.upper[column];
      this.noteMove(column);
    }
    trail.size = this.propagated = 0;
  }

  /** The columns whose bounds may have moved since the last call, valid until the next change. For the LP's use. */
  takeMoved(): Int32Array {
    const columns = this.moved.subarray(0, this.movedCount);
    for (let item = 0; item < columns.length; item++) this.hasMoved[columns[item]] = 0;
    this.movedCount = 0;
    return columns;
  }

  private noteMove(column: number): void {
    if (this.hasMoved[column]) return;
    this.hasMoved[column] = 1;
    this.moved[this.movedCount++] = column;
  }

  private change(code: number, bounds: Float64Array, bound: number, reason: number): void {
    const old = bounds[code >> 1];
    if (old === bound) return;
    this.trail.push(code, old, bound, reason);
    bounds[code >> 1] = bound;
    this.moveActivities(code, old, bound, true);
  }

  private moveActivities(code: number, from: number, to: number, tightening: boolean): void {
    const { start, index, value } = this.problem.matrix;
    const { room, infiniteTerms, widestTerm } = this;
    this.noteMove(code >> 1);
    const isUpper = code & 1;
    const first = start[code >> 1];
    const end = start[(code >> 1) + 1];
    const infiniteChange = (Math.abs(to) >= HUGE ? 1 : 0) - (Math.abs(from) >= HUGE ? 1 : 0);
    const step = (Math.abs(to) >= HUGE ? 0 : to) - (Math.abs(from) >= HUGE ? 0 : from);
    const loss = isUpper ? -step : step;
    for (let entry = first; entry < end; entry++) {
      const coefficient = value[entry];
      const row = index[entry];
      // A lower bound with a positive coefficient presses on the upper side.
      const side = 2 * row + ((coefficient > 0 ? 1 : 0) ^ isUpper);
      const left = (room[side] -= Math.abs(coefficient) * loss);
      if (infiniteChange !== 0) infiniteTerms[side] += infiniteChange;
      if (tightening && left < widestTerm[row]) this.consider(side);
    }
    this.meter.add(2 * (end - first) + 4);
  }

  private consider(side: number): void {
    if (this.queued[side] || this.infiniteTerms[side] > 1 || !(this.room[side] < this.widestTerm[side >> 1])) return;
    const tail = this.queueHead + this.queueLength++;
    this.queue[tail < this.queue.length ? tail : tail - this.queue.length] = side;
    this.queued[side] = 1;
  }

  private clearQueue(): void {
    const { queue } = this;
    for (; this.queueLength > 0; this.queueLength--) {
      this.queued[queue[(this.queueHead + this.queueLength - 1) % queue.length]] = 0;
    }
  }

  private measureRow(row: number): void {
    const { start, index, value } = this.rows;
    let widest = FEASIBILITY_TOLERANCE;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      widest = Math.max(widest, Math.abs(value[entry]) * (this.upper[index[entry]] - this.lower[index[entry]]));
    }
    this.widestTerm[row] = widest;
    this.measureSide(2 * row);
    this.measureSide(2 * row + 1);
  }

  /** Recomputes a side's room, and returns how much of it rounding may have taken. */
  private measureSide(side: number): number {
    const { start, index, value } = this.rows;
    const { lower, upper } = this;
    const row = side >> 1;
    const sign = side & 1 ? 1 : -1;
    let room = side & 1 ? this.problem.rowUpper[row] : -this.problem.rowLower[row];
    let size = 0;
    let infinite = 0;
    const end = room === Infinity ? 0 : start[row + 1];
    for (let entry = start[row]; entry < end; entry++) {
      const coefficient = sign * value[entry];
      const bound = coefficient > 0 ? lower[index[entry]] : upper[index[entry]];
      if (Math.abs(bound) >= HUGE) infinite++;
      else {
        room -= coefficient * bound;
        size += Math.abs(coefficient * bound);
      }
    }
    this.room[side] = room;
    this.infiniteTerms[side] = infinite;
    return ROUNDING_SHARE * size;
  }

  private visit(side: number): void {
    const { skips, idleVisits, trail } = this;
    if (skips[side] > 0 && (this.room[side] >= 0 || this.infiniteTerms[side] > 0)) {
      skips[side]--;
      return;
    }
    const before = trail.size;
    this.propagateSide(side);
    const { start } = this.rows;
    if (!this.skipsIdleRows || start[(side >> 1) + 1] - start[side >> 1] < LONG_ROW) return;
    const fruitful = trail.size > before || this.infeasible;
    idleVisits[side] = fruitful ? idleVisits[side] >> 2 : Math.min(idleVisits[side] + 1, MOST_IDLE_VISITS);
    skips[side] = idleVisits[side] / IDLE_VISITS_PER_SKIP;
  }

  private propagateSide(side: number): void {
    const { start, index, value } = this.rows;
    const { lower, upper } = this;
    const first = start[side >> 1];
    const end = start[(side >> 1) + 1];
    const room = this.measureSide(side) + this.room[side];
    const infinite = this.infiniteTerms[side];
    this.meter.add(4 * (end - first) + 8);
    if (infinite > 1 || room === Infinity) return;
    if (infinite === 0 && room < -FEASIBILITY_TOLERANCE) return this.fail(side);
    const sign = side & 1 ? 1 : -1;
    const usable = infinite === 0 ? Math.max(room, 0) : room;
    for (let entry = first; entry < end; entry++) {
      const column = index[entry];
      const coefficient = sign * value[entry];
      if (Math.abs(coefficient) * (upper[column] - lower[column]) <= usable) continue;
      const best = coefficient > 0 ? lower[column] : upper[column];
      if (infinite === 1 && Math.abs(best) < HUGE) continue;
      this.deduce(column, coefficient, (infinite === 1 ? 0 : best) + usable / coefficient, side);
    }
  }

  private deduce(column: number, coefficient: number, limit: number, side: number): void {
    if (Math.abs(limit) > LARGEST_BOUND) return;
    const isUpper = coefficient > 0;
    const range = this.upper[column] - this.lower[column];
    let bound = limit;
    let smallestStep = Math.max(SMALLEST_CONTINUOUS_STEP, SMALLEST_SHRINK * (range < HUGE ? range : Math.abs(limit)));
    if (this.problem.integer[column]) {
      const slack = FEASIBILITY_TOLERANCE * Math.max(1, 1 / Math.abs(coefficient));
      bound = isUpper ? Math.floor(limit + slack) : Math.ceil(limit - slack) + 0;
      if (range <= WIDE_INTEGER_RANGE) smallestStep = 0;
    }
    if (isUpper) {
      if (this.upper[column] - bound > smallestStep)
        this.tightenUpper(column, Math.max(bound, this.lower[column]), side);
    } else if (bound - this.lower[column] > smallestStep) {
      this.tightenLower(column, Math.min(bound, this.upper[column]), side);
    }
  }
}
