/** Turns the state in which a solve ended into its result, in the model's own terms. */
import type { KnownSolution } from "../heuristics/context.ts";
import type { LpSolution } from "../model/basis.ts";
import { checkLinear, checkSolution } from "../model/check.ts";
import { objectiveOf } from "../model/problem.ts";
import type { Solution, SolveResult, SolveStatus } from "../model/result.ts";
import { complete, withinWork } from "../model/task.ts";
import type { Pipeline } from "./pipeline.ts";
import type { Run } from "./run.ts";
import { fixedAt, rounded, solveFixed } from "./settle.ts";

/** After a stop or at a limit, the LPs that give the duals get only this much work in all: about 50 ms. */
const HURRIED_WORK = 30_000_000;
const PATIENT_WORK = 5_000_000_000;
const NOISE_SHARE = 1e-7;
/** A gap below this share of the objective is no gap. */
const ROUNDING_SHARE = 1e-10;

export function conclude(run: Run, pipeline: Pipeline, ending: SolveStatus): SolveResult {
  const { model, problem, searches, firstLp, incumbents } = pipeline;
  const { columnCount } = model;
  const closed = run.best < Infinity && run.bound >= run.best - ROUNDING_SHARE * Math.max(1, Math.abs(run.best));
  const status = closed && ["timeLimit", "nodeLimit", "withinGap"].includes(ending) ? "optimal" : ending;
  const { iterations } = run.meter;

  const shown = (values: Float64Array, prices: LpSolution | undefined, isRelaxed: boolean): Solution => {
    const own = values.slice(0, columnCount);
    const whole = checkSolution(model, own, run.feasibilityTolerance);
    return {
      objective: run.shown(objectiveOf(problem, values)),
      values: own,
      activities: whole.activities,
      duals: prices?.duals.map((dual) => run.shown(dual)) ?? new Float64Array(model.rowCount),
      reducedCosts:
        prices?.reducedCosts.slice(0, columnCount).map((cost) => run.shown(cost)) ?? new Float64Array(columnCount),
      largestViolation: (isRelaxed ? checkLinear(problem, values, run.feasibilityTolerance) : whole).largestViolation,
    };
  };
  const workLimit = run.meter.total + (run.halted && status !== "withinGap" ? HURRIED_WORK : PATIENT_WORK);
  const pricesAt = (values: Float64Array): LpSolution | undefined => {
    if (!problem.integer.includes(0)) {
      return {
        values,
        activities: new Float64Array(0),
        duals: new Float64Array(model.rowCount),
        reducedCosts: problem.cost,
      };
    }
    if (status === "memoryLimit" || run.meter.total > workLimit) return undefined;
    return complete(withinWork(solveFixed(run, fixedAt(problem, values)), run.meter, workLimit - run.meter.total))
      ?.solution;
  };

  // The fixed LP's vertex is free of the noise that cuts and postsolve leave in the continuous values.
  const polished = ({ values, objective }: KnownSolution, rank: number): Solution => {
    const prices = pricesAt(values);
    const vertex = prices && rounded(problem, prices.values);
    const change = vertex ? objectiveOf(problem, vertex) - objective : NaN;
    const isNoise = Math.abs(change) <= NOISE_SHARE * Math.max(1, Math.abs(objective));
    if (!vertex || !isNoise || !checkSolution(model, vertex, run.feasibilityTolerance).feasible)
      return shown(values, prices, false);
    if (rank === 0) run.best = objectiveOf(problem, vertex);
    return shown(vertex, prices, false);
  };

  const lp = firstLp?.solution;
  const relaxation = lp && firstLp.status === "optimal" ? shown(lp.values, lp, true) : undefined;
  const solutions = searches ? incumbents.solutions.map(polished) : relaxation ? [relaxation] : [];
  if (searches) run.raiseBound(status === "optimal" ? run.best : run.bound);
  if (status === "infeasible" || status === "integerInfeasible") run.bound = incumbents.target;
  if (status === "unbounded") run.bound = -Infinity;
  if (status === "optimal") run.openNodes = 0;
  run.meter.iterations = iterations;
  if (searches && Number.isFinite(run.bound)) run.emitProgress();
  return {
    status,
    searched: searches,
    solution: status === "unbounded" ? undefined : solutions.at(0),
    alternatives: solutions.slice(1),
    relaxation,
    basis: problem.columnCount === columnCount ? lp?.basis : undefined,
    bound: run.shown(run.bound),
    ray: status === "unbounded" ? (run.ray ?? firstLp?.ray)?.slice(0, columnCount) : undefined,
    infeasibilityProof: firstLp?.proof,
    nodes: run.nodes,
    iterations,
    cpuSeconds: run.clocks.cpu(),
    elapsedSeconds: run.clocks.elapsed(),
    cuts: run.cutTally.statistics(),
    heuristics: run.heuristicTally.statistics(),
  };
}
