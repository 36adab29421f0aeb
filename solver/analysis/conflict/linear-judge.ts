/** Judges row sides and bounds with one LP, which each question starts from the basis of the last. */
import { defaultSimplexSettings, type LpStatus } from "../../lp/settings.ts";
import { Simplex } from "../../lp/simplex.ts";
import { checkLinear } from "../../model/check.ts";
import { problemOf } from "../../model/lowering.ts";
import type { LinearProgram, Model } from "../../model/model.ts";
import { entryCount } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import { boundWeights, CANCELLATION, shortfallOf } from "./farkas.ts";
import { isRowSide, type Requirement } from "./requirements.ts";
import { ABSENT, restrict, type Restriction } from "./restriction.ts";
import type { Verdict } from "./verdict.ts";

/** As in a solve, a point may violate a row by this many primal tolerances, since the LP applies those after scaling. */
const CHECK_TOLERANCES = 10;
const WORK_PER_LINE = 20;

/** Row sides and bounds that add up to 0 ≥ shortfall. */
export interface Contradiction {
  readonly weights: ReadonlyMap<Requirement, number>;
  readonly shortfall: number;
}

export class LinearJudge {
  private readonly restriction: Restriction;
  /** The relaxation of everything that may be asked about, and that of the last question. */
  private readonly full: LinearProgram;
  private readonly posed: LinearProgram;
  private readonly meter: WorkMeter;
  private readonly primalTolerance: number;
  private simplex: Simplex;

  /** Every question is about a part of `requirements`, which are all linear. */
  constructor(whole: Model, requirements: readonly Requirement[], primalTolerance: number, meter: WorkMeter) {
    this.restriction = restrict(whole, requirements);
    const full = (this.full = problemOf(this.restriction.model));
    this.posed = {
      ...full,
      columnLower: full.columnLower.slice(),
      columnUpper: full.columnUpper.slice(),
      rowLower: full.rowLower.slice(),
      rowUpper: full.rowUpper.slice(),
    };
    this.meter = meter;
    this.primalTolerance = primalTolerance;
    this.simplex = this.newSimplex();
  }

  dispose(): void {
    this.simplex.dispose();
  }

  /** The core is the support of the proof, once a solve of its own has confirmed it. */
  *judge(requirements: readonly Requirement[]): Task<Verdict> {
    let status = yield* this.solve(requirements);
    if (status === "trouble") {
      this.simplex.dispose();
      this.simplex = this.newSimplex();
      status = yield* this.solve(requirements);
    }
    if (status === "optimal") return { kind: "feasible" };
    if (status !== "infeasible") return { kind: "unknown", doubt: "numerics" };
    const supports = [CANCELLATION, 0].map((cancellation) => [...this.weights(requirements, cancellation).keys()]);
    for (const core of supports) {
      if (core.length === requirements.length || (yield* this.solve(core)) === "infeasible") {
        return { kind: "infeasible", core };
      }
    }
    return { kind: "infeasible", core: requirements };
  }

  *contradiction(requirements: readonly Requirement[]): Task<Contradiction | undefined> {
    if ((yield* this.solve(requirements)) !== "infeasible") return undefined;
    const weights = new Map<Requirement, number>();
    let shortfall = 0;
    for (const [requirement, weight] of this.weights(requirements, 0)) {
      const [lower, upper] = this.limitsOf(this.full, requirement);
      shortfall += weight * (weight > 0 ? lower : upper)[this.placeOf(requirement)];
      weights.set(requirement, Math.abs(weight));
    }
    return shortfall > 0 ? { weights, shortfall } : undefined;
  }

  private newSimplex(): Simplex {
    return new Simplex(this.posed, this.meter, { ...defaultSimplexSettings, primalTolerance: this.primalTolerance });
  }

  private placeOf(requirement: Requirement): number {
    const { rowPlaces, columnPlaces } = this.restriction;
    return (isRowSide(requirement) ? rowPlaces : columnPlaces)[requirement.index];
  }

  private limitsOf(program: LinearProgram, requirement: Requirement): [Float64Array, Float64Array] {
    return isRowSide(requirement) ? [program.rowLower, program.rowUpper] : [program.columnLower, program.columnUpper];
  }

  /** A point or a proof that fails its check on the data as given is "trouble". */
  private *solve(requirements: readonly Requirement[]): Task<LpStatus> {
    const { full, posed, simplex } = this;
    for (const lower of [posed.columnLower, posed.rowLower]) lower.fill(-Infinity);
    for (const upper of [posed.columnUpper, posed.rowUpper]) upper.fill(Infinity);
    for (const requirement of requirements) {
      const place = this.placeOf(requirement);
      if (place === ABSENT) continue;
      const isRow = isRowSide(requirement);
      const [lower, upper] = isRow ? (["rowLower", "rowUpper"] as const) : (["columnLower", "columnUpper"] as const);
      if (limitsFromBelow(requirement)) posed[lower][place] = full[lower][place];
      if (limitsFromAbove(requirement)) posed[upper][place] = full[upper][place];
    }
    simplex.setAllBounds(posed.columnLower, posed.columnUpper);
    for (let row = 0; row < posed.rowCount; row++) simplex.setRowBounds(row, posed.rowLower[row], posed.rowUpper[row]);
    if (this.meter.spend(entryCount(full.matrix) + WORK_PER_LINE * (full.rowCount + full.columnCount))) yield;
    const status = yield* simplex.solve();
    if (status === "infeasible") {
      const proof = this.proof();
      return !proof || shortfallOf(posed, proof) > 0 ? status : "trouble";
    }
    if (status !== "optimal") return status;
    return checkLinear(posed, simplex.values(), CHECK_TOLERANCES * this.primalTolerance).feasible ? status : "trouble";
  }

  /** After "infeasible": a weight for each row. There is none where a lower limit lies above its own upper one. */
  private proof(): Float64Array | undefined {
    const { index, value } = this.simplex.proof("infeasible");
    if (index.length === 0) return undefined;
    const weights = new Float64Array(this.posed.rowCount);
    index.forEach((row, entry) => (weights[row] = value[entry]));
    return weights;
  }

  /** After "infeasible": the requirements that the proof uses, with their signed weights. */
  private weights(requirements: readonly Requirement[], cancellation: number): Map<Requirement, number> {
    const present = requirements.filter((requirement) => this.placeOf(requirement) !== ABSENT);
    const rows = this.proof();
    if (!rows) return this.crossedPair(present);
    const columns = boundWeights(this.posed, rows, cancellation);
    const weights = new Map<Requirement, number>();
    for (const requirement of present) {
      const weight = (isRowSide(requirement) ? rows : columns)[this.placeOf(requirement)];
      const isUsed = weight > 0 ? limitsFromBelow(requirement) : weight < 0 && limitsFromAbove(requirement);
      if (isUsed) weights.set(requirement, weight);
    }
    return weights;
  }

  private crossedPair(requirements: readonly Requirement[]): Map<Requirement, number> {
    const overlapOf = (requirement: Requirement): number => {
      const [lower, upper] = this.limitsOf(this.posed, requirement);
      return lower[this.placeOf(requirement)] - upper[this.placeOf(requirement)];
    };
    const worst = requirements.reduce((most, other) => (overlapOf(other) > overlapOf(most) ? other : most));
    const pair = requirements.filter((other) => other.index === worst.index && isRowSide(other) === isRowSide(worst));
    return new Map(pair.map((requirement) => [requirement, limitsFromBelow(requirement) ? 1 : -1]));
  }
}

function limitsFromBelow({ kind }: Requirement): boolean {
  return kind !== "rowUpper" && kind !== "upperBound";
}

function limitsFromAbove({ kind }: Requirement): boolean {
  return kind !== "rowLower" && kind !== "lowerBound";
}
