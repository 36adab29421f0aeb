/**
 * A computation that can be paused. It yields every few milliseconds of work; whoever drives it may then deliver
 * events, pause, or end it for good with `return()`. So a task never looks at the clock or at a stop flag, and it
 * gives back what it borrowed in a `finally` block.
 */
export type Task<Result> = Generator<void, Result, void>;

/** About two milliseconds. */
const WORK_PER_SLICE = 500_000;

/** Counts effort in units of about one matrix entry touched, so that runs repeat on any machine. */
export class WorkMeter {
  total = 0;
  /** Simplex and barrier iterations, over all LPs. */
  iterations = 0;
  private sliceEnd = WORK_PER_SLICE;

  /** Records work, and says whether it is time to yield: `if (meter.spend(entries)) yield;`. */
  spend(work: number): boolean {
    this.total += work;
    if (this.total < this.sliceEnd) return false;
    this.sliceEnd = this.total + WORK_PER_SLICE;
    return true;
  }

  /** Records work where yielding is not possible. The next `spend` takes it into account. */
  add(work: number): void {
    this.total += work;
  }
}

/** Runs a task without pausing. */
export function complete<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs a task until it ends or has used up `work`, in which case the result is undefined. */
export function* withinWork<Result>(task: Task<Result>, meter: WorkMeter, work: number): Task<Result | undefined> {
  const limit = meter.total + work;
  return yield* supervised(task, () => meter.total <= limit);
}

/** Runs a task, asking `mayGoOn` each time it yields. If that says no, the result is undefined. */
export function* supervised<Result>(task: Task<Result>, mayGoOn: () => boolean): Task<Result | undefined> {
  try {
    for (;;) {
      const step = task.next();
      if (step.done) return step.value;
      if (!mayGoOn()) return undefined;
      yield;
    }
  } finally {
    task.return(undefined as Result);
  }
}
