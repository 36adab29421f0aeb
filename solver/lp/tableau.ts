/**
 * The simplex tableau of the present basis, in the LP's own units. Variable j < columnCount is a column, and
 * variable columnCount + i is the activity of row i. A position is a place in the basis; a solve or a pivot may
 * reorder the positions.
 */
import { FIXED, FREE } from "../kernels/exports.ts";
import type { SparseVector } from "../model/sparse-matrix.ts";
import type { Core } from "./core.ts";

const SMALLEST_PIVOT = 1e-7;

export class Tableau {
  private readonly core: Core;
  private readonly onChange: () => void;

  constructor(core: Core, onChange: () => void) {
    this.core = core;
    this.onChange = onChange;
  }

  /** A copy of the basic variables, by position. */
  basicVariables(): Int32Array {
    this.ready();
    return this.core.memory.arrays.basicVariable.slice(0, this.core.rowCount);
  }

  /** The squared norm of a position's row of the scaled B⁻¹, as far as the dual simplex has kept track of it. */
  weight(position: number): number {
    return this.core.memory.arrays.edgeWeight[position];
  }

  /** The y, by row, for which Σ yᵢ·(rowᵢ·x − activityᵢ) = 0 is the tableau row, with 1 on its basic variable. */
  multipliers(position: number): SparseVector {
    const { core } = this;
    this.ready();
    const count = core.kernels.solveInverseRow(position);
    const { inverseRowIndex, inverseRowValues, scale, basicVariable } = core.memory.arrays;
    const index = inverseRowIndex.slice(0, count);
    const value = new Float64Array(count);
    const unit = this.unit(basicVariable[position]);
    for (let entry = 0; entry < count; entry++) {
      value[entry] = (unit * inverseRowValues[index[entry]]) / scale[core.columnCount + index[entry]];
    }
    return { index, value };
  }

  /** The a for which basic + Σ aᵥ·v is constant, over the nonbasic variables. Fixed columns are left out. */
  row(position: number): SparseVector {
    const { core } = this;
    this.ready();
    core.kernels.solveInverseRow(position);
    const count = core.kernels.pricePivotRow();
    const { pivotRowIndex, pivotRowValue, basicVariable } = core.memory.arrays;
    const index = pivotRowIndex.slice(0, count);
    const value = new Float64Array(count);
    const unit = this.unit(basicVariable[position]);
    for (let entry = 0; entry < count; entry++) value[entry] = (unit * pivotRowValue[entry]) / this.unit(index[entry]);
    return { index, value };
  }

  /** By position, how much each basic variable falls when a nonbasic one rises by 1. */
  column(variable: number): SparseVector {
    const { core } = this;
    this.ready();
    const count = core.kernels.solveEnteringColumn(variable);
    const { enteringIndex, enteringValues, basicVariable } = core.memory.arrays;
    const index = enteringIndex.slice(0, count);
    const value = new Float64Array(count);
    const unit = this.unit(variable);
    for (let entry = 0; entry < count; entry++) {
      value[entry] = (this.unit(basicVariable[index[entry]]) * enteringValues[index[entry]]) / unit;
    }
    return { index, value };
  }

  /**
   * Pivots whatever that does to feasibility: `entering` moves until the variable at `position` is at the bound
   * named. Returns false, and does nothing, if the pivot is too small to be safe.
   */
  pivot(entering: number, position: number, toUpper: boolean): boolean {
    const { core } = this;
    const { kernels } = core;
    this.ready();
    kernels.solveEnteringColumn(entering);
    const { enteringValues, basicVariable, status } = core.memory.arrays;
    if (Math.abs(enteringValues[position]) < SMALLEST_PIVOT) return false;
    if (status[entering] === FIXED) kernels.refreshFixedReducedCosts();
    kernels.solveInverseRow(position);
    kernels.pricePivotRow();
    core.factors.noteUpdate(
      kernels.exchange(entering, position, toUpper === basicVariable[position] < core.columnCount),
    );
    core.countPivot();
    this.onChange();
    this.ready();
    return true;
  }

  /** Moves a nonbasic variable to one of its finite bounds, whatever that does to feasibility. */
  flip(variable: number, toUpper: boolean): void {
    const { core } = this;
    this.ready();
    const { status } = core.memory.arrays;
    if (status[variable] === FIXED || status[variable] === FREE) return;
    core.kernels.solveEnteringColumn(variable);
    core.kernels.flipEntering(variable, toUpper === variable < core.columnCount ? 1 : -1);
    this.onChange();
  }

  /** What one scaled unit of a variable is worth. A slack is minus its row's activity. */
  private unit(variable: number): number {
    const scale = this.core.memory.arrays.scale[variable];
    return variable < this.core.columnCount ? scale : -scale;
  }

  private ready(): void {
    const { core } = this;
    core.meter.add(core.kernels.takeWork());
    if (core.justRestored) core.kernels.matchActiveColumns();
    core.justRestored = false;
    if (core.factors.ready) return;
    core.rebuild(false);
    this.onChange();
  }
}
