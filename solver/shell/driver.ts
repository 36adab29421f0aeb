/** Runs a solve without blocking: the event loop turns often enough for signals, messages and painting. */
import type { SolveEvent } from "../model/events.ts";
import type { SolveResult } from "../model/result.ts";
import type { SolveRun } from "../search/request.ts";
import { onNextTurn } from "./workers.ts";

export const SLICE_MILLISECONDS = 15;
const WAITING_MILLISECONDS = 1;

export interface RunListener {
  /** Gets every event but "tick" and "waiting". */
  onEvent?(event: SolveEvent): void;
  onPause?(): void;
}

/** Drives runs, one at a time, and takes the requests to stop and pause them. */
export class Driver {
  /** Once set, every run is stopped until the owner clears it. */
  stopping = false;
  /** Time spent paused, over all runs. */
  pausedSeconds = 0;
  private pausing = false;
  private wake: (() => void) | undefined;

  stop(): void {
    this.stopping = true;
    this.resume();
  }

  pause(): void {
    this.pausing = !this.stopping;
  }

  resume(): void {
    this.pausing = false;
    this.wake?.();
  }

  /** If the listener throws, the run is wound up first, so that it gives back its memory and workers. */
  async drive(run: SolveRun, listener: RunListener): Promise<SolveResult> {
    let failure: { error: unknown } | undefined;
    let sliceEnd = performance.now() + SLICE_MILLISECONDS;
    for (;;) {
      if (this.stopping || failure) run.stop();
      const step = run.next();
      if (step.done) {
        if (failure) throw failure.error;
        return step.value;
      }
      const { type } = step.value;
      try {
        if (type !== "tick" && type !== "waiting" && !failure) listener.onEvent?.(step.value);
      } catch (error) {
        failure = { error };
      }
      if (type === "finish") continue;
      if (this.pausing && !failure) await this.rest(run, listener);
      else if (type === "waiting") await new Promise((resolve) => setTimeout(resolve, WAITING_MILLISECONDS));
      else if (performance.now() >= sliceEnd) await new Promise<void>(onNextTurn);
      else continue;
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }

  private async rest(run: SolveRun, listener: RunListener): Promise<void> {
    const start = performance.now();
    run.pause();
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      listener.onPause?.();
    });
    this.wake = undefined;
    this.pausedSeconds += (performance.now() - start) / 1000;
  }
}
