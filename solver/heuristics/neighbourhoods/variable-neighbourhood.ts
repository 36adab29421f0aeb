/**
 * Variable neighbourhood decomposition search (Lazić, Hanafi, Mladenović and Urošević, 2010). The integer columns are
 * ranked by the distance between the incumbent and the LP solution, and all but the furthest are fixed. The free
 * part doubles while it holds nothing better, halves if it is too hard, and starts small again after a success.
 */
import type { Task } from "../../model/task.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import { Neighbourhood, smallestBy } from "./neighbourhood.ts";

const NAME = "VND";
const FIRST_FREE_SHARE = 0.1;
const LARGEST_FREE_SHARE = 0.8;

export const variableNeighbourhood: Heuristic = {
  name: NAME,
  option: "VndVariableNeighborhoodSearch",
  moments: ["afterCuts"],
  solutionsNeeded: 1,
  effort: SEARCH_EFFORT,
  prepare(bench) {
    const { point, random } = bench.context;
    let share = FIRST_FREE_SHARE;
    return {
      *run({ deadline }): Task<void> {
        const { incumbent } = bench;
        const distance = (column: number): number => Math.abs(incumbent[column] - point[column]);
        do {
          const neighbourhood = new Neighbourhood(bench);
          const columns = neighbourhood.freeIntegers();
          for (const column of smallestBy(columns, Math.floor((1 - share) * columns.length), distance, random)) {
            neighbourhood.fix(column, incumbent[column]);
          }
          const { status, improved } = yield* neighbourhood.search({ finder: NAME, deadline });
          if (improved || (status === "exhausted" && share >= LARGEST_FREE_SHARE)) {
            share = FIRST_FREE_SHARE;
            return;
          }
          share = status === "exhausted" ? Math.min(2 * share, LARGEST_FREE_SHARE) : share / 2;
          if (status !== "exhausted") return;
        } while (bench.hasTime(deadline));
      },
    };
  },
};
