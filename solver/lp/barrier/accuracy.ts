/**
 * How far a solution is from optimal, measured on the program as it was given. Each row and each column is held to its
 * own size, so that one huge number elsewhere cannot hide a violation.
 */
import type { LpSolution } from "../../model/basis.ts";
import type { LinearProgram } from "../../model/model.ts";
import { objectiveOf } from "../../model/problem.ts";
import { largestMagnitude } from "./vectors.ts";

/** The relative error up to which a solution is optimal. */
export const OPTIMALITY_TOLERANCE = 1e-8;
/** This share of the magnitudes of a sum's terms counts towards the sum's size, to allow for cancellation. */
const CANCELLATION_SHARE = 1e-5;
/** But a size grows by this factor at most, or a point that has drifted far out would pass any test. */
const CANCELLATION_LIMIT = 100;
/** A bound is far when its distance is this many times the size of the value. */
const FAR_RATIO = 1e4;

export interface Accuracy {
  readonly objective: number;
  /** The largest violation of a row. */
  readonly primalInfeasibility: number;
  /** The largest dual or reduced cost that points at a missing bound. */
  readonly dualInfeasibility: number;
  /** The same two, and the duality gap, as relative errors. */
  readonly primalError: number;
  readonly dualError: number;
  readonly gapError: number;
}

export function largestError({ primalError, dualError, gapError }: Accuracy): number {
  return Math.max(primalError, dualError, gapError);
}

function sizeOfSum(size: number, terms: number): number {
  return Math.min(size + CANCELLATION_SHARE * terms, CANCELLATION_LIMIT * size);
}

export class AccuracyGauge {
  private readonly program: LinearProgram;
  /** Errors are absolute below a size of one, or below the size of the coefficients where all of those are smaller. */
  private readonly costUnit: number;
  private readonly rowUnit: Float64Array;
  private readonly largestInRow: Float64Array;
  private readonly rowTerms: Float64Array;
  private dualInfeasibility = 0;
  private dualError = 0;
  private gap = 0;

  constructor(program: LinearProgram) {
    const { start, index, value } = program.matrix;
    const largest = new Float64Array(program.rowCount);
    for (let entry = 0; entry < start[program.columnCount]; entry++) {
      largest[index[entry]] = Math.max(largest[index[entry]], Math.abs(value[entry]));
    }
    this.program = program;
    this.costUnit = Math.min(1, largestMagnitude(program.cost) || 1);
    this.largestInRow = largest;
    this.rowUnit = largest.map((size) => Math.min(1, size || 1));
    this.rowTerms = new Float64Array(program.rowCount);
  }

  /** The values have to be within their bounds. */
  measure(solution: LpSolution): Accuracy {
    const { program, costUnit, rowTerms } = this;
    this.dualInfeasibility = this.dualError = this.gap = 0;
    const costTerms = this.measureColumns(solution);
    let primalInfeasibility = 0;
    let primalError = 0;
    for (let row = 0; row < program.rowCount; row++) {
      const activity = solution.activities[row];
      const violation = Math.max(program.rowLower[row] - activity, activity - program.rowUpper[row]);
      const size = sizeOfSum(this.rowUnit[row] + Math.abs(activity), rowTerms[row]);
      primalInfeasibility = Math.max(primalInfeasibility, violation);
      primalError = Math.max(primalError, violation / size);
      const dualSize = costUnit / Math.max(1, this.largestInRow[row]);
      this.measureDual(solution.duals[row], dualSize, activity, program.rowLower[row], program.rowUpper[row]);
    }
    const objective = objectiveOf(program, solution.values);
    const objectiveSize = Math.min(Math.abs(objective), Math.abs(objective - program.offset));
    const gapError = this.gap / sizeOfSum(costUnit + objectiveSize, costTerms);
    const { dualInfeasibility, dualError } = this;
    return { objective, primalInfeasibility, dualInfeasibility, primalError, dualError, gapError };
  }

  /** Also fills `rowTerms`, and returns the sum of the magnitudes of the objective's terms. */
  private measureColumns({ values, duals, reducedCosts }: LpSolution): number {
    const { program, rowTerms } = this;
    const { start, index, value } = program.matrix;
    let costTerms = 0;
    rowTerms.fill(0);
    for (let column = 0; column < program.columnCount; column++) {
      const level = values[column];
      let terms = 0;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        rowTerms[index[entry]] += Math.abs(value[entry] * level);
        terms += Math.abs(value[entry] * duals[index[entry]]);
      }
      const size = sizeOfSum(this.costUnit + Math.abs(program.cost[column]), terms);
      this.measureDual(reducedCosts[column], size, level, program.columnLower[column], program.columnUpper[column]);
      costTerms += Math.abs(program.cost[column] * level);
    }
    return costTerms;
  }

  /**
   * A dual adds its product with the distance to the bound that it points at to the gap. One that is zero within the
   * tolerance and points at a far bound is read as an error in the cost, or rounding noise times 1e20 would be a gap.
   */
  private measureDual(dual: number, size: number, level: number, lower: number, upper: number): void {
    const magnitude = Math.abs(dual);
    let distance = Math.abs(level - (dual > 0 ? lower : upper));
    if (distance === Infinity) {
      this.dualInfeasibility = Math.max(this.dualInfeasibility, magnitude);
      this.dualError = Math.max(this.dualError, magnitude / size);
      distance = Math.abs(level);
    } else if (magnitude <= OPTIMALITY_TOLERANCE * size && distance > FAR_RATIO * (1 + Math.abs(level))) {
      distance = Math.abs(level);
    }
    this.gap += magnitude * distance;
  }
}
