/**
 * Runs compiled statements. A routine is a list of closures that work on the slots of a frame, and frames are kept on
 * the heap. So a run can pause inside any loop, and a deeply recursive definition does not use up the call stack.
 */
import type { Task, WorkMeter } from "../../../model/task.ts";
import { pastLimit, type ExpansionLimits } from "../limits.ts";
import { fail, MathProgError, shortened, type Span } from "../places.ts";
import type { Atom, Dummy } from "../syntax/tree.ts";
import { memberName, showAtom } from "./atoms.ts";

export type Slots = unknown[];

export interface Label {
  position: number;
}

/** Returns where to go on, if not with the next step. */
export type Step = (slots: Slots) => Label | void;

export interface Routine {
  /** The name and place of the declaration or statement. */
  readonly name: string;
  readonly span: Span;
  readonly steps: readonly Step[];
  readonly slotCount: number;
  readonly dummySlots: ReadonlyMap<Dummy, number>;
}

interface Frame {
  readonly routine: Routine;
  /** The arguments come first. */
  readonly slots: Slots;
  /** The reference that asked for this routine. */
  readonly site: Span;
  next: number;
  /** The values that are freed when the routine ends. */
  held: number;
}

export const RETURN: Label = { position: -1 };
/** Repeats the step once the routine or task that it started has ended. */
const RETRY: Label = { position: -2 };
const PROCEED: Label = { position: -3 };

const STEPS_PER_BATCH = 1024;
const WORK_PER_STEP = 12;

export class Machine {
  readonly meter: WorkMeter;
  readonly limits: ExpansionLimits;
  /** The values held, in the units of `limits.values`. */
  held = 0;
  /** The steps that count against `limits.steps`. */
  stepsTaken = 0;
  private frames: Frame[] = [];
  private awaited: Task<void> | undefined;

  constructor(meter: WorkMeter, limits: ExpansionLimits) {
    this.meter = meter;
    this.limits = limits;
  }

  *run(routine: Routine): Task<void> {
    this.frames = [];
    this.call(routine, [], routine.span);
    try {
      while (this.frames.length > 0) {
        const before = this.meter.total;
        this.meter.add(this.runBatch() * WORK_PER_STEP);
        this.stepsTaken += (this.meter.total - before) / WORK_PER_STEP;
        if (this.stepsTaken > this.limits.steps) fail(routine.span, pastLimit("The work", this.limits.steps, "steps"));
        const { awaited } = this;
        this.awaited = undefined;
        if (awaited) yield* awaited;
        if (this.meter.spend(0)) yield;
      }
    } catch (error) {
      throw error instanceof MathProgError ? this.withIndexValues(error) : error;
    }
  }

  /** A step returns the result of this to have `routine` run, and then to be repeated. */
  call(routine: Routine, operands: readonly Atom[], site: Span): Label {
    if (this.frames.length > this.limits.recursion) this.failRecursion(routine, operands, site);
    const slots: Slots = new Array(routine.slotCount).fill(undefined);
    for (let slot = 0; slot < operands.length; slot++) slots[slot] = operands[slot];
    this.frames.push({ routine, slots, site, next: 0, held: 0 });
    this.holdInFrame(routine.slotCount, site);
    return RETRY;
  }

  /** A step returns the result of this to have a long task run before it goes on, or before it is repeated. */
  wait(task: Task<void>, then: "proceed" | "retry" = "proceed"): Label {
    this.awaited = task;
    return then === "retry" ? RETRY : PROCEED;
  }

  hold(values: number, span: Span): void {
    this.held += values;
    if (this.held > this.limits.values) fail(span, pastLimit("The model's data", this.limits.values, "values"));
  }

  holdInFrame(values: number, span: Span): void {
    this.frames[this.frames.length - 1].held += values;
    this.hold(values, span);
  }

  /** Blames the reference that asked for the running routine. */
  failAtCaller(cause: string): never {
    const [{ site }] = this.frames.splice(-1);
    fail(site, cause);
  }

  /** Returns the number of steps taken. */
  private runBatch(): number {
    const { frames } = this;
    let taken = 0;
    while (taken < STEPS_PER_BATCH && frames.length > 0 && !this.awaited) {
      const frame = frames[frames.length - 1];
      const { slots } = frame;
      const { steps } = frame.routine;
      let { next } = frame;
      while (taken++ < STEPS_PER_BATCH) {
        const label = steps[next++](slots);
        if (!label) continue;
        if (label.position >= 0) {
          next = label.position;
          continue;
        }
        if (label === RETRY) next--;
        if (label === RETURN) {
          this.held -= frame.held;
          frames.pop();
        }
        break;
      }
      frame.next = next;
    }
    return taken;
  }

  private failRecursion(routine: Routine, operands: readonly Atom[], site: Span): never {
    const name = memberName(routine.name, operands);
    const isSame = (frame: Frame): boolean =>
      frame.routine === routine && operands.every((operand, slot) => frame.slots[slot] === operand);
    if (this.frames.some(isSame)) fail(site, `${name} is defined in terms of itself.`);
    fail(site, pastLimit(`The recursion that reaches ${name}`, this.limits.recursion, "levels"));
  }

  private withIndexValues(error: MathProgError): MathProgError {
    const { span } = error;
    const frame = this.frames.at(-1);
    if (!frame || span.file !== frame.routine.span.file) return error;
    const values = [...frame.routine.dummySlots]
      .filter(([dummy]) => dummy.scopeStart <= span.start && span.start < dummy.scopeEnd)
      .filter(([, slot]) => frame.slots[slot] !== undefined)
      .map(([dummy, slot]) => `${dummy.name} = ${shortened(showAtom(frame.slots[slot] as Atom))}`);
    return values.length === 0
      ? error
      : new MathProgError(span, `${error.diagnostic.message} Here ${values.join(", ")}.`);
  }
}
