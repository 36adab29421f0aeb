/** What the heuristics of one search share: facts about the problem, and safe ways to borrow the search's LP. */
import type { LpStatus } from "../lp/settings.ts";
import { entryCount } from "../model/sparse-matrix.ts";
import { withinWork, type Task } from "../model/task.ts";
import type { HeuristicContext } from "./context.ts";
import { MovingPoint } from "./rounding/moving-point.ts";

/** Solutions that improve nothing are still welcome until this many are known: they can be combined. */
const SOLUTIONS_WANTED = 4;

export class Workbench {
  readonly context: HeuristicContext;
  readonly integers: Int32Array;
  readonly hasContinuous: boolean;
  /** By column, the number of rows that raising it, or lowering it, can violate. */
  readonly upLocks: Int32Array;
  readonly downLocks: Int32Array;
  /** The work of one pass over the problem. */
  readonly passWork: number;
  /** Scratch space: its contents last until the next use. */
  readonly moving: MovingPoint;

  constructor(context: HeuristicContext) {
    const { columnCount, rowCount, integer, matrix, rowLower, rowUpper } = context.problem;
    const { start, index, value } = matrix;
    this.context = context;
    const upLocks = (this.upLocks = new Int32Array(columnCount));
    const downLocks = (this.downLocks = new Int32Array(columnCount));
    const integers = new Int32Array(columnCount);
    let count = 0;
    for (let column = 0; column < columnCount; column++) {
      if (!integer[column]) continue;
      integers[count++] = column;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        if (rowUpper[index[entry]] < Infinity) (value[entry] > 0 ? upLocks : downLocks)[column]++;
        if (rowLower[index[entry]] > -Infinity) (value[entry] > 0 ? downLocks : upLocks)[column]++;
      }
    }
    this.integers = integers.subarray(0, count);
    this.hasContinuous = count < columnCount;
    this.passWork = entryCount(matrix) + columnCount + rowCount;
    this.moving = new MovingPoint(context, this.integers);
    context.meter.add(this.passWork);
  }

  /** The present node holds nothing better than what is known. */
  get isSettled(): boolean {
    return this.context.objective >= this.context.cutoff;
  }

  get hasSolution(): boolean {
    const { solutions, level, cutoff } = this.context;
    return solutions.length > 0 || (level > 0 && cutoff < Infinity);
  }

  /** For heuristics that wait for a solution. */
  get incumbent(): Float64Array {
    return this.context.solutions[0].values;
  }

  hasTime(deadline: number): boolean {
    return this.context.meter.total < deadline && !this.isSettled;
  }

  isBinary(column: number): boolean {
    const { globalLower, globalUpper } = this.context.domain;
    return this.context.problem.integer[column] === 1 && globalUpper[column] - globalLower[column] === 1;
  }

  isWhole(value: number): boolean {
    return Math.abs(value - Math.round(value)) <= this.context.options.integerTolerance;
  }

  fractionalOf(values: Float64Array): number[] {
    const { integers } = this;
    const { lower, upper } = this.context.domain;
    const fractional: number[] = [];
    for (let item = 0; item < integers.length; item++) {
      const column = integers[item];
      const value = values[column];
      if (value > lower[column] && value < upper[column] && !this.isWhole(value)) fractional.push(column);
    }
    this.context.meter.add(integers.length);
    return fractional;
  }

  /** Submits a point that should be feasible, after shifting what can be shifted for a gain. */
  *submit(values: Float64Array, finder: string, complete = false): Task<boolean> {
    const { context, moving } = this;
    moving.load(values);
    // Shifting knows only the rows, so it could break a condition.
    if (moving.isFeasible && context.problem.conditions.length === 0) moving.polish();
    const isWelcome = context.level === 0 && context.solutions.length < SOLUTIONS_WANTED;
    if (moving.objective > context.cutoff && !isWelcome && !complete) return false;
    return yield* context.submit(moving.values, finder, complete && this.hasContinuous);
  }

  /** Runs a task that tightens the domain and solves the search's LP, and then puts both back. */
  *borrowingLp<Result>(task: Task<Result>): Task<Result> {
    const { context } = this;
    const { domain, lp } = context;
    const mark = domain.mark();
    const state = lp.saveState();
    try {
      return yield* task;
    } finally {
      domain.undo(mark);
      context.flushBounds();
      lp.restoreState(state);
      lp.releaseState(state);
    }
  }

  /** Solves the search's LP under the domain's present bounds. */
  *resolve(deadline: number): Task<LpStatus> {
    const { context } = this;
    context.flushBounds();
    return yield* this.until(deadline, context.lp.solve({ cutoff: context.cutoff }));
  }

  /** Gives an LP up at the deadline. */
  *until(deadline: number, solve: Task<LpStatus>): Task<LpStatus> {
    const { meter } = this.context;
    return (yield* withinWork(solve, meter, deadline - meter.total)) ?? "iterationLimit";
  }
}
