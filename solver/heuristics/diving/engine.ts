/**
 * The diving engine (Berthold, 2006): bound a fractional column, propagate, solve the LP again, and repeat. A bound
 * that fails is replaced by its opposite; if that fails too, the dive ends. Where the LPs that are left would not
 * suffice for one column each, several columns are bounded at a time.
 */
import type { LpStatus } from "../../lp/settings.ts";
import type { Task } from "../../model/task.ts";
import { decodeDiveSolves, type DiveEffort } from "../../options/packed.ts";
import type { Workbench } from "../workbench.ts";

export interface Choice {
  readonly up: boolean;
  /** The lowest is taken first. */
  readonly score: number;
}

export type DiveRule = (bench: Workbench, column: number, value: number) => Choice;

interface Step extends Choice {
  readonly column: number;
  readonly value: number;
}

/** Bounding one column tends to make others fractional, so each is reckoned to take this many LPs. */
const SOLVES_PER_COLUMN = 1.5;
/** No more than this share of the fractional columns is bounded at once. */
const LARGEST_BATCH_SHARE = 0.25;

export class Diver {
  private readonly bench: Workbench;
  private readonly finder: string;
  private readonly effort: DiveEffort;
  private mayFixInterior: boolean;
  private fixesInterior = false;
  private solves = 0;
  private deadline = 0;

  constructor(bench: Workbench, finder: string) {
    this.bench = bench;
    this.finder = finder;
    this.effort = decodeDiveSolves(bench.context.options.diveSolves);
    this.mayFixInterior = this.effort.fixInterior !== "never";
  }

  /** Returns whether it found a new incumbent. */
  *dive(rule: DiveRule, deadline: number): Task<boolean> {
    const { cutoff } = this.bench.context;
    this.solves = 0;
    this.deadline = deadline;
    this.fixesInterior = this.mayFixInterior;
    yield* this.bench.borrowingLp(this.descend(rule));
    return this.bench.context.cutoff < cutoff;
  }

  private *descend(rule: DiveRule): Task<void> {
    const { bench } = this;
    const { context } = bench;
    const start = context.meter.total;
    let values = context.point;
    for (;;) {
      const fractional = bench.fractionalOf(values);
      const roundable = fractional.every((column) => this.isRoundable(column));
      if (roundable) yield* this.submitRounded(values, fractional);
      if (fractional.length === 0 || !this.mayGoOn()) return;
      // Columns that can be rounded without harm wait until no others are left.
      const steps = fractional
        .filter((column) => roundable || !this.isRoundable(column))
        .map((column): Step => {
          const { up, score } = rule(bench, column, values[column]);
          return { column, value: values[column], up, score };
        })
        .sort((first, second) => first.score - second.score);
      if (context.meter.spend(40 * fractional.length)) yield;
      const affordable = (this.deadline - context.meter.total) / ((context.meter.total - start) / (this.solves + 1));
      const solvesLeft = Math.min(this.effort.solveLimit - this.solves, affordable);
      const share = Math.min(SOLVES_PER_COLUMN / Math.max(1, solvesLeft), LARGEST_BATCH_SHARE);
      if (!(yield* this.advance(steps.slice(0, Math.ceil(share * steps.length)), values))) return;
      values = context.lp.values();
    }
  }

  private mayGoOn(): boolean {
    return this.solves < this.effort.solveLimit && this.bench.hasTime(this.deadline);
  }

  private isRoundable(column: number): boolean {
    return this.bench.upLocks[column] === 0 || this.bench.downLocks[column] === 0;
  }

  private *submitRounded(values: Float64Array, fractional: readonly number[]): Task<void> {
    const { context, upLocks, downLocks } = this.bench;
    const { cost } = context.problem;
    const levelOf = (column: number): number =>
      upLocks[column] === 0 && (downLocks[column] > 0 || cost[column] < 0)
        ? Math.ceil(values[column])
        : Math.floor(values[column]);
    const loss = fractional.reduce((sum, column) => sum + cost[column] * (levelOf(column) - values[column]), 0);
    if (fractional.length > 0 && context.lp.objective + loss > context.cutoff) return;
    const rounded = values.slice();
    for (const column of fractional) rounded[column] = levelOf(column);
    yield* this.bench.submit(rounded, this.finder);
  }

  /** Takes the steps, or the first alone, or its opposite. Returns whether the LP is solved again. */
  private *advance(steps: readonly Step[], values: Float64Array): Task<boolean> {
    const { domain } = this.bench.context;
    const mark = domain.mark();
    const [first] = steps;
    const fixedInterior = this.fixesInterior && this.fixInterior(values);
    const tries = [steps, [{ ...first, up: !first.up }]];
    if (steps.length > 1 || fixedInterior) tries.splice(1, 0, [first]);
    for (const attempt of tries) {
      const status = yield* this.take(attempt);
      if (status === "optimal") return true;
      if (status !== "infeasible" && status !== "cutoff") return false;
      domain.undo(mark);
      if (fixedInterior && status === "infeasible") {
        this.fixesInterior = this.effort.fixInterior === "always";
        if (this.effort.fixInterior === "untilAnyDiveFails") this.mayFixInterior = false;
      }
      if (!this.mayGoOn()) return false;
    }
    return false;
  }

  private *take(steps: readonly Step[]): Task<LpStatus> {
    const { domain } = this.bench.context;
    for (const { column, value, up } of steps) {
      const mark = domain.mark();
      if (up) domain.tightenLower(column, Math.ceil(value));
      else domain.tightenUpper(column, Math.floor(value));
      if (domain.propagate()) continue;
      if (column === steps[0].column) return "infeasible";
      domain.undo(mark);
    }
    this.solves++;
    return yield* this.bench.resolve(this.deadline);
  }

  /** Fixes the general integers that are whole between their global bounds. Returns whether there were any. */
  private fixInterior(values: Float64Array): boolean {
    const { bench } = this;
    const { domain, meter } = bench.context;
    const mark = domain.mark();
    for (const column of bench.integers) {
      const level = Math.round(values[column]);
      const isInside = level > domain.globalLower[column] && level < domain.globalUpper[column];
      if (isInside && bench.isWhole(values[column])) domain.fix(column, level);
    }
    meter.add(2 * bench.integers.length);
    return domain.mark() > mark;
  }
}
