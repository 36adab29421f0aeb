/** Makes a solution of the user's starting point, completing it by an LP or a short search where it is not one. */
import { objectiveOf } from "../model/problem.ts";
import type { Task } from "../model/task.ts";
import { branchAndCut } from "./branch-and-cut.ts";
import type { Run } from "./run.ts";
import type { SearchInput } from "./search.ts";
import { rounded, settle } from "./settle.ts";
import { privateGoal, subProblemOptions } from "./sub-problem.ts";

const COMPLETION_NODES = 200;

export function* adoptStart(run: Run, input: SearchInput, start: Float64Array): Task<void> {
  const { problem } = input;
  const given = Float64Array.from(problem.cost, (_, column) => (Number.isFinite(start[column]) ? start[column] : 0));
  let values = yield* settle(run, problem, given, true);
  if (typeof values === "string") {
    // A start often names only the columns that are switched on: keep those, and search for the others.
    const point = rounded(problem, given);
    const kept = (bounds: Float64Array): Float64Array =>
      bounds.map((bound, column) => (problem.integer[column] && point[column] !== 0 ? point[column] : bound));
    const partial = { ...problem, columnLower: kept(problem.columnLower), columnUpper: kept(problem.columnUpper) };
    const goal = privateGoal(partial, function* (found): Task<void> {
      values = found;
      yield;
    });
    if (point.some((value, column) => problem.integer[column] && value !== 0)) {
      yield* branchAndCut(run, {
        problem: partial,
        goal,
        options: subProblemOptions(input.options),
        level: 1,
        nodeLimit: COMPLETION_NODES,
        solutions: [],
      });
    }
  }
  run.emit({
    type: "mipStart",
    objective: typeof values === "string" ? undefined : run.shown(objectiveOf(problem, values)),
  });
  if (typeof values !== "string") yield* input.goal.offer(values, "MIPStart");
}
