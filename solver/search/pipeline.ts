/** The stages of a solve, from the model to its status. */
import { modelOfReduced, problemOf } from "../model/lowering.ts";
import { needsSearch, type Model } from "../model/model.ts";
import { objectiveOf, sizeOf, type Problem } from "../model/problem.ts";
import type { SolveStatus } from "../model/result.ts";
import type { Task } from "../model/task.ts";
import type { Options } from "../options/table.ts";
import { preprocess } from "../presolve/preprocess.ts";
import { branchAndCut, runHeuristics } from "./branch-and-cut.ts";
import { solveFirstLp, type FirstLp } from "./first-lp.ts";
import { Incumbents } from "./incumbents.ts";
import { adoptStart } from "./mip-start.ts";
import { prioritiesFor } from "./priorities.ts";
import { Pseudocosts } from "./pseudocosts.ts";
import { reducedInput, withWholeBounds } from "./reduction.ts";
import type { SolveRequest } from "./request.ts";
import type { Run } from "./run.ts";
import type { SearchInput } from "./search.ts";

const LP_STATUSES = {
  optimal: "optimal",
  infeasible: "infeasible",
  unbounded: "unbounded",
  iterationLimit: "iterationLimit",
  trouble: "numericalTrouble",
} as const;

function runsBefore(options: Options): boolean {
  return Object.values(options).some((keyword) => typeof keyword === "string" && /^both(quick)?$|before/.test(keyword));
}

export class Pipeline {
  readonly model: Model;
  readonly problem: Problem;
  readonly searches: boolean;
  readonly incumbents: Incumbents;
  firstLp: FirstLp | undefined;
  private readonly run: Run;
  private readonly request: SolveRequest;

  constructor(run: Run, model: Model, request: SolveRequest) {
    this.run = run;
    this.model = model;
    this.request = request;
    this.problem = problemOf(model);
    this.searches = needsSearch(model) && request.goal !== "relaxation";
    this.incumbents = new Incumbents(run, model, withWholeBounds(this.problem));
  }

  *solve(): Task<SolveStatus> {
    const { run, model, problem, request, searches } = this;
    run.emit({ type: "start", sense: model.sense, size: sizeOf(model), searches });
    yield;
    const iterations = searches ? Infinity : run.options.maxIterations;
    const { status, solution } = (this.firstLp = yield* solveFirstLp(run, problem, {
      basis: request.basis,
      needsVertex: searches,
      iterations,
    }));
    if (status === "optimal" && solution) {
      run.raiseBound(objectiveOf(problem, solution.values));
      run.emit({ type: "relaxation", objective: run.shown(run.bound) });
    }
    if (!searches || status === "infeasible") return LP_STATUSES[status];
    run.emitProgress();
    yield;

    let input = this.firstInput();
    if (request.start) yield* adoptStart(run, input, request.start);
    if (status === "optimal" && runsBefore(run.options))
      yield* runHeuristics(run, { ...input, view: undefined }, "before");
    if (request.goal === "heuristics") return "heuristicsDone";
    if (status === "optimal" && run.options.preprocess === "strategy")
      yield* runHeuristics(run, { ...input, view: undefined }, "during");
    // Preprocessing may assume that there is an optimum.
    if (status === "optimal" && run.options.preprocess !== "off") {
      const reduced = yield* this.preprocess(input);
      if (!reduced) return this.completed();
      if (run.options.preprocess === "stopaftersaving") return "stopped";
      input = reduced;
    }
    const end = yield* branchAndCut(run, input);
    return end === "exhausted" ? this.completed() : end === "unresolved" ? "numericalTrouble" : end;
  }

  private completed(): SolveStatus {
    return this.incumbents.solutions.length > 0 ? "optimal" : "integerInfeasible";
  }

  private firstInput(): SearchInput {
    const { options } = this.run;
    const { advice = [], planted } = this.request;
    const problem = withWholeBounds(this.problem);
    const pseudocosts = new Pseudocosts(problem.columnCount);
    for (const { column, downCost, upCost } of advice) {
      if (downCost !== undefined) pseudocosts.noteGain(column, false, downCost);
      if (upCost !== undefined) pseudocosts.noteGain(column, true, upCost);
    }
    return {
      problem,
      goal: this.incumbents,
      options,
      level: 0,
      nodeLimit: options.maxNodes,
      solutions: this.incumbents.solutions,
      priorities: prioritiesFor(problem, options, advice),
      pseudocosts,
      view: this.request.detail && { columnCount: this.model.columnCount, restore: (values) => values },
      basis: this.firstLp?.solution?.basis,
      planted: planted?.length === problem.columnCount ? planted : undefined,
    };
  }

  /** Undefined if preprocessing shows that there is no solution. */
  private *preprocess(input: SearchInput): Task<SearchInput | undefined> {
    const { run } = this;
    const { preprocess: keyword, preTolerance: tolerance } = run.options;
    const saves = keyword === "save" || keyword === "stopaftersaving";
    const mode = saves || keyword === "strategy" || keyword === "off" ? "on" : keyword;
    run.emit({ type: "phase", phase: "preprocess" });
    yield;
    const reduction = yield* preprocess(input.problem, { mode, effort: "full", tolerance }, run.meter);
    if (reduction.status !== "reduced") return undefined;
    const { problem, counts, originalColumn, originalRow } = reduction;
    run.emit({ type: "reduced", stage: "preprocess", before: sizeOf(input.problem), after: sizeOf(problem), counts });
    if (saves)
      run.emit({ type: "preprocessed", model: modelOfReduced(this.model, problem, originalColumn, originalRow) });
    yield;
    return reducedInput(input, reduction);
  }
}
