/**
 * The planted optimum, after SCIP's debug solution. While a known optimum is still worth finding, whatever removes
 * it throws at once and is named.
 */
import type { Cut } from "../cuts/collector.ts";
import { objectiveOf, type Problem } from "../model/problem.ts";
import { sparseDot } from "../model/sparse-matrix.ts";
import type { Domain } from "../propagation/domain.ts";
import type { Changes } from "./conditions.ts";

const TOLERANCE = 1e-6;

export class PlantedOptimum {
  readonly values: Float64Array;
  /** Whether the branchings that lead to the present node leave the optimum in it. */
  isHere = true;
  private readonly objective: number;
  private readonly cutoff: () => number;

  constructor(problem: Problem, values: Float64Array, cutoff: () => number) {
    this.values = values;
    this.objective = objectiveOf(problem, values);
    this.cutoff = cutoff;
  }

  get isWanted(): boolean {
    return this.objective < this.cutoff();
  }

  satisfies(changes: Changes): boolean {
    for (let item = 0; item < changes.length; item += 2) {
      const excess = this.values[changes[item] >> 1] - changes[item + 1];
      if ((changes[item] & 1 ? excess : -excess) > TOLERANCE) return false;
    }
    return true;
  }

  checkCut(cut: Cut, author: string): void {
    const violation = sparseDot(cut, this.values) - cut.upper;
    if (violation > TOLERANCE * cut.norm) this.lost(`a cut of ${author}, which it violates by ${violation}`);
  }

  /** For bounds that are claimed never to hold all at once. */
  checkConflict(changes: Changes): void {
    if (this.satisfies(changes)) this.lost("a learned conflict");
  }

  /** Orbital fixing may remove the optimum from a node, since another node holds its image. */
  allowForSymmetry({ lower, upper, infeasible }: Domain): void {
    if (infeasible || this.firstOutside(lower, upper) >= 0) this.isHere = false;
  }

  checkBounds(lower: Float64Array, upper: Float64Array, author: string): void {
    if (!this.isHere) return;
    const column = this.firstOutside(lower, upper);
    if (column >= 0) this.lost(`${author}, which holds column ${column} to [${lower[column]}, ${upper[column]}]`);
  }

  checkPruning(author: string): void {
    if (this.isHere) this.lost(`pruning by ${author}`);
  }

  private firstOutside(lower: Float64Array, upper: Float64Array): number {
    return this.values.findIndex((value, at) => value < lower[at] - TOLERANCE || value > upper[at] + TOLERANCE);
  }

  private lost(cause: string): void {
    if (this.isWanted) throw new Error(`The planted optimum was lost to ${cause}.`);
  }
}
