/**
 * The left-looking supernodal Cholesky factorisation (Ng and Peyton, 1993) of A·diag(weights)·Aᵀ + diag(shift). The
 * product is assembled straight into the factor's panels. Each finished panel waits in the list of the next panel that
 * it has to update. Vectors are indexed by place in the structure's order.
 */
import { entryCount, transpose, type SparseMatrix } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import { factorisePanel, subtractRowProducts } from "./panel-arithmetic.ts";
import { inversePermutation, PANEL_WIDTH_LIMIT, type FactorStructure } from "./structure.ts";

const NONE = -1;
/** Dense tiles do about this many multiplications in the time of one unit of work. */
export const OPERATIONS_PER_WORK = 4;
/** How much work the plain functions do before they hand back to the task. */
const WORK_PER_BATCH = 200_000;

export class SupernodalCholesky {
  private readonly structure: FactorStructure;
  private readonly values: Float64Array;
  /** A in the factor's order, by column with ascending rows, and by row. */
  private readonly columns: SparseMatrix;
  private readonly rows: SparseMatrix;
  /** Each column's first entry whose row has not been assembled yet. */
  private readonly unassembled: Int32Array;
  private readonly diagonal: Float64Array;
  private readonly firstWaiting: Int32Array;
  private readonly nextWaiting: Int32Array;
  /** For a finished panel, the position in the structure's rows of the first row that it has still to update. */
  private readonly pendingRow: Int32Array;
  /** Where each row of the current panel begins in `values`. */
  private readonly rowPosition: Int32Array;
  private readonly rowTarget: Int32Array;
  private readonly columnTarget = new Int32Array(PANEL_WIDTH_LIMIT);

  constructor(columns: SparseMatrix, structure: FactorStructure) {
    const size = structure.order.length;
    const columnCount = columns.start.length - 1;
    const panelCount = structure.firstColumn.length - 1;
    const place = inversePermutation(structure.order);
    const index = columns.index.subarray(0, entryCount(columns)).map((row) => place[row]);
    this.structure = structure;
    this.values = new Float64Array(structure.entries);
    this.rows = transpose({ start: columns.start, index, value: columns.value }, size);
    this.columns = transpose(this.rows, columnCount);
    this.unassembled = new Int32Array(columnCount + 1);
    this.diagonal = new Float64Array(size);
    this.firstWaiting = new Int32Array(panelCount).fill(NONE);
    this.nextWaiting = new Int32Array(panelCount);
    this.pendingRow = new Int32Array(panelCount);
    this.rowPosition = new Int32Array(size);
    this.rowTarget = new Int32Array(size);
  }

  *factorise(weights: Float64Array, shift: Float64Array, meter: WorkMeter): Task<void> {
    const { firstColumn } = this.structure;
    this.unassembled.set(this.columns.start);
    this.firstWaiting.fill(NONE);
    for (let panel = 0; panel + 1 < firstColumn.length; panel++) {
      this.open(panel);
      for (let column = firstColumn[panel]; column < firstColumn[panel + 1]; column++) {
        if (meter.spend(this.assemble(column, column - firstColumn[panel], weights, shift[column]))) yield;
      }
      while (this.firstWaiting[panel] !== NONE) if (meter.spend(this.applyUpdates(panel))) yield;
      if (meter.spend(this.close(panel))) yield;
    }
  }

  /** Overwrites `vector` with L⁻¹·vector. */
  solveLower(vector: Float64Array): void {
    const { values } = this;
    const { firstColumn, rowStart, rows, valueStart } = this.structure;
    for (let panel = 0; panel + 1 < firstColumn.length; panel++) {
      const first = firstColumn[panel];
      const width = firstColumn[panel + 1] - first;
      let at = valueStart[panel];
      for (let row = 0; row < width; row++, at += width) {
        let rest = vector[first + row];
        for (let offset = 0; offset < row; offset++) rest -= values[at + offset] * vector[first + offset];
        vector[first + row] = rest * values[at + row];
      }
      for (let position = rowStart[panel] + width, end = rowStart[panel + 1]; position < end; position++, at += width) {
        let sum = 0;
        for (let offset = 0; offset < width; offset++) sum += values[at + offset] * vector[first + offset];
        vector[rows[position]] -= sum;
      }
    }
  }

  /** Overwrites `vector` with L⁻ᵀ·vector. */
  solveUpper(vector: Float64Array): void {
    const { values } = this;
    const { firstColumn, rowStart, rows, valueStart } = this.structure;
    for (let panel = firstColumn.length - 2; panel >= 0; panel--) {
      const first = firstColumn[panel];
      const width = firstColumn[panel + 1] - first;
      const top = rowStart[panel] + width;
      let at = valueStart[panel + 1] - width;
      let position = rowStart[panel + 1] - 1;
      for (; position > top; position -= 2, at -= 2 * width) {
        const known = vector[rows[position]];
        const knownAbove = vector[rows[position - 1]];
        for (let offset = 0; offset < width; offset++) {
          vector[first + offset] -= values[at + offset] * known + values[at - width + offset] * knownAbove;
        }
      }
      if (position === top) {
        const known = vector[rows[position]];
        for (let offset = 0; offset < width; offset++) vector[first + offset] -= values[at + offset] * known;
        at -= width;
      }
      for (let row = width - 1; row >= 0; row--, at -= width) {
        const known = (vector[first + row] *= values[at + row]);
        for (let offset = 0; offset < row; offset++) vector[first + offset] -= values[at + offset] * known;
      }
    }
  }

  private open(panel: number): void {
    const { firstColumn, rowStart, rows, valueStart } = this.structure;
    const width = firstColumn[panel + 1] - firstColumn[panel];
    let at = valueStart[panel];
    this.values.fill(0, at, valueStart[panel + 1]);
    for (let position = rowStart[panel]; position < rowStart[panel + 1]; position++, at += width) {
      this.rowPosition[rows[position]] = at;
    }
  }

  /** Adds a column of the product, from its diagonal down, at `offset` in the open panel. Returns the work done. */
  private assemble(column: number, offset: number, weights: Float64Array, shift: number): number {
    const { values, rowPosition, unassembled, rows } = this;
    const { start, index, value } = this.columns;
    let work = 1;
    for (let entry = rows.start[column]; entry < rows.start[column + 1]; entry++) {
      const term = rows.index[entry];
      const factor = weights[term] * rows.value[entry];
      const from = unassembled[term]++;
      const to = start[term + 1];
      for (let below = from; below < to; below++) values[rowPosition[index[below]] + offset] += factor * value[below];
      work += to - from;
    }
    this.diagonal[column] = values[rowPosition[column] + offset] += shift;
    return work;
  }

  /** Applies a batch of the updates that wait for the open panel, and returns the work done. */
  private applyUpdates(panel: number): number {
    const { firstWaiting, rowPosition, rowTarget, columnTarget } = this;
    const { firstColumn, rowStart, rows, valueStart } = this.structure;
    const first = firstColumn[panel];
    const end = firstColumn[panel + 1];
    let work = 0;
    while (firstWaiting[panel] !== NONE && work < WORK_PER_BATCH) {
      const source = firstWaiting[panel];
      firstWaiting[panel] = this.nextWaiting[source];
      const from = this.pendingRow[source];
      const height = rowStart[source + 1] - from;
      const width = firstColumn[source + 1] - firstColumn[source];
      let shared = 0;
      for (; shared < height && rows[from + shared] < end; shared++) columnTarget[shared] = rows[from + shared] - first;
      for (let row = 0; row < height; row++) rowTarget[row] = rowPosition[rows[from + row]];
      const start = valueStart[source + 1] - height * width;
      subtractRowProducts(this.values, start, width, height, shared, rowTarget, columnTarget);
      this.enqueue(source, from + shared);
      work += height * (1 + shared + Math.floor((shared * width) / OPERATIONS_PER_WORK));
    }
    return work;
  }

  private close(panel: number): number {
    const { firstColumn, rowStart, valueStart } = this.structure;
    const width = firstColumn[panel + 1] - firstColumn[panel];
    const height = rowStart[panel + 1] - rowStart[panel];
    factorisePanel(this.values, valueStart[panel], width, height, this.diagonal, firstColumn[panel]);
    this.enqueue(panel, rowStart[panel] + width);
    return height * Math.ceil((width * width) / OPERATIONS_PER_WORK);
  }

  private enqueue(source: number, position: number): void {
    const { rowStart, rows, panelOf } = this.structure;
    if (position === rowStart[source + 1]) return;
    const target = panelOf[rows[position]];
    this.pendingRow[source] = position;
    this.nextWaiting[source] = this.firstWaiting[target];
    this.firstWaiting[target] = source;
  }
}
