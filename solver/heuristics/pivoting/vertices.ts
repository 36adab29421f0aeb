/** A walk over vertices of the relaxation under random objectives. */
import type { Task } from "../../model/task.ts";
import type { Workbench } from "../workbench.ts";

export interface WalkSettings {
  readonly count: number;
  /** Each cost changes by up to this multiple of its own size plus the mean size. */
  readonly noise: number;
  readonly deadline: number;
}

/** The node's own vertex, then the optima of disturbed objectives. */
export function* randomVertices(bench: Workbench, { count, noise, deadline }: WalkSettings): Task<Float64Array[]> {
  const { problem, random, point, meter } = bench.context;
  const meanCost = problem.cost.reduce((sum, cost) => sum + Math.abs(cost), 0) / problem.columnCount || 1;
  const vertices = [point.slice()];
  const lp = bench.context.copyLp();
  try {
    for (let round = 0; round < count && bench.hasTime(deadline); round++) {
      lp.setCosts(problem.cost.map((cost) => cost + noise * (2 * random.next() - 1) * (Math.abs(cost) + meanCost)));
      meter.add(bench.passWork);
      if ((yield* bench.until(deadline, lp.solvePrimal())) === "optimal") vertices.push(lp.values().slice());
    }
  } finally {
    lp.dispose();
  }
  return vertices;
}
