/** A whole search: root, tree, and restarts on what is left. */
import { HeuristicScheduler, HeuristicTally } from "../heuristics/scheduler.ts";
import { sizeOf } from "../model/problem.ts";
import { supervised, type Task } from "../model/task.ts";
import type { Options } from "../options/table.ts";
import { preprocess } from "../presolve/preprocess.ts";
import { heuristicContextOf } from "./heuristic-context.ts";
import { reducedInput } from "./reduction.ts";
import { RestartRule } from "./restart.ts";
import { Root } from "./root.ts";
import type { Run } from "./run.ts";
import { Search, type SearchInput } from "./search.ts";
import { Separation } from "./separation.ts";
import { privateGoal, solveSubProblem, subProblemOptions } from "./sub-problem.ts";
import { Tree, type TreeEnd } from "./tree.ts";

export type SearchEnd = Exclude<TreeEnd, "restart">;

function schedulerFor(search: Search, stage: "before" | "during"): HeuristicScheduler {
  const context = heuristicContextOf(search, (parent, problem, settings) =>
    solveSubProblem(parent, problem, settings, branchAndCut),
  );
  return new HeuristicScheduler(
    stage,
    context,
    search.isMain ? search.run.heuristicTally : new HeuristicTally(() => 0),
  );
}

/** The root's heuristics alone. */
export function* runHeuristics(run: Run, input: SearchInput, stage: "before" | "during"): Task<void> {
  const search = new Search(run, input);
  try {
    const state = yield* new Root(search, new Separation(search), schedulerFor(search, stage), () => false).process(
      false,
    );
    if (state === "solved" && search.fractional.length === 0) yield* search.offer(search.point, "relaxation", false);
  } finally {
    search.relaxation.lp.dispose();
  }
}

/** With rational data, a node whose LP is unbounded is itself unbounded as soon as it has one solution (Meyer, 1974). */
function* hasSolution({ run, input, domain }: Search): Task<boolean | undefined> {
  const cost = new Float64Array(input.problem.columnCount);
  const problem = {
    ...input.problem,
    cost,
    offset: 0,
    columnLower: domain.lower.slice(),
    columnUpper: domain.upper.slice(),
  };
  const goal = privateGoal(problem, function* (): Task<void> {
    yield;
  });
  const reduction = yield* preprocess(
    problem,
    { mode: "on", effort: "full", tolerance: input.options.preTolerance },
    run.meter,
  );
  if (reduction.status !== "reduced") return false;
  const whole = {
    problem,
    goal,
    options: subProblemOptions(input.options),
    level: input.level + 1,
    nodeLimit: input.nodeLimit,
    solutions: [],
  };
  const end = yield* supervised(branchAndCut(run, reducedInput(whole, reduction)), () => goal.target === Infinity);
  return goal.target < Infinity ? true : end === "exhausted" ? false : undefined;
}

/** Returns what is left to search if it is time for a restart. */
function* searchOnce(run: Run, input: SearchInput, restarts: number): Task<SearchEnd | SearchInput> {
  const search = new Search(run, input);
  try {
    const { stepIncrement } = search.cutoffRule;
    if (search.isMain && restarts === 0 && stepIncrement > input.options.increment) {
      run.emit({ type: "cutoffIncrement", from: input.options.increment, to: stepIncrement });
    }
    if (search.isMain) run.emit({ type: "phase", phase: "root" });
    const restart = new RestartRule(search, restarts);
    const wantsRestart = (): boolean => restart.isDue();
    const separation = new Separation(search);
    const heuristics = schedulerFor(search, "during");
    const state = yield* new Root(search, separation, heuristics, wantsRestart).process(true);
    if (state === "solved" && search.fractional.length > 0 && wantsRestart()) return restart.remainder();
    const tree = new Tree(search, { separation, heuristics, wantsRestart, hasSolution: () => hasSolution(search) });
    const end = yield* tree.explore(state);
    return end === "restart" ? restart.remainder() : end;
  } finally {
    search.relaxation.lp.dispose();
  }
}

function restartMode({ preprocess: mode }: Options): "on" | "sos" | "trysos" | "forcesos" {
  return mode === "sos" || mode === "trysos" || mode === "forcesos" ? mode : "on";
}

export function* branchAndCut(run: Run, first: SearchInput): Task<SearchEnd> {
  let input = first;
  for (let restarts = 0; ; restarts++) {
    const rest = yield* searchOnce(run, input, restarts);
    if (typeof rest === "string") return rest;
    const { options, problem } = rest;
    run.openNodes = 0;
    run.emit({ type: "phase", phase: "preprocess" });
    const reduction = yield* preprocess(
      problem,
      { mode: restartMode(options), effort: "full", tolerance: options.preTolerance },
      run.meter,
    );
    // The root had a bound, so a problem without an optimum has no solution.
    if (reduction.status !== "reduced") return "exhausted";
    run.emit({
      type: "reduced",
      stage: "restart",
      before: sizeOf(problem),
      after: sizeOf(reduction.problem),
      counts: reduction.counts,
    });
    input = reducedInput(rest, reduction);
  }
}
