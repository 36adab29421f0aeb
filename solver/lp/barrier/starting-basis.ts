/**
 * A basis that holds as many as it safely can of the variables that lie between their bounds.
 *
 * The quick way hands them all to the LU factorisation, which drops the dependent ones. But that chooses for sparsity,
 * and may keep a set that is only just independent. This shows as basic values far from the point's. Then the basis is
 * built again from the slacks, one pivot at a time, with the most interior variables first and no small pivots.
 */
import { BasisStatus, type LpSolution } from "../../model/basis.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import type { Simplex } from "../simplex.ts";
import type { Partition } from "./partition.ts";

const NONE = -1;
/** A nonbasic variable this near to a bound, after scaling, is put on it. Any other keeps its value until it is pushed. */
const SNAPPING_DISTANCE = 1e-9;
/** The relative drift of a basic value from the point's above which the basis is too ill-conditioned to start from. */
const DRIFT_LIMIT = 1e-5;
/** A scaled pivot has to be at least this share of its column's largest entry, and of one. */
const PIVOT_SHARE = 1e-4;
/** Copying and searching the list of basic variables is fast: this many entries make one unit of work. */
export const LISTED_PER_WORK = 8;

export class StartingBasis {
  private readonly simplex: Simplex;
  private readonly parts: Partition;
  private readonly point: LpSolution;

  constructor(simplex: Simplex, parts: Partition, point: LpSolution) {
    this.simplex = simplex;
    this.parts = parts;
    this.point = point;
  }

  *choose(meter: WorkMeter): Task<void> {
    const { simplex } = this;
    const { statuses, distances } = this.parts;
    const variables = statuses.length;
    const interior = Int32Array.from(statuses.keys()).filter((variable) => statuses[variable] === BasisStatus.Basic);
    this.load(interior);
    simplex.evaluate();
    if (meter.spend(variables)) yield;
    if (this.drift() <= DRIFT_LIMIT) return;

    this.load(new Int32Array(simplex.rowCount).map((_, row) => simplex.columnCount + row));
    const columns = interior.filter((variable) => variable < simplex.columnCount);
    columns.sort((first, second) => distances[second] - distances[first] || first - second);
    for (const column of columns) if (meter.spend(this.bringIn(column))) yield;
    this.load(simplex.tableau.basicVariables());
  }

  /** Puts the simplex at the point, with these variables basic. Returns how many others are off their bounds. */
  load(basics: Int32Array): number {
    const { columnCount } = this.simplex;
    const { distances } = this.parts;
    const statuses = this.parts.statuses.map((status, variable) =>
      status === BasisStatus.Basic || distances[variable] > SNAPPING_DISTANCE ? BasisStatus.Free : status,
    );
    for (const variable of basics) statuses[variable] = BasisStatus.Basic;
    this.simplex.loadBasis(
      { columns: statuses.subarray(0, columnCount), rows: statuses.subarray(columnCount) },
      this.point,
    );
    return statuses.reduce((count, status) => count + Number(status === BasisStatus.Free), 0);
  }

  private drift(): number {
    const wanted = this.point.values;
    return this.simplex.values().reduce((largest, value, column) => {
      return Math.max(
        largest,
        Math.abs(value - wanted[column]) / (this.parts.units[column] + Math.abs(wanted[column])),
      );
    }, 0);
  }

  /** Exchanges `column` for a basic variable that is at a bound, if some pivot is large enough. Returns the work done. */
  private bringIn(column: number): number {
    const { tableau } = this.simplex;
    const { statuses, units } = this.parts;
    const { index, value } = tableau.column(column);
    const basics = tableau.basicVariables();
    let largest = 1;
    let pivot = 0;
    let position = NONE;
    for (let entry = 0; entry < index.length; entry++) {
      const basic = basics[index[entry]];
      const magnitude = (Math.abs(value[entry]) * units[column]) / units[basic];
      largest = Math.max(largest, magnitude);
      if (statuses[basic] === BasisStatus.Basic || magnitude <= pivot) continue;
      pivot = magnitude;
      position = index[entry];
    }
    if (pivot >= PIVOT_SHARE * largest)
      tableau.pivot(column, position, statuses[basics[position]] === BasisStatus.AtUpper);
    return index.length + Math.ceil(basics.length / LISTED_PER_WORK);
  }
}
