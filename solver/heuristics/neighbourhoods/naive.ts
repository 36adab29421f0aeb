/** Crude guesses at the integer columns, each completed by a small search. */
import type { Task } from "../../model/task.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import type { Workbench } from "../workbench.ts";
import { Neighbourhood } from "./neighbourhood.ts";

const NAME = "naive";
const NODES = 50;

/** A value for a column. One that is not finite leaves it to the search. */
type Guess = (bench: Workbench, column: number, lower: number, upper: number) => number;

const GUESSES: readonly Guess[] = [
  // What has a cost stays as near zero as it can.
  ({ context }, column, lower, upper) =>
    context.problem.cost[column] === 0 ? NaN : Math.min(Math.max(0, lower), upper),
  // What has none follows the LP.
  ({ context }, column) => (context.problem.cost[column] === 0 ? Math.round(context.point[column]) : NaN),
  // Whatever fewer rows object to, at any cost.
  ({ upLocks, downLocks }, column, lower, upper) =>
    upLocks[column] === downLocks[column] ? NaN : upLocks[column] < downLocks[column] ? upper : lower,
];

export const naive: Heuristic = {
  name: NAME,
  option: "naiveHeuristics",
  moments: ["beforeCuts"],
  solutionsNeeded: 0,
  effort: { ...SEARCH_EFFORT, treeShare: 0 },
  prepare: (bench) => ({
    *run({ deadline }): Task<void> {
      const share = (deadline - bench.context.meter.total) / GUESSES.length;
      for (const guess of GUESSES) {
        const neighbourhood = new Neighbourhood(bench);
        let fixed = 0;
        for (const column of neighbourhood.freeIntegers()) {
          const level = guess(bench, column, neighbourhood.lower[column], neighbourhood.upper[column]);
          if (!Number.isFinite(level)) continue;
          neighbourhood.fix(column, level);
          fixed++;
        }
        if (fixed === 0 || bench.isSettled) continue;
        yield* neighbourhood.search({ finder: NAME, nodeLimit: NODES, deadline: bench.context.meter.total + share });
      }
    },
  }),
};
