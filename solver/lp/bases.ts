/** Reads and sets the basis, in full or as the short list that a node of the tree keeps. */
import { AT_LOWER, AT_UPPER, BASIC, FIXED, FREE } from "../kernels/exports.ts";
import { BasisStatus, type Basis } from "../model/basis.ts";
import type { Core } from "./core.ts";

/** The BasisStatus of a column, or of row i's activity as variable columnCount + i. A fixed one is at its lower bound. */
export function statusOf(core: Core, variable: number): number {
  const status = core.memory.arrays.status[variable];
  if (status === BASIC) return BasisStatus.Basic;
  if (status === FREE) return BasisStatus.Free;
  // A slack is minus the activity, so its sides are swapped.
  return status === (variable < core.columnCount ? AT_UPPER : AT_LOWER) ? BasisStatus.AtUpper : BasisStatus.AtLower;
}

export function readBasis(core: Core): Basis {
  const columns = new Uint8Array(core.columnCount);
  const rows = new Uint8Array(core.rowCount);
  for (let column = 0; column < columns.length; column++) columns[column] = statusOf(core, column);
  for (let row = 0; row < rows.length; row++) rows[row] = statusOf(core, core.columnCount + row);
  return { columns, rows };
}

function kernelStatus(status: number, isRow: boolean): number {
  if (status === BasisStatus.Basic) return BASIC;
  if (status === BasisStatus.Free) return FREE;
  return (status === BasisStatus.AtUpper) === isRow ? AT_LOWER : AT_UPPER;
}

export function writeBasis(core: Core, basis: Basis, point?: { values: Float64Array; activities: Float64Array }): void {
  core.factors.discard();
  const { status, value, scale } = core.memory.arrays;
  for (let column = 0; column < core.columnCount; column++) {
    status[column] = kernelStatus(basis.columns[column], false);
    value[column] = point ? point.values[column] / scale[column] : 0;
  }
  for (let row = 0; row < core.rowCount; row++) {
    const slack = core.columnCount + row;
    status[slack] = row < basis.rows.length ? kernelStatus(basis.rows[row], true) : BASIC;
    value[slack] = point && row < basis.rows.length ? -point.activities[row] / scale[slack] : 0;
  }
}

/**
 * Lists what differs from the slack basis with every column at its lower bound: a basic column j as j, a column at
 * its upper bound as ~j, and a nonbasic row i as columnCount + i, complemented if it is at its upper side.
 */
export function readShortBasis(core: Core): number[] {
  const { status } = core.memory.arrays;
  const { columnCount, rowCount } = core;
  const list: number[] = [];
  for (let column = 0; column < columnCount; column++) {
    const state = status[column];
    if (state === BASIC) list.push(column);
    else if (state === AT_UPPER) list.push(~column);
  }
  for (let slack = columnCount; slack < columnCount + rowCount; slack++) {
    if (status[slack] !== BASIC) list.push(status[slack] === AT_LOWER ? ~slack : slack);
  }
  return list;
}

export function writeShortBasis(core: Core, list: ArrayLike<number>): void {
  core.factors.discard();
  const { status, value } = core.memory.arrays;
  const { columnCount, rowCount } = core;
  // Marked fixed at zero, a column that is not finds its bound, and its reduced cost, when the LP is synchronised.
  status.fill(FIXED, 0, columnCount).fill(BASIC, columnCount, columnCount + rowCount);
  value.fill(0, 0, columnCount + rowCount);
  for (let item = 0; item < list.length; item++) {
    const code = list[item];
    if (code >= 0) status[code] = code < columnCount ? BASIC : AT_UPPER;
    else status[~code] = ~code < columnCount ? AT_UPPER : AT_LOWER;
  }
}
