/** The two copies of the constraint matrix, and the product of a vector with its active columns. */
import {
  accumulator,
  columnIndex,
  columnStart,
  columnValue,
  isActive,
  pivotRowIndex,
  pivotRowValue,
  positionInColumns,
  positionInRows,
  rowActiveEnd,
  rowIndex,
  rowStart,
  rowValue,
  status,
} from "./arrays";
import { Doubles } from "./types";
import { BASIC, DROP_TOLERANCE, Lp, Vector, inverseRow } from "./state";

/** Builds the rows from the columns, with every column inactive. */
export function buildRows(): void {
  const rows = Lp.rows;
  const entries = columnStart[Lp.columns];
  for (let row = 0; row <= rows; row++) rowStart[row] = 0;
  for (let entry = 0; entry < entries; entry++) rowStart[columnIndex[entry] + 1] += 1;
  for (let row = 0; row < rows; row++) {
    rowStart[row + 1] += rowStart[row];
    rowActiveEnd[row] = rowStart[row];
  }
  for (let column = 0; column < Lp.columns; column++) {
    isActive[column] = 0;
    for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
      const row = columnIndex[entry];
      const position = rowActiveEnd[row];
      rowActiveEnd[row] = position + 1;
      rowIndex[position] = column;
      rowValue[position] = columnValue[entry];
      positionInRows[entry] = position;
      positionInColumns[position] = entry;
    }
  }
  for (let row = 0; row < rows; row++) rowActiveEnd[row] = rowStart[row];
  Lp.work += 3 * entries;
}

/** Builds the columns from the rows, after rows were removed or were added from `firstNewRow` on. */
export function buildColumns(firstNewRow: i32): void {
  const columns = Lp.columns;
  const entries = rowStart[Lp.rows];
  for (let row = firstNewRow; row < Lp.rows; row++) partitionRow(row);
  const start = columnStart;
  const index = rowIndex;
  for (let column = 0; column <= columns; column++) start[column] = 0;
  for (let position = 0; position < entries; position++) start[index[position]] += 1;
  for (let column = 1; column <= columns; column++) start[column] += start[column - 1];
  for (let row = Lp.rows - 1; row >= 0; row--) {
    for (let position = rowStart[row], end = rowStart[row + 1]; position < end; position++) {
      const entry = start[index[position]] - 1;
      start[index[position]] = entry;
      columnIndex[entry] = row;
      columnValue[entry] = rowValue[position];
      positionInRows[entry] = position;
      positionInColumns[position] = entry;
    }
  }
  Lp.work += 3 * entries + columns;
}

function partitionRow(row: i32): void {
  let front = rowStart[row];
  for (let position = front, end = rowStart[row + 1]; position < end; position++) {
    const column = rowIndex[position];
    if (!isActive[column]) continue;
    const coefficient = rowValue[position];
    rowIndex[position] = rowIndex[front];
    rowValue[position] = rowValue[front];
    rowIndex[front] = column;
    rowValue[front++] = coefficient;
  }
  rowActiveEnd[row] = front;
}

/** Moves a column into or out of the part of each row that pricing reads. */
export function setActive(column: i32, active: bool): void {
  isActive[column] = i8(active);
  const first = columnStart[column];
  const end = columnStart[column + 1];
  for (let entry = first; entry < end; entry++) {
    const row = columnIndex[entry];
    const border = active ? rowActiveEnd[row] : rowActiveEnd[row] - 1;
    rowActiveEnd[row] = border + i32(active);
    const position = positionInRows[entry];
    const other = positionInColumns[border];
    rowIndex[position] = rowIndex[border];
    rowValue[position] = rowValue[border];
    positionInColumns[position] = other;
    positionInRows[other] = position;
    rowIndex[border] = column;
    rowValue[border] = columnValue[entry];
    positionInColumns[border] = entry;
    positionInRows[entry] = border;
  }
  Lp.work += 4 * (end - first);
}

/** target += factor times the variable's column. */
export function addColumn(target: Vector, variable: i32, factor: f64): void {
  if (variable >= Lp.columns) {
    target.add(variable - Lp.columns, factor);
    return;
  }
  for (let entry = columnStart[variable], end = columnStart[variable + 1]; entry < end; entry++) {
    target.add(columnIndex[entry], factor * columnValue[entry]);
  }
}

export function columnDot(column: i32, dense: Doubles): f64 {
  const index = columnIndex;
  const coefficient = columnValue;
  let sum: f64 = 0;
  for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
    sum += coefficient[entry] * dense[index[entry]];
  }
  return sum;
}

/** Packs the product of `multipliers` with the active columns and the nonbasic slacks as the pivot row. */
export function price(multipliers: Vector): void {
  const rowList = multipliers.index;
  const rowCount = multipliers.count;
  const columns = Lp.columns;
  let entries = 0;
  for (let item = 0; item < rowCount; item++) entries += rowActiveEnd[rowList[item]] - rowStart[rowList[item]];
  let count = entries < columns ? priceSparse(multipliers) : priceDense(multipliers);
  for (let item = 0; item < rowCount; item++) {
    const row = rowList[item];
    pivotRowIndex[count] = columns + row;
    pivotRowValue[count] = multipliers.values[row];
    count += i32(status[columns + row] !== BASIC);
  }
  Lp.pivotRowCount = count;
  Lp.work += entries + min(entries, columns) + 4 * rowCount;
}

function priceSparse(multipliers: Vector): i32 {
  const sums = accumulator;
  const index = rowIndex;
  const coefficient = rowValue;
  const packedIndex = pivotRowIndex;
  const packedValue = pivotRowValue;
  let touched = 0;
  for (let item = 0, items = multipliers.count; item < items; item++) {
    const row = multipliers.index[item];
    const factor = multipliers.values[row];
    for (let position = rowStart[row], end = rowActiveEnd[row]; position < end; position++) {
      const column = index[position];
      const old = sums[column];
      packedIndex[touched] = column;
      touched += i32(reinterpret<i64>(old) === 0);
      sums[column] = old + factor * coefficient[position];
    }
  }
  // A column that cancelled to zero may be listed twice; the second visit finds it cleared.
  let count = 0;
  for (let item = 0; item < touched; item++) {
    const column = packedIndex[item];
    const sum = sums[column];
    sums[column] = 0;
    packedIndex[count] = column;
    packedValue[count] = sum;
    count += i32(abs(sum) > DROP_TOLERANCE);
  }
  return count;
}

function priceDense(multipliers: Vector): i32 {
  const sums = accumulator;
  const index = rowIndex;
  const coefficient = rowValue;
  for (let item = 0, items = multipliers.count; item < items; item++) {
    const row = multipliers.index[item];
    const factor = multipliers.values[row];
    const end = rowActiveEnd[row];
    let position = rowStart[row];
    for (; position + 1 < end; position += 2) {
      const first = index[position];
      const second = index[position + 1];
      const firstSum = sums[first] + factor * coefficient[position];
      const secondSum = sums[second] + factor * coefficient[position + 1];
      sums[first] = firstSum;
      sums[second] = secondSum;
    }
    if (position < end) sums[index[position]] += factor * coefficient[position];
  }
  const packedIndex = pivotRowIndex;
  const packedValue = pivotRowValue;
  let count = 0;
  for (let column = 0, columns = Lp.columns; column < columns; column++) {
    const sum = sums[column];
    sums[column] = 0;
    packedIndex[count] = column;
    packedValue[count] = sum;
    count += i32(abs(sum) > DROP_TOLERANCE);
  }
  return count;
}

export function pricePivotRow(): i32 {
  price(inverseRow);
  return Lp.pivotRowCount;
}
