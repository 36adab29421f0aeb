/**
 * A sparse matrix that can lose and gain entries, stored both by row and by column. Each entry knows its twin's
 * position in the other copy, so removing it takes constant time. Lines are in no order.
 *
 * A line that is detached keeps its entries as they were, for good. Postsolve reads them there, and copies nothing.
 */
import type { SparseMatrix } from "../model/sparse-matrix.ts";

const SPARE_ENTRIES = 4;
const POOL_GROWTH = 1.5;

/** All rows, or all columns. Line k holds the entries start[k] ≤ entry < end[k]. Adding an entry may move any array. */
export class Lines {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly alive: Uint8Array;
  index: Int32Array;
  value: Float64Array;
  twin: Int32Array;
  private readonly limit: Int32Array;
  private used = 0;

  /** Empty lines with room for the given numbers of entries. */
  constructor(room: Int32Array) {
    this.start = new Int32Array(room.length);
    this.limit = new Int32Array(room.length);
    let used = 0;
    for (let line = 0; line < room.length; line++) {
      this.start[line] = used;
      this.limit[line] = used += room[line];
    }
    this.used = used;
    this.end = this.start.slice();
    this.alive = new Uint8Array(room.length).fill(1);
    this.index = new Int32Array(used);
    this.value = new Float64Array(used);
    this.twin = new Int32Array(used);
  }

  size(line: number): number {
    return this.end[line] - this.start[line];
  }

  aliveCount(): number {
    let count = 0;
    for (let line = 0; line < this.alive.length; line++) count += this.alive[line];
    return count;
  }

  /** Takes the entry out of its line by moving the last one into its place. */
  drop(line: number, entry: number, others: Lines): void {
    const last = --this.end[line];
    if (last === entry) return;
    this.index[entry] = this.index[last];
    this.value[entry] = this.value[last];
    others.twin[(this.twin[entry] = this.twin[last])] = entry;
  }

  /** Takes the line's entries out of the lines that cross it. */
  detach(line: number, others: Lines): void {
    for (let entry = this.start[line]; entry < this.end[line]; entry++) {
      others.drop(this.index[entry], this.twin[entry], this);
    }
  }

  /** Adds an entry, whose twin the caller sets, and returns its position. */
  append(line: number, index: number, value: number, others: Lines): number {
    if (this.end[line] === this.limit[line]) this.relocate(line, others);
    const entry = this.end[line]++;
    this.index[entry] = index;
    this.value[entry] = value;
    return entry;
  }

  /** The line times a dense vector, without the term of the index `skipped`. */
  dot(line: number, dense: Float64Array, skipped = -1): number {
    let sum = 0;
    for (let entry = this.start[line]; entry < this.end[line]; entry++) {
      if (this.index[entry] !== skipped) sum += this.value[entry] * dense[this.index[entry]];
    }
    return sum;
  }

  largest(line: number): number {
    let largest = 0;
    for (let entry = this.start[line]; entry < this.end[line]; entry++) {
      largest = Math.max(largest, Math.abs(this.value[entry]));
    }
    return largest;
  }

  /** The position of `index` in the line, or −1. */
  search(line: number, index: number): number {
    for (let entry = this.start[line]; entry < this.end[line]; entry++) if (this.index[entry] === index) return entry;
    return -1;
  }

  private relocate(line: number, others: Lines): void {
    const room = 2 * this.size(line) + SPARE_ENTRIES;
    if (this.used + room > this.index.length) this.grow(Math.ceil((this.used + room) * POOL_GROWTH));
    let target = this.used;
    for (let entry = this.start[line]; entry < this.end[line]; entry++, target++) {
      this.index[target] = this.index[entry];
      this.value[target] = this.value[entry];
      others.twin[(this.twin[target] = this.twin[entry])] = target;
    }
    this.start[line] = this.used;
    this.end[line] = target;
    this.limit[line] = this.used += room;
  }

  private grow(length: number): void {
    const { index, value, twin } = this;
    (this.index = new Int32Array(length)).set(index);
    (this.value = new Float64Array(length)).set(value);
    (this.twin = new Int32Array(length)).set(twin);
  }
}

function countEntries(source: SparseMatrix, column: number, rowSizes: Int32Array): number {
  const { start, index } = source;
  for (let entry = start[column]; entry < start[column + 1]; entry++) rowSizes[index[entry]]++;
  return start[column + 1] - start[column];
}

export class DynamicMatrix {
  readonly rows: Lines;
  readonly columns: Lines;

  /** Copies a matrix stored by column, leaving the columns flagged in `skipped` empty. */
  constructor(source: SparseMatrix, rowCount: number, skipped: Uint8Array) {
    const rowSizes = new Int32Array(rowCount);
    const columnSizes = new Int32Array(skipped.length);
    for (let column = 0; column < skipped.length; column++) {
      if (!skipped[column]) columnSizes[column] = countEntries(source, column, rowSizes);
    }
    this.rows = new Lines(rowSizes);
    this.columns = new Lines(columnSizes);
    for (let column = 0; column < skipped.length; column++) if (!skipped[column]) this.copyColumn(source, column);
  }

  /** The entry's position among the rows, or −1. */
  find(row: number, column: number): number {
    const { rows, columns } = this;
    if (rows.size(row) <= columns.size(column)) return rows.search(row, column);
    const entry = columns.search(column, row);
    return entry < 0 ? -1 : columns.twin[entry];
  }

  coefficient(row: number, column: number): number {
    const entry = this.find(row, column);
    return entry < 0 ? 0 : this.rows.value[entry];
  }

  insert(row: number, column: number, value: number): void {
    const { rows, columns } = this;
    const inRow = rows.append(row, column, value, columns);
    const inColumn = columns.append(column, row, value, rows);
    rows.twin[inRow] = inColumn;
    columns.twin[inColumn] = inRow;
  }

  /** Changes the entry at a position of the row. Zero removes it. */
  change(row: number, entry: number, value: number): void {
    const { rows, columns } = this;
    if (value !== 0) {
      rows.value[entry] = columns.value[rows.twin[entry]] = value;
      return;
    }
    columns.drop(rows.index[entry], rows.twin[entry], rows);
    rows.drop(row, entry, columns);
  }

  private copyColumn(source: SparseMatrix, column: number): void {
    const { index, value, twin } = this.columns;
    const { end: rowEnd, index: rowIndex, value: rowValue, twin: rowTwin } = this.rows;
    let inColumn = this.columns.start[column];
    for (let entry = source.start[column], end = source.start[column + 1]; entry < end; entry++, inColumn++) {
      const inRow = rowEnd[(index[inColumn] = source.index[entry])]++;
      rowIndex[inRow] = column;
      rowValue[inRow] = value[inColumn] = source.value[entry];
      rowTwin[inRow] = inColumn;
      twin[inColumn] = inRow;
    }
    this.columns.end[column] = inColumn;
  }
}
