/** Row and column scaling by powers of two, which is exact. The column copy holds the matrix meanwhile. */
import { columnIndex, columnStart, columnValue, lower, scale, upper } from "./arrays";
import { Lp } from "./state";

const MANTISSA_BITS: i64 = ((<i64>1) << 52) - 1;
const LARGEST_SCALE: f64 = 16_777_216;

export function nearestPowerOfTwo(number: f64): f64 {
  return reinterpret<f64>(reinterpret<i64>(number * Math.SQRT2) & ~MANTISSA_BITS);
}

export function resetScales(): void {
  for (let variable = 0; variable < Lp.columns + Lp.rows; variable++) scale[variable] = 1;
}

/** Scales each row by its largest entry, or by the geometric mean of its largest and smallest. */
export function scaleRows(geometric: bool): void {
  const columns = Lp.columns;
  // The bounds are loaded after scaling, so their arrays are free to hold the extremes.
  const smallest = lower;
  const largest = upper;
  for (let row = 0; row < Lp.rows; row++) {
    smallest[row] = Infinity;
    largest[row] = 0;
  }
  for (let column = 0; column < columns; column++) {
    for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
      const row = columnIndex[entry];
      const size = abs(columnValue[entry]) * scale[column];
      if (size < smallest[row]) smallest[row] = size;
      if (size > largest[row]) largest[row] = size;
    }
  }
  for (let row = 0; row < Lp.rows; row++) {
    if (largest[row] > 0) scale[columns + row] = geometric ? sqrt(smallest[row] * largest[row]) : largest[row];
  }
  Lp.work += columnStart[columns];
}

export function scaleColumns(geometric: bool): void {
  const columns = Lp.columns;
  for (let column = 0; column < columns; column++) {
    let smallest: f64 = Infinity;
    let largest: f64 = 0;
    for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
      const size = abs(columnValue[entry]) / scale[columns + columnIndex[entry]];
      if (size < smallest) smallest = size;
      if (size > largest) largest = size;
    }
    if (largest > 0) scale[column] = 1 / (geometric ? sqrt(smallest * largest) : largest);
  }
  Lp.work += columnStart[columns];
}

/** The ratio of the largest entry to the smallest under the present scales. */
export function scaledRange(): f64 {
  const columns = Lp.columns;
  let smallest: f64 = Infinity;
  let largest: f64 = 0;
  for (let column = 0; column < columns; column++) {
    for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
      const size = (abs(columnValue[entry]) * scale[column]) / scale[columns + columnIndex[entry]];
      if (size < smallest) smallest = size;
      if (size > largest) largest = size;
    }
  }
  return largest > 0 ? largest / smallest : 1;
}

export function applyScales(): void {
  const columns = Lp.columns;
  for (let variable = 0; variable < columns + Lp.rows; variable++) {
    scale[variable] = nearestPowerOfTwo(max(1 / LARGEST_SCALE, min(LARGEST_SCALE, scale[variable])));
  }
  for (let column = 0; column < columns; column++) {
    for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
      columnValue[entry] *= scale[column] / scale[columns + columnIndex[entry]];
    }
  }
}
