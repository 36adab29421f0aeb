/**
 * Combines the best few solutions: a search over the integer columns that at least one of them has raised. Where
 * that leaves too much, the next search takes fewer solutions.
 */
import type { Task } from "../../model/task.ts";
import type { KnownSolution } from "../context.ts";
import type { Heuristic } from "../heuristic.ts";
import { Neighbourhood, USUAL_NODE_LIMIT } from "./neighbourhood.ts";

const NAME = "combine solutions";
const FEWEST_PARENTS = 2;
const QUICK_NODE_LIMIT = 10;
/** A larger remainder is no easier than the problem. */
const LARGEST_SHARE = 0.7;

export const combine: Heuristic = {
  name: NAME,
  option: "combineSolutions",
  moments: ["afterCuts"],
  solutionsNeeded: FEWEST_PARENTS,
  effort: { least: 700_000, rootShare: 0.1, treeShare: 0.015 },
  prepare(bench, keyword) {
    const { context, integers } = bench;
    const { columnLower } = context.problem;
    const nodeLimit = keyword.endsWith("quick") ? QUICK_NODE_LIMIT : USUAL_NODE_LIMIT;
    let mostParents = Infinity;
    let lastParents: readonly KnownSolution[] = [];
    const parentsNow = (): KnownSolution[] => context.solutions.slice(0, mostParents);
    return {
      isWanted: () => parentsNow().some((parent) => !lastParents.includes(parent)),
      *run({ deadline }): Task<void> {
        const parents = (lastParents = parentsNow());
        const neighbourhood = new Neighbourhood(bench);
        for (const column of integers) {
          const lower = columnLower[column];
          if (parents.every(({ values }) => values[column] <= lower)) neighbourhood.fix(column, lower);
        }
        context.meter.add(4 * parents.length * integers.length);
        const { status } = yield* neighbourhood.search({
          finder: NAME,
          deadline,
          nodeLimit,
          largestShare: LARGEST_SHARE,
        });
        if (status !== "tooLarge" || parents.length === FEWEST_PARENTS) return;
        mostParents = Math.ceil(parents.length / 2);
        lastParents = [];
      },
    };
  },
};
