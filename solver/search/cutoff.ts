/** The value above which a node is not worth searching, given the value to beat. */
import type { Problem } from "../model/problem.ts";
import { defaultOptions, type Options } from "../options/table.ts";
import { objectiveLattice } from "../presolve/objective-step.ts";

/** The default increment is absolute; on a small objective it shrinks to this share, on a large one it grows to that. */
const LARGEST_DEFAULT_SHARE = 2e-7;
const SMALLEST_DEFAULT_SHARE = 1e-9;
/** The margin above the next attainable value, for the LP's errors: shares of the step and of the value. */
const STEP_MARGIN = 1e-4;
const VALUE_MARGIN = 1e-8;
const LARGEST_STEP_MARGIN = 0.5;

export class CutoffRule {
  /** Every solution's objective is `origin` plus a multiple of this; 0 if there is no such step. */
  readonly step: number;
  private readonly origin: number;
  private readonly increment: number;

  constructor(problem: Problem, options: Options) {
    this.increment = options.increment;
    const { step, origin } = objectiveLattice(problem);
    this.step = options.increment < 0 || options.objectiveStep === "off" ? 0 : step;
    this.origin = origin;
  }

  /** The least improvement that the step guarantees. */
  get stepIncrement(): number {
    return this.step * (1 - STEP_MARGIN);
  }

  below(target: number): number {
    if (target === Infinity) return target;
    const { step, origin } = this;
    const size = Math.max(1, Math.abs(target));
    let { increment } = this;
    if (increment === defaultOptions.increment) {
      increment = Math.max(Math.min(increment, LARGEST_DEFAULT_SHARE * size), SMALLEST_DEFAULT_SHARE * size);
    }
    if (step === 0) return target - increment;
    const margin = Math.min(LARGEST_STEP_MARGIN * step, Math.max(STEP_MARGIN * step, VALUE_MARGIN * size));
    const noise = Math.min(margin, SMALLEST_DEFAULT_SHARE * size);
    const nextValue = origin + step * (Math.ceil((target - noise - origin) / step) - 1);
    return Math.min(target - increment, nextValue + margin);
  }
}
