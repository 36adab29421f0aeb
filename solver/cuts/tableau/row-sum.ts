/** A sparse sum of vectors that tells a true entry from what is left of terms that cancel. */
import type { SparseVector } from "../../model/sparse-matrix.ts";

/** A sum below this share of its terms' sizes is rounding error: a few hundred units in the last place. */
export const NOISE_SHARE = 1e-13;

export class RowSum {
  count = 0;
  readonly index: Int32Array;
  /** After `gather`, by entry: the sum, and the sum of its terms' sizes. */
  readonly value: Float64Array;
  readonly size: Float64Array;
  private touched = 0;
  /** By index: the sum and the size, side by side. */
  private readonly cells: Float64Array;

  constructor(length: number) {
    this.index = new Int32Array(length);
    this.value = new Float64Array(length);
    this.size = new Float64Array(length);
    this.cells = new Float64Array(2 * length);
  }

  addEntry(at: number, term: number): void {
    if (term === 0) return;
    if (this.cells[2 * at + 1] === 0) this.index[this.touched++] = at;
    this.cells[2 * at] += term;
    this.cells[2 * at + 1] += Math.abs(term);
  }

  add({ index, value }: SparseVector, factor: number): void {
    const { cells, index: list } = this;
    let { touched } = this;
    for (let entry = 0; entry < index.length; entry++) {
      const cell = 2 * index[entry];
      const term = factor * value[entry];
      const size = cells[cell + 1];
      if (size === 0 && term !== 0) list[touched++] = index[entry];
      cells[cell] += term;
      cells[cell + 1] = size + Math.abs(term);
    }
    this.touched = touched;
  }

  /** Gathers, and returns a view of the sum that lasts until the next one begins. */
  take(): SparseVector {
    this.gather();
    return { index: this.index.subarray(0, this.count), value: this.value.subarray(0, this.count) };
  }

  /** Lists the entries and starts a new sum. Those that have cancelled are listed as zeros. */
  gather(): void {
    const { cells, index, value, size, touched } = this;
    for (let entry = 0; entry < touched; entry++) {
      const cell = 2 * index[entry];
      size[entry] = cells[cell + 1];
      value[entry] = Math.abs(cells[cell]) > NOISE_SHARE * cells[cell + 1] ? cells[cell] : 0;
      cells[cell] = cells[cell + 1] = 0;
    }
    this.count = touched;
    this.touched = 0;
  }
}
