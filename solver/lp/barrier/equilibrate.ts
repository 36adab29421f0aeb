/**
 * Scaling for the barrier method: geometric-mean passes, and then columns whose largest entry is about one. Newton's
 * direction does not depend on scaling, but the starting point and the regularisation do.
 */
import { transpose, type SparseMatrix } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";

const GEOMETRIC_PASSES = 2;

/** Powers of two, so that scaling and unscaling round nothing. */
export interface Scales {
  readonly rowScale: Float64Array;
  readonly columnScale: Float64Array;
}

export function* equilibrate(columns: SparseMatrix, rowCount: number, meter: WorkMeter): Task<Scales> {
  const rows = transpose(columns, rowCount);
  const rowScale = new Float64Array(rowCount);
  const columnScale = new Float64Array(columns.start.length - 1).fill(1);
  for (let pass = 1; pass <= GEOMETRIC_PASSES; pass++) {
    scaleLines(rows, columnScale, rowScale, "mean");
    scaleLines(columns, rowScale, columnScale, pass < GEOMETRIC_PASSES ? "mean" : "largest");
    if (meter.spend(2 * rows.index.length)) yield;
  }
  return { rowScale, columnScale };
}

/** Brings each line's largest entry, or the geometric mean of its largest and smallest, near to one. */
function scaleLines(lines: SparseMatrix, crossScale: Float64Array, scale: Float64Array, by: "mean" | "largest"): void {
  const { start, index, value } = lines;
  for (let line = 0; line < scale.length; line++) {
    let smallest = Infinity;
    let largest = 0;
    for (let entry = start[line]; entry < start[line + 1]; entry++) {
      const magnitude = Math.abs(value[entry]) * crossScale[index[entry]];
      smallest = Math.min(smallest, magnitude);
      largest = Math.max(largest, magnitude);
    }
    scale[line] = reciprocalPowerOfTwo(by === "largest" ? largest : Math.sqrt(smallest) * Math.sqrt(largest));
  }
}

/** The power of two nearest to 1 / size, or one where there is no size to go by. */
export function reciprocalPowerOfTwo(size: number): number {
  return size > 0 ? 2 ** -Math.round(Math.log2(size)) : 1;
}
