/**
 * Newton's equations for the central path, with slack s and price z for each bound:
 *
 *     A·Δx = rowResidual                       sign·Δx − Δs = boundResidual
 *     Aᵀ·Δy + Σ sign·Δz − ρ·Δx = costResidual      z·Δs + s·Δz = the wanted change of s·z
 *
 * Eliminating Δs and Δz leaves a projection with the weights 1 / (ρ + Σ z/s). The regularisation ρ is a proximal term:
 * it damps the step without moving the optimum, and it is all that holds a free column.
 */
import type { Task } from "../../model/task.ts";
import { meanProduct, type Point } from "./point.ts";
import type { Projection } from "./projection.ts";
import type { StandardForm } from "./standard-form.ts";
import { addProduct, addTransposedProduct, largestMagnitude } from "./vectors.ts";

/** A step may miss a row by this share of the largest row residual, plus `RESIDUAL_FLOOR` of the row's size. */
const RESIDUAL_SHARE = 1e-4;
const RESIDUAL_FLOOR = 1e-11;
/** A free column is weighted as if it had a bound as far away as it is large, with this share of the mean product. */
const FREE_PRODUCT_SHARE = 1e-4;

export class NewtonSystem {
  readonly rowResidual: Float64Array;
  readonly costResidual: Float64Array;
  readonly boundResidual: Float64Array;
  private readonly form: StandardForm;
  private readonly point: Point;
  private readonly projection: Projection;
  private readonly pull: Float64Array;
  private readonly tolerances: Float64Array;

  /** The system follows `point` as it moves. */
  constructor(form: StandardForm, point: Point, projection: Projection) {
    this.form = form;
    this.point = point;
    this.projection = projection;
    this.rowResidual = new Float64Array(point.duals.length);
    this.costResidual = new Float64Array(point.values.length);
    this.boundResidual = new Float64Array(point.slacks.length);
    this.pull = new Float64Array(point.values.length);
    this.tolerances = new Float64Array(point.duals.length);
  }

  /** Computes the residuals and factorises, at the point's present position. ρ is `damping` over each value's size. */
  *linearise(damping: number): Task<void> {
    this.computeResiduals();
    this.computeTolerances();
    this.computeWeights(damping);
    yield* this.projection.factorise();
  }

  /**
   * Writes the direction that removes the residuals and changes each product s·z by `productChange`. Returns its error
   * in the rows, where one is what refinement aims for.
   */
  *solve(productChange: Float64Array, direction: Point): Task<number> {
    this.computePull(productChange);
    yield* this.projection.solve(this.rowResidual, this.pull, direction.values, direction.duals);
    const error = yield* this.projection.refine(this.rowResidual, this.tolerances, direction.values, direction.duals);
    this.completeDirection(productChange, direction);
    return error;
  }

  private computeResiduals(): void {
    const { rowResidual, costResidual, boundResidual, form } = this;
    const { values, duals, slacks, prices } = this.point;
    const { column, sign, value } = form.bounds;
    rowResidual.set(form.rightSide);
    addProduct(rowResidual, -1, form.matrix, values);
    costResidual.set(form.cost);
    addTransposedProduct(costResidual, -1, form.matrix, duals);
    for (let bound = 0; bound < column.length; bound++) {
      costResidual[column[bound]] -= sign[bound] * prices[bound];
      boundResidual[bound] = slacks[bound] - sign[bound] * (values[column[bound]] - value[bound]);
    }
  }

  private computeTolerances(): void {
    const { rightSide, rowScale } = this.form;
    const share = RESIDUAL_SHARE * largestMagnitude(this.rowResidual);
    for (let row = 0; row < rightSide.length; row++) {
      this.tolerances[row] = share + RESIDUAL_FLOOR * (Math.min(1, rowScale[row]) + Math.abs(rightSide[row]));
    }
  }

  private computeWeights(damping: number): void {
    const { weights } = this.projection;
    const { values, slacks, prices } = this.point;
    const { column } = this.form.bounds;
    weights.fill(0);
    for (let bound = 0; bound < column.length; bound++) weights[column[bound]] += prices[bound] / slacks[bound];
    const freeProduct = FREE_PRODUCT_SHARE * meanProduct(this.point);
    for (let entry = 0; entry < weights.length; entry++) {
      const size = 1 + Math.abs(values[entry]);
      weights[entry] = 1 / ((weights[entry] || freeProduct / size ** 2) + damping / size);
    }
  }

  private computePull(productChange: Float64Array): void {
    const { pull, boundResidual } = this;
    const { slacks, prices } = this.point;
    const { column, sign } = this.form.bounds;
    pull.set(this.costResidual);
    for (let bound = 0; bound < column.length; bound++) {
      const change = productChange[bound] + prices[bound] * boundResidual[bound];
      pull[column[bound]] -= (sign[bound] * change) / slacks[bound];
    }
  }

  private completeDirection(productChange: Float64Array, direction: Point): void {
    const { boundResidual } = this;
    const { slacks, prices } = this.point;
    const { column, sign } = this.form.bounds;
    for (let bound = 0; bound < column.length; bound++) {
      const slackChange = sign[bound] * direction.values[column[bound]] - boundResidual[bound];
      direction.slacks[bound] = slackChange;
      direction.prices[bound] = (productChange[bound] - prices[bound] * slackChange) / slacks[bound];
    }
  }
}
