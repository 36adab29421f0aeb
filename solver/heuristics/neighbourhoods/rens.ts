/**
 * Relaxation enforced neighbourhood search (Berthold, 2014): the best rounding of the LP solution. Integral columns
 * are fixed, and each of the others is held between the whole numbers next to it.
 */
import type { Task } from "../../model/task.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import type { Workbench } from "../workbench.ts";
import { Neighbourhood, smallestBy } from "./neighbourhood.ts";

const NAME = "RENS";
const NODES = 50;
const NODES_WITH_SOLUTION = 200;
/** Under dj, this share of the integral columns is fixed: those that would cost most to move. */
const DEAR_SHARE = 0.7;

/** With `guide`, each range is widened to take in that solution. */
function confineToRoundings(bench: Workbench, neighbourhood: Neighbourhood, guide?: Float64Array): void {
  const { point } = bench.context;
  for (const column of bench.integers) {
    const value = bench.isWhole(point[column]) ? Math.round(point[column]) : point[column];
    const other = guide?.[column] ?? value;
    neighbourhood.restrict(column, Math.floor(Math.min(value, other)), Math.ceil(Math.max(value, other)));
  }
}

function fixByReducedCosts(bench: Workbench, neighbourhood: Neighbourhood): void {
  const { point, lp, random, domain } = bench.context;
  const whole = neighbourhood.freeIntegers().filter((column) => bench.isWhole(point[column]));
  const ease = (column: number): number => (domain.isFixed(column) ? -Infinity : -Math.abs(lp.reducedCost(column)));
  for (const column of smallestBy(whole, Math.ceil(DEAR_SHARE * whole.length), ease, random)) {
    neighbourhood.fix(column, point[column]);
  }
}

export const rens: Heuristic = {
  name: NAME,
  option: "Rens",
  moments: ["afterCuts"],
  solutionsNeeded: 0,
  effort: SEARCH_EFFORT,
  prepare(bench, keyword) {
    const usesSolution = keyword === "usesolution";
    const nodeLimit = Number(keyword) || (usesSolution ? NODES_WITH_SOLUTION : NODES);
    return {
      *run({ deadline }): Task<void> {
        const neighbourhood = new Neighbourhood(bench);
        if (keyword.startsWith("dj")) fixByReducedCosts(bench, neighbourhood);
        else confineToRoundings(bench, neighbourhood, usesSolution ? bench.context.solutions.at(0)?.values : undefined);
        // Whoever names a number of nodes is to get them, whatever they cost.
        yield* neighbourhood.search({ finder: NAME, nodeLimit, deadline: Number(keyword) ? Infinity : deadline });
      },
    };
  },
};
