/** Crossover (Rothberg, 2007): the integer columns on which a few good solutions agree are fixed. */
import type { Task } from "../../model/task.ts";
import type { KnownSolution } from "../context.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import { Neighbourhood } from "./neighbourhood.ts";

const NAME = "crossover";
const PARENTS = 3;

/** The best few solutions, then the best with each other one. */
function familiesOf(solutions: readonly KnownSolution[]): KnownSolution[][] {
  return [solutions.slice(0, PARENTS), ...solutions.slice(1).map((other) => [solutions[0], other])];
}

export const crossover: Heuristic = {
  name: NAME,
  option: "combine2Solutions",
  moments: ["afterCuts"],
  solutionsNeeded: 2,
  effort: SEARCH_EFFORT,
  prepare(bench) {
    const { context } = bench;
    const serialNumbers = new WeakMap<KnownSolution, number>();
    const tried = new Set<string>();
    let seen = 0;
    function keyOf(family: readonly KnownSolution[]): string {
      for (const parent of family) if (!serialNumbers.has(parent)) serialNumbers.set(parent, seen++);
      return family.map((parent) => serialNumbers.get(parent)).join();
    }
    const untried = (): KnownSolution[] | undefined =>
      familiesOf(context.solutions).find((family) => !tried.has(keyOf(family)));
    return {
      isWanted: () => untried() !== undefined,
      *run({ deadline }): Task<void> {
        const family = untried();
        if (!family) return;
        tried.add(keyOf(family));
        const neighbourhood = new Neighbourhood(bench);
        for (const column of bench.integers) {
          const level: number = family[0].values[column];
          if (family.every(({ values }) => values[column] === level)) neighbourhood.fix(column, level);
        }
        yield* neighbourhood.search({ finder: NAME, deadline });
      },
    };
  },
};
