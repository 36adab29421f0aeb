/** Combines solutions: a search over the integer columns that at least one of them has raised. */
import type { Task } from "../../model/task.ts";
import type { KnownSolution } from "../context.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import { Neighbourhood, USUAL_NODE_LIMIT } from "./neighbourhood.ts";

const NAME = "combine solutions";
const QUICK_NODE_LIMIT = 10;
/** A larger remainder is no easier than the problem. */
const LARGEST_SHARE = 0.7;

export const combine: Heuristic = {
  name: NAME,
  option: "combineSolutions",
  moments: ["afterCuts"],
  solutionsNeeded: 2,
  effort: { least: 700_000, rootShare: 0.15, treeShare: 0.015 },
  prepare(bench, keyword) {
    const { context, integers } = bench;
    const { columnLower, columnCount } = context.problem;
    const nodeLimit = keyword.endsWith("quick") ? QUICK_NODE_LIMIT : USUAL_NODE_LIMIT;
    const isUsed = new Uint8Array(columnCount);
    const noted = new WeakSet<KnownSolution>();
    let hasNews = false;
    let isTooLarge = false;
    return {
      isWanted(): boolean {
        for (const solution of context.solutions) {
          if (noted.has(solution) || isTooLarge) continue;
          noted.add(solution);
          for (let item = 0; item < integers.length; item++) {
            const column = integers[item];
            if (isUsed[column] || solution.values[column] <= columnLower[column]) continue;
            isUsed[column] = 1;
            hasNews = true;
          }
        }
        return hasNews;
      },
      *run({ deadline }): Task<void> {
        hasNews = false;
        const neighbourhood = new Neighbourhood(bench);
        for (const column of integers) if (!isUsed[column]) neighbourhood.fix(column, columnLower[column]);
        const outcome = yield* neighbourhood.search({ finder: NAME, deadline, nodeLimit, largestShare: LARGEST_SHARE });
        // The used columns only ever grow.
        isTooLarge = outcome.status === "tooLarge";
      },
    };
  },
};
