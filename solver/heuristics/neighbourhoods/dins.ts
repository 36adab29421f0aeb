/**
 * Distance induced neighbourhood search (Ghosh, 2007). A column whose incumbent value is at least ½ from its LP value
 * may be no further away than that. The others are fixed, except binaries that have ever been seen at another value:
 * a few of those may flip.
 */
import type { Task } from "../../model/task.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import { Neighbourhood } from "./neighbourhood.ts";

const NAME = "DINS";
const MOST_FLIPS = 5;

export const dins: Heuristic = {
  name: NAME,
  option: "Dins",
  moments: ["afterCuts"],
  solutionsNeeded: 1,
  effort: SEARCH_EFFORT,
  prepare(bench) {
    const { context } = bench;
    const tolerance = context.options.integerTolerance;
    let flips = MOST_FLIPS;
    return {
      *run({ deadline }): Task<void> {
        const { incumbent } = bench;
        const { point, rootPoint, solutions } = context;
        const seen = [point, rootPoint, ...solutions.map(({ values }) => values)];
        const neighbourhood = new Neighbourhood(bench);
        const soft: number[] = [];
        for (const column of neighbourhood.freeIntegers()) {
          const level = incumbent[column];
          const distance = Math.abs(level - point[column]) + tolerance;
          if (distance >= 0.5) {
            neighbourhood.restrict(column, Math.ceil(point[column] - distance), Math.floor(point[column] + distance));
          } else if (bench.isBinary(column) && seen.some((values) => Math.abs(values[column] - level) > tolerance)) {
            soft.push(column);
          } else neighbourhood.fix(column, level);
        }
        neighbourhood.limitFlips(incumbent, flips, Int32Array.from(soft));
        const { status, improved } = yield* neighbourhood.search({ finder: NAME, deadline });
        flips = improved || status === "exhausted" ? MOST_FLIPS : Math.floor(flips / 2);
      },
    };
  },
};
