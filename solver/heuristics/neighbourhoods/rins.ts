/**
 * Relaxation induced neighbourhood search (Danna, Rothberg and Le Pape, 2005): the integer columns on which the
 * incumbent and the LP solution agree are fixed. If that has proved too easy, those with the smallest reduced costs
 * are freed as well; if too hard, the closest of the others are fixed too.
 */
import type { Task } from "../../model/task.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import { Neighbourhood, Reach, smallestBy } from "./neighbourhood.ts";

const NAME = "RINS";
/** With more than this share of the integers free, a sub-MIP is no easier than the problem. */
const LARGEST_FREE_SHARE = 0.7;

export const rins: Heuristic = {
  name: NAME,
  option: "Rins",
  moments: ["afterCuts"],
  solutionsNeeded: 1,
  effort: SEARCH_EFFORT,
  prepare(bench) {
    const { context } = bench;
    const reach = new Reach();
    return {
      *run({ deadline }): Task<void> {
        const { point, lp, domain, random } = context;
        const { incumbent } = bench;
        const neighbourhood = new Neighbourhood(bench);
        const columns = neighbourhood.freeIntegers();
        const distance = (column: number): number => Math.abs(incumbent[column] - point[column]);
        const differs = (column: number): boolean => distance(column) > context.options.integerTolerance;
        const apart = columns.filter(differs);
        const agreed = columns.filter((column) => !differs(column));
        const size = Math.ceil(Math.min(reach.factor * apart.length, LARGEST_FREE_SHARE * columns.length));
        // Branching has fixed some columns, and their reduced costs are not known.
        const reluctance = (column: number): number =>
          domain.isFixed(column) ? Infinity : Math.abs(lp.reducedCost(column));
        const freed = new Set(smallestBy(agreed, size - apart.length, reluctance, random));
        for (const column of agreed) if (!freed.has(column)) neighbourhood.fix(column, incumbent[column]);
        for (const column of smallestBy(apart, apart.length - size, distance, random)) {
          neighbourhood.fix(column, incumbent[column]);
        }
        reach.learn(yield* neighbourhood.search({ finder: NAME, deadline }));
      },
    };
  },
};
