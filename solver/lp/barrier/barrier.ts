/**
 * The barrier method: an infeasible primal-dual interior-point method for a minimisation.
 *
 * It calls a point optimal only after measuring it on the given program. It proves nothing about a program without an
 * optimum: it gives up early, and leaves the verdict to the simplex method.
 */
import { NormalFactor } from "../../linalg/cholesky/normal-factor.ts";
import { planFactor } from "../../linalg/cholesky/plan.ts";
import type { LpSolution } from "../../model/basis.ts";
import type { LinearProgram } from "../../model/model.ts";
import { entryCount } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import { AccuracyGauge, largestError, OPTIMALITY_TOLERANCE } from "./accuracy.ts";
import { NewtonSystem } from "./newton.ts";
import { zeroPoint } from "./point.ts";
import { PredictorCorrector } from "./predictor-corrector.ts";
import { ProgressWatch } from "./progress.ts";
import { Projection } from "./projection.ts";
import { originalSolution, standardForm } from "./standard-form.ts";
import { startingPoint } from "./starting-point.ts";

/** The most numbers that the factor may hold: 320 MB, which a browser tab can still afford. */
const FACTOR_ENTRY_LIMIT = 40_000_000;
/** The last iterations gain digits fast, and a sharper point shortens the crossover. So the aim is beyond the need. */
const AIMED_ERROR = 1e-12;
/** An optimal point is sharpened only while each iteration brings its error below this share. */
const SHARPENING_SHARE = 0.7;
/** Centrality correctors for each iteration: the fewest, and the most for a factor that is dear against a solve. */
const FEWEST_CORRECTORS = 1;
const MOST_CORRECTORS = 5;
/** An iteration passes this often over the matrix, and over the vectors, outside its solves. */
const MATRIX_PASSES = 5;
const VECTOR_PASSES = 30;

export interface BarrierSample {
  readonly iteration: number;
  readonly objective: number;
  readonly primalInfeasibility: number;
  readonly dualInfeasibility: number;
}

export interface BarrierSettings {
  onIteration?(sample: BarrierSample): void;
  readonly iterationLimit?: number;
}

export interface BarrierResult {
  /**
   * `diverged`: the program looks infeasible or unbounded.
   * `stalled`: progress has ended short of the tolerance, or, with no iterations, the factor would not fit in memory.
   */
  readonly status: "optimal" | "diverged" | "stalled" | "iterationLimit";
  /** The most accurate point that was met. It is finite and within the column bounds, whatever the status. */
  readonly solution: LpSolution;
  readonly iterations: number;
}

export function* barrier(program: LinearProgram, settings: BarrierSettings, meter: WorkMeter): Task<BarrierResult> {
  const form = yield* standardForm(program, meter);
  const gauge = new AccuracyGauge(program);
  const origin = zeroPoint(form);
  let solution = originalSolution(program, form, origin.values, origin.duals);
  if (hasCrossedBounds(program)) return { status: "diverged", solution, iterations: 0 };
  let leastError = largestError(gauge.measure(solution));
  let iterations = 0;
  const finish = (failure: BarrierResult["status"]): BarrierResult => {
    return { status: leastError <= OPTIMALITY_TOLERANCE ? "optimal" : failure, solution, iterations };
  };
  const rowCount = form.rightSide.length;
  if (rowCount === 0) return finish("diverged");

  const plan = yield* planFactor(form.matrix, rowCount, FACTOR_ENTRY_LIMIT, meter);
  if (!plan) return finish("stalled");
  const factor = new NormalFactor(form.matrix, plan);
  const projection = new Projection(form.matrix, rowCount, factor, meter);
  const point = yield* startingPoint(form, projection);
  const passWork = MATRIX_PASSES * entryCount(program.matrix) + VECTOR_PASSES * point.slacks.length;
  const affordable = Math.floor(Math.log2(plan.work / (factor.solveWork + passWork)));
  const correctors = Math.min(MOST_CORRECTORS, Math.max(FEWEST_CORRECTORS, affordable));
  const method = new PredictorCorrector(form, point, new NewtonSystem(form, point, projection), correctors);
  const watch = new ProgressWatch(form, point);

  while (iterations < (settings.iterationLimit ?? Infinity)) {
    yield* method.iterate();
    const current = originalSolution(program, form, point.values, point.duals);
    const accuracy = gauge.measure(current);
    const error = largestError(accuracy);
    if (!Number.isFinite(error)) return finish("diverged");
    const { objective, primalInfeasibility, dualInfeasibility } = accuracy;
    iterations++;
    settings.onIteration?.({ iteration: iterations, objective, primalInfeasibility, dualInfeasibility });
    if (meter.spend(passWork)) yield;
    const hasLevelledOff = leastError <= OPTIMALITY_TOLERANCE && error > SHARPENING_SHARE * leastError;
    if (error < leastError) [solution, leastError] = [current, error];
    if (hasLevelledOff || leastError <= AIMED_ERROR) return finish("optimal");
    const verdict = watch.judge(accuracy);
    if (verdict) return finish(verdict);
  }
  return finish("iterationLimit");
}

function hasCrossedBounds({ columnLower, columnUpper, rowLower, rowUpper }: LinearProgram): boolean {
  const crosses = (lower: number, upper: number): boolean => lower > upper || lower === Infinity || upper === -Infinity;
  return (
    columnLower.some((lower, column) => crosses(lower, columnUpper[column])) ||
    rowLower.some((lower, row) => crosses(lower, rowUpper[row]))
  );
}
