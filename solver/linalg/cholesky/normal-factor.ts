/**
 * A factor of the normal matrix A·diag(weights)·Aᵀ = L·(I + Σ p·pᵀ)·Lᵀ, where L is the sparse factor and each dense
 * column a contributes p = √weight·L⁻¹·a. The matrix is slightly regularised, so it may be singular, and a caller who
 * needs every digit refines the solution.
 */
import { entryCount, type SparseMatrix } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import type { FactorPlan } from "./plan.ts";
import { ProductForm } from "./product-form.ts";
import { inversePermutation } from "./structure.ts";
import { SupernodalCholesky } from "./supernodal.ts";

/** Each diagonal entry grows by this share, which is about the rounding error of its pivot. */
const RELATIVE_SHIFT = 2e-16;

export class NormalFactor {
  /** The work of one `solve`. */
  readonly solveWork: number;
  private readonly columns: SparseMatrix;
  private readonly plan: FactorPlan;
  private readonly place: Int32Array;
  private readonly sparse: SupernodalCholesky;
  private readonly dense: ProductForm;
  private readonly permuted: Float64Array;

  constructor(columns: SparseMatrix, plan: FactorPlan) {
    const { order, entries } = plan.structure;
    this.solveWork = 2 * (entries + order.length * (1 + plan.denseColumns.length));
    this.columns = columns;
    this.plan = plan;
    this.place = inversePermutation(order);
    this.sparse = new SupernodalCholesky(plan.sparsePart, plan.structure);
    this.dense = new ProductForm(order.length, plan.denseColumns.length);
    this.permuted = new Float64Array(order.length);
  }

  /** The weights are positive, one for each column. */
  *factorise(weights: Float64Array, meter: WorkMeter): Task<void> {
    const { permuted } = this;
    this.writeShift(weights, permuted);
    meter.add(entryCount(this.columns));
    yield* this.sparse.factorise(weights, permuted, meter);
    this.dense.reset();
    for (const column of this.plan.denseColumns) {
      this.writeColumn(column, permuted);
      this.sparse.solveLower(permuted);
      this.dense.addTerm(permuted, weights[column]);
      if (meter.spend(this.solveWork / 2)) yield;
    }
  }

  /** `solution` may be the same array as `rightSide`. */
  solve(rightSide: Float64Array, solution: Float64Array): void {
    const { permuted, place } = this;
    for (let row = 0; row < place.length; row++) permuted[place[row]] = rightSide[row];
    this.sparse.solveLower(permuted);
    this.dense.solve(permuted);
    this.sparse.solveUpper(permuted);
    for (let row = 0; row < place.length; row++) solution[row] = permuted[place[row]];
  }

  /** Dense columns count too, so that a row which only they touch still has a pivot in the sparse factor. */
  private writeShift(weights: Float64Array, shift: Float64Array): void {
    const { start, index, value } = this.columns;
    const { place } = this;
    shift.fill(0);
    for (let column = 0; column < weights.length; column++) {
      const share = RELATIVE_SHIFT * weights[column];
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        shift[place[index[entry]]] += share * value[entry] * value[entry];
      }
    }
  }

  private writeColumn(column: number, target: Float64Array): void {
    const { start, index, value } = this.columns;
    target.fill(0);
    for (let entry = start[column]; entry < start[column + 1]; entry++) target[this.place[index[entry]]] = value[entry];
  }
}
