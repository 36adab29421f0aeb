/** Dense vector arithmetic for the barrier method, all in place. */
import type { SparseMatrix } from "../../model/sparse-matrix.ts";

export function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let entry = 0; entry < first.length; entry++) sum += first[entry] * second[entry];
  return sum;
}

export function largestMagnitude(vector: Float64Array): number {
  let largest = 0;
  for (let entry = 0; entry < vector.length; entry++) largest = Math.max(largest, Math.abs(vector[entry]));
  return largest;
}

/** target += factor·source */
export function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let entry = 0; entry < target.length; entry++) target[entry] += factor * source[entry];
}

/** target += factor·A·values, for A stored by column. */
export function addProduct(target: Float64Array, factor: number, columns: SparseMatrix, values: Float64Array): void {
  const { start, index, value } = columns;
  for (let column = 0, entry = 0; column < values.length; column++) {
    const multiple = factor * values[column];
    for (const end = start[column + 1]; entry < end; entry++) target[index[entry]] += multiple * value[entry];
  }
}

/** target += factor·Aᵀ·duals, for A stored by column. */
export function addTransposedProduct(
  target: Float64Array,
  factor: number,
  columns: SparseMatrix,
  duals: Float64Array,
): void {
  const { start, index, value } = columns;
  for (let column = 0, entry = 0; column < target.length; column++) {
    let sum = 0;
    for (const end = start[column + 1]; entry < end; entry++) sum += value[entry] * duals[index[entry]];
    target[column] += factor * sum;
  }
}

/** Multiplies `target` by `factors`, entry by entry. */
export function scaleBy(target: Float64Array, factors: Float64Array): void {
  for (let entry = 0; entry < target.length; entry++) target[entry] *= factors[entry];
}
