/**
 * Solves  A·x = target,  x = W·(Aᵀ·y − pull)  through the normal equations A·W·Aᵀ·y = target + A·W·pull.
 *
 * The factor is regularised and, near the optimum, very ill-conditioned. So its solution is refined by conjugate
 * gradients with the factor as preconditioner. They correct x by increments and measure target − A·x itself: forming x
 * anew from y would bring back the rounding error that the largest weights magnify.
 */
import type { NormalFactor } from "../../linalg/cholesky/normal-factor.ts";
import { entryCount, type SparseMatrix } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import { addMultiple, addProduct, addTransposedProduct, dot, scaleBy } from "./vectors.ts";

const REFINEMENT_LIMIT = 20;
/** Refinement ends after this many steps in a row that fail to lower the error. */
const FRUITLESS_LIMIT = 5;

export class Projection {
  /** The diagonal of W. Call `factorise` after changing it. */
  readonly weights: Float64Array;
  private readonly matrix: SparseMatrix;
  private readonly factor: NormalFactor;
  private readonly meter: WorkMeter;
  private readonly solveWork: number;
  private readonly residual: Float64Array;
  private readonly preconditioned: Float64Array;
  private readonly dualSearch: Float64Array;
  private readonly primalSearch: Float64Array;
  private readonly image: Float64Array;
  private readonly trialValues: Float64Array;
  private readonly trialDuals: Float64Array;

  constructor(matrix: SparseMatrix, rowCount: number, factor: NormalFactor, meter: WorkMeter) {
    const columnCount = matrix.start.length - 1;
    this.weights = new Float64Array(columnCount).fill(1);
    this.matrix = matrix;
    this.factor = factor;
    this.meter = meter;
    this.solveWork = factor.solveWork + 3 * (entryCount(matrix) + columnCount);
    this.residual = new Float64Array(rowCount);
    this.preconditioned = new Float64Array(rowCount);
    this.dualSearch = new Float64Array(rowCount);
    this.primalSearch = new Float64Array(columnCount);
    this.image = new Float64Array(rowCount);
    this.trialValues = new Float64Array(columnCount);
    this.trialDuals = new Float64Array(rowCount);
  }

  factorise(): Task<void> {
    return this.factor.factorise(this.weights, this.meter);
  }

  /** Writes x to `values` and y to `duals`, straight from the factor. */
  *solve(target: Float64Array, pull: Float64Array, values: Float64Array, duals: Float64Array): Task<void> {
    const { matrix, weights } = this;
    values.set(pull);
    scaleBy(values, weights);
    duals.set(target);
    addProduct(duals, 1, matrix, values);
    this.factor.solve(duals, duals);
    values.fill(0);
    addTransposedProduct(values, 1, matrix, duals);
    addMultiple(values, -1, pull);
    scaleBy(values, weights);
    if (this.meter.spend(this.solveWork)) yield;
  }

  /** Improves a solution until each row's residual is within its tolerance, or no longer falls. Returns the largest ratio of the two. */
  *refine(target: Float64Array, tolerances: Float64Array, values: Float64Array, duals: Float64Array): Task<number> {
    const { matrix, residual, preconditioned, dualSearch, primalSearch, image, trialValues, trialDuals } = this;
    residual.set(target);
    addProduct(residual, -1, matrix, values);
    let leastError = largestRatio(residual, tolerances);
    if (leastError <= 1) return leastError;
    trialValues.set(values);
    trialDuals.set(duals);
    dualSearch.fill(0);
    let previousEnergy = Infinity;
    for (let step = 0, fruitless = 0; step < REFINEMENT_LIMIT && fruitless < FRUITLESS_LIMIT; step++) {
      this.factor.solve(residual, preconditioned);
      const energy = dot(residual, preconditioned);
      addMultiple(preconditioned, energy / previousEnergy, dualSearch);
      dualSearch.set(preconditioned);
      previousEnergy = energy;
      primalSearch.fill(0);
      addTransposedProduct(primalSearch, 1, matrix, dualSearch);
      scaleBy(primalSearch, this.weights);
      image.fill(0);
      addProduct(image, 1, matrix, primalSearch);
      const length = energy / dot(dualSearch, image);
      if (!(length > 0 && length < Infinity)) break;
      addMultiple(trialDuals, length, dualSearch);
      addMultiple(trialValues, length, primalSearch);
      addMultiple(residual, -length, image);
      const error = largestRatio(residual, tolerances);
      fruitless++;
      if (error < leastError) {
        leastError = error;
        fruitless = 0;
        values.set(trialValues);
        duals.set(trialDuals);
      }
      if (this.meter.spend(this.solveWork)) yield;
      if (leastError <= 1) break;
    }
    return leastError;
  }
}

function largestRatio(residual: Float64Array, tolerances: Float64Array): number {
  let largest = 0;
  for (let row = 0; row < residual.length; row++)
    largest = Math.max(largest, Math.abs(residual[row]) / tolerances[row]);
  // A factor that overflowed gives NaN, which has to count as a large error.
  return Number.isNaN(largest) ? Infinity : largest;
}
