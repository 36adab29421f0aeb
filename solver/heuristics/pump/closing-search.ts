/** The search that closes a run of the pump, over the columns that moved while it ran. */
import type { Task } from "../../model/task.ts";
import type { PumpTuning } from "../../options/packed.ts";
import { FEASIBILITY_TOLERANCE } from "../../propagation/domain.ts";
import { Neighbourhood } from "../neighbourhoods/neighbourhood.ts";
import type { Workbench } from "../workbench.ts";

export class ClosingSearch {
  private readonly bench: Workbench;
  private readonly moved: Uint8Array;
  private movedCount = 0;
  private movedAtLastSearch = -1;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.moved = new Uint8Array(bench.context.problem.columnCount);
  }

  forget(): void {
    this.moved.fill(0);
    this.movedCount = 0;
    this.movedAtLastSearch = -1;
  }

  /** Notes where a point differs from the LP solution at which the pump began. */
  observe(values: Float64Array): void {
    const { moved } = this;
    const { point, meter } = this.bench.context;
    for (let column = 0; column < moved.length; column++) {
      if (moved[column] || Math.abs(values[column] - point[column]) <= FEASIBILITY_TOLERANCE) continue;
      moved[column] = 1;
      this.movedCount++;
    }
    meter.add(moved.length);
  }

  *run(fixing: PumpTuning["fixing"], finder: string, deadline: number): Task<void> {
    const { bench } = this;
    const { point, problem, options } = bench.context;
    if (fixing === "noSearch" || this.movedCount === this.movedAtLastSearch || bench.isSettled) return;
    this.movedAtLastSearch = this.movedCount;
    const neighbourhood = new Neighbourhood(bench);
    const { lower, upper } = neighbourhood;
    for (let column = 0; column < problem.columnCount; column++) {
      if (this.moved[column]) continue;
      const value = point[column];
      const bound = value - lower[column] < upper[column] - value ? lower[column] : upper[column];
      if (Math.abs(value - bound) <= FEASIBILITY_TOLERANCE) {
        if (problem.integer[column] || fixing === "alsoContinuous") neighbourhood.fix(column, bound);
      } else if (problem.integer[column] && fixing !== "integersAtBound" && bench.isWhole(value)) {
        neighbourhood.fix(column, value);
      }
    }
    yield* neighbourhood.search({ finder, deadline, largestShare: options.fractionforBAB });
  }
}
