/**
 * Pivot and fix: among vertices that are optimal under slightly disturbed objectives, the one with the fewest
 * fractional columns has its integral columns fixed, and the rest get a small search.
 */
import { objectiveOf } from "../../model/problem.ts";
import type { Task } from "../../model/task.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import { Neighbourhood } from "../neighbourhoods/neighbourhood.ts";
import { randomVertices } from "./vertices.ts";

const NAME = "pivot and fix";
const VERTICES = 8;
const NOISE = 0.05;
/** If the most promising vertex leads nowhere, the next ones are tried, up to this many in all. */
const SEARCHES = 3;

export const pivotAndFix: Heuristic = {
  name: NAME,
  option: "pivotAndFix",
  moments: ["beforeCuts", "afterCuts"],
  solutionsNeeded: 0,
  effort: SEARCH_EFFORT,
  prepare: (bench) => ({
    *run({ deadline }): Task<void> {
      const { context } = bench;
      const halfway = (context.meter.total + deadline) / 2;
      const ranked = (yield* randomVertices(bench, { count: VERTICES, noise: NOISE, deadline: halfway }))
        .map((values) => ({
          values,
          fractional: bench.fractionalOf(values).length,
          objective: objectiveOf(context.problem, values),
        }))
        .filter(({ objective }) => objective <= context.cutoff)
        .sort((first, second) => first.fractional - second.fractional || first.objective - second.objective)
        .filter(({ objective }, rank, all) => rank === 0 || objective !== all[rank - 1].objective);
      for (const { values } of ranked.slice(0, SEARCHES)) {
        const neighbourhood = new Neighbourhood(bench);
        for (const column of bench.integers)
          if (bench.isWhole(values[column])) neighbourhood.fix(column, values[column]);
        if ((yield* neighbourhood.search({ finder: NAME, deadline })).improved || !bench.hasTime(deadline)) return;
      }
    },
  }),
};
