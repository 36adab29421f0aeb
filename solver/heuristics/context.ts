/** What the search lends to the heuristics. All of it speaks of one problem, a minimisation. */
import type { Simplex } from "../lp/simplex.ts";
import type { Problem } from "../model/problem.ts";
import type { Random } from "../model/random.ts";
import type { Task, WorkMeter } from "../model/task.ts";
import type { Options } from "../options/table.ts";
import type { Domain } from "../propagation/domain.ts";

export interface KnownSolution {
  readonly objective: number;
  readonly values: Float64Array;
}

export interface SubProblemSettings {
  /** The heuristic that is credited with its solutions. */
  readonly finder: string;
  readonly nodeLimit: number;
  /** The most work that it may take. */
  readonly work: number;
  /** It is given up unless, once preprocessed, its rows and columns are at most this share of the problem's. */
  readonly largestShare: number;
  /** Its objective is not the problem's, so the cutoff does not apply to it. */
  readonly ownObjective?: boolean;
}

export interface SubProblemOutcome {
  /** "exhausted": it holds no (further) better solution. */
  readonly status: "exhausted" | "limit" | "tooLarge";
  readonly improved: boolean;
}

export interface PumpPass {
  readonly pass: number;
  readonly distance: number;
  readonly fractional: number;
  readonly objective: number;
  readonly pivots: number;
}

export interface HeuristicContext {
  readonly problem: Problem;
  readonly options: Options;
  readonly random: Random;
  readonly meter: WorkMeter;
  /** 0 in the main search, 1 in a sub-MIP, and so on. */
  readonly level: number;
  /** The present node's bounds. Whoever tightens them undoes that. */
  readonly domain: Domain;
  /** At the node's optimum, cuts included. Whoever solves it again restores its state; its rows and costs stay. */
  readonly lp: Simplex;
  /** The node's LP solution and its value, which stay as they are while the heuristics run. */
  readonly point: Float64Array;
  readonly objective: number;
  /** The integer columns that are fractional at the point. */
  readonly fractional: Int32Array;
  readonly rootPoint: Float64Array;
  readonly depth: number;
  /** Nodes that this search has processed. */
  readonly nodes: number;
  /** Only solutions below this are of use. */
  readonly cutoff: number;
  /** The best few solutions, best first. One found before a restart or preprocessing may not be feasible here. */
  readonly solutions: readonly KnownSolution[];
  /** The expected rise of the objective per unit by which a column is pushed. */
  pseudocost(column: number, up: boolean): number;
  /** Hands the domain's changes, or their undoing, to `lp`. */
  flushBounds(): void;
  /** A new LP with the rows, bounds and basis of `lp`, for other costs or rows. The caller disposes of it. */
  copyLp(): Simplex;
  /**
   * Rounds the integers and checks the point. With `complete`, the continuous columns are first optimised by an LP.
   * A feasible point joins `solutions` if it is among the best; the result says whether it is the new incumbent.
   */
  submit(values: Float64Array, finder: string, complete?: boolean): Task<boolean>;
  /** Preprocesses and searches a problem whose first columns are ours, and submits what it finds. */
  solveSubProblem(problem: Problem, settings: SubProblemSettings): Task<SubProblemOutcome>;
  reportPumpPass(pass: PumpPass): void;
  reportPumpSolution(objective: number): void;
}
