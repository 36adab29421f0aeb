/**
 * Relaxation induced neighbourhood search (Danna, Rothberg and Le Pape, 2005): the integer columns on which the
 * incumbent and the LP solution agree are fixed. If that has proved too easy, those with the smallest reduced costs
 * are freed as well; if too hard, the closest of the others are fixed too.
 */
import type { Task } from "../../model/task.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import type { Workbench } from "../workbench.ts";
import { Neighbourhood, smallestBy } from "./neighbourhood.ts";

const NAME = "RINS";
/** With more than this share of the integers free, a sub-MIP is no easier than the problem. */
const LARGEST_FREE_SHARE = 0.7;
/** A search that ends within this share of its turn was easy, and the next one grows by the larger factor. */
const EASY_SHARE = 0.3;
const GROWTH = 2.5;
const ADJUSTMENT = 1.4;
const SMALLEST_REACH = 0.1;
const WORK_PER_COLUMN = 30;

/** `reach` is the number of free columns as a multiple of the number that disagree. */
function neighbourhoodOf(bench: Workbench, reach: number): { neighbourhood: Neighbourhood; isLargest: boolean } {
  const { point, lp, domain, random, options, meter } = bench.context;
  const { incumbent } = bench;
  const neighbourhood = new Neighbourhood(bench);
  const columns = neighbourhood.freeIntegers();
  const distance = (column: number): number => Math.abs(incumbent[column] - point[column]);
  const apart = columns.filter((column) => distance(column) > options.integerTolerance);
  const agreed = columns.filter((column) => distance(column) <= options.integerTolerance);
  const largest = Math.ceil(LARGEST_FREE_SHARE * columns.length);
  const size = Math.min(Math.ceil(reach * apart.length), largest);
  // Branching has fixed some columns, and their reduced costs are not known.
  const reluctance = (column: number): number => (domain.isFixed(column) ? Infinity : Math.abs(lp.reducedCost(column)));
  const freed = new Set(smallestBy(agreed, size - apart.length, reluctance, random));
  for (const column of agreed) if (!freed.has(column)) neighbourhood.fix(column, incumbent[column]);
  for (const column of smallestBy(apart, apart.length - size, distance, random))
    neighbourhood.fix(column, incumbent[column]);
  meter.add(WORK_PER_COLUMN * columns.length);
  return { neighbourhood, isLargest: size === largest };
}

export const rins: Heuristic = {
  name: NAME,
  option: "Rins",
  moments: ["afterCuts"],
  solutionsNeeded: 1,
  effort: SEARCH_EFFORT,
  prepare(bench) {
    const { meter } = bench.context;
    let reach = 1;
    return {
      *run({ moment, deadline }): Task<void> {
        const start = meter.total;
        for (;;) {
          const { neighbourhood, isLargest } = neighbourhoodOf(bench, reach);
          const { status, improved } = yield* neighbourhood.search({ finder: NAME, deadline });
          const wasEasy = meter.total - start < EASY_SHARE * (deadline - start);
          if (status !== "exhausted") reach = improved ? reach : Math.max(reach / ADJUSTMENT, SMALLEST_REACH);
          else if (!isLargest && (wasEasy || !improved)) reach *= wasEasy ? GROWTH : ADJUSTMENT;
          // The root's point will not change, so only a wider look can find more there.
          if (moment === "node" || status !== "exhausted" || !wasEasy || isLargest || bench.isSettled) return;
        }
      },
    };
  },
};
