/**
 * Gaussian elimination with Markowitz's rule (1957) and threshold pivoting. The active matrix is kept by column
 * with values and by row as a pattern; rows and columns hang in buckets by their counts.
 */
import {
  activeColumnCount,
  activeColumnIndex,
  activeColumnLargest,
  activeColumnSpace,
  activeColumnStart,
  activeColumnValue,
  activeRowCount,
  activeRowIndex,
  activeRowSpace,
  activeRowStart,
  basicVariable,
  columnBucket,
  columnIndex,
  columnNext,
  columnPrevious,
  columnStart,
  columnValue,
  etaIndex,
  etaValue,
  finishedHead,
  finishedNext,
  lowerColumnIndex,
  lowerColumnValue,
  multiplier,
  rowBucket,
  rowMark,
  rowNext,
  rowPrevious,
  rowStage,
  upperColumnIndex,
  upperColumnValue,
} from "./arrays";
import { Ints } from "./types";
import { DONE, NUCLEUS, OPEN, Pivots, SMALLEST_PIVOT, TRIANGULAR, beginPivot, endPivot } from "./pivots";
import { DROP_TOLERANCE, Factor, Lp } from "./state";

const NONE = -1;
/** How many rows and columns are searched once a pivot is at hand. */
const SEARCH_LIMIT = 4;
const SPARE_ENTRIES = 4;

let columnTop = 0;
let rowTop = 0;
/** Finished entries of U wait in a list per column. They borrow the updates' arrays, which are empty now. */
let finishedTop = 0;
let largestCount = 0;
let chosenRow = 0;
let chosenColumn = 0;

/** Returns false when the arrays are too small. */
export function eliminateNucleus(candidates: i32, threshold: f64): bool {
  if (!loadNucleus(candidates)) return false;
  while (Pivots.count < Lp.rows && choosePivot(threshold)) {
    if (eliminate(chosenRow, chosenColumn)) continue;
    for (let row = 0; row < Lp.rows; row++) rowMark[row] = 0;
    return false;
  }
  return true;
}

function link(bucket: Ints, next: Ints, previous: Ints, item: i32, count: i32): void {
  const head = bucket[count];
  next[item] = head;
  previous[item] = ~count;
  if (head !== NONE) previous[head] = item;
  bucket[count] = item;
}

function unlink(bucket: Ints, next: Ints, previous: Ints, item: i32): void {
  const before = previous[item];
  const after = next[item];
  if (before >= 0) next[before] = after;
  else bucket[~before] = after;
  if (after !== NONE) previous[after] = before;
}

function loadNucleus(candidates: i32): bool {
  largestCount = max(Lp.rows, candidates) - Pivots.count;
  for (let count = 0; count <= largestCount; count++) {
    columnBucket[count] = NONE;
    rowBucket[count] = NONE;
  }
  columnTop = 0;
  rowTop = 0;
  finishedTop = 0;
  for (let row = 0; row < Lp.rows; row++) {
    if (rowStage[row] !== OPEN) continue;
    link(rowBucket, rowNext, rowPrevious, row, activeRowCount[row]);
    activeRowStart[row] = rowTop;
    activeRowSpace[row] = 2 * activeRowCount[row] + SPARE_ENTRIES;
    rowTop += activeRowSpace[row];
    activeRowCount[row] = 0;
  }
  if (rowTop > Factor.capacity) return false;
  for (let candidate = 0; candidate < candidates; candidate++) {
    const count = activeColumnCount[candidate];
    if (count === DONE) continue;
    let top = columnTop;
    activeColumnStart[candidate] = top;
    activeColumnSpace[candidate] = 2 * count + SPARE_ENTRIES;
    columnTop += activeColumnSpace[candidate];
    if (columnTop > Factor.capacity) return false;
    const column = basicVariable[candidate];
    for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
      const row = columnIndex[entry];
      if (rowStage[row] !== OPEN) continue;
      activeColumnIndex[top] = row;
      activeColumnValue[top++] = columnValue[entry];
      activeRowIndex[activeRowStart[row] + activeRowCount[row]] = candidate;
      activeRowCount[row] += 1;
    }
    activeColumnLargest[candidate] = NONE;
    finishedHead[candidate] = NONE;
    link(columnBucket, columnNext, columnPrevious, candidate, count);
  }
  return true;
}

function smallestAcceptable(column: i32, threshold: f64): f64 {
  let largest = activeColumnLargest[column];
  if (largest < 0) {
    largest = 0;
    for (let entry = activeColumnStart[column], end = entry + activeColumnCount[column]; entry < end; entry++) {
      if (abs(activeColumnValue[entry]) > largest) largest = abs(activeColumnValue[entry]);
    }
    activeColumnLargest[column] = largest;
  }
  return threshold * largest > SMALLEST_PIVOT ? threshold * largest : SMALLEST_PIVOT;
}

function findInColumn(column: i32, row: i32): i32 {
  const index = activeColumnIndex;
  let entry = activeColumnStart[column];
  while (index[entry] !== row) entry++;
  return entry;
}

function choosePivot(threshold: f64): bool {
  let bestMerit: f64 = Infinity;
  let searched = 0;
  for (let count = 1; count <= largestCount; count++) {
    const unbeatable = f64(count - 1) * f64(count - 1);
    for (let column = columnBucket[count]; column !== NONE; column = columnNext[column]) {
      const acceptable = smallestAcceptable(column, threshold);
      for (let entry = activeColumnStart[column], end = entry + count; entry < end; entry++) {
        const merit = f64(count - 1) * f64(activeRowCount[activeColumnIndex[entry]] - 1);
        if (merit >= bestMerit || abs(activeColumnValue[entry]) < acceptable) continue;
        bestMerit = merit;
        chosenRow = activeColumnIndex[entry];
        chosenColumn = column;
      }
      if (bestMerit <= unbeatable || (++searched >= SEARCH_LIMIT && bestMerit < Infinity)) return true;
    }
    for (let row = rowBucket[count]; row !== NONE; row = rowNext[row]) {
      for (let position = activeRowStart[row], end = position + count; position < end; position++) {
        const column = activeRowIndex[position];
        const merit = f64(count - 1) * f64(activeColumnCount[column] - 1);
        if (merit >= bestMerit) continue;
        if (abs(activeColumnValue[findInColumn(column, row)]) < smallestAcceptable(column, threshold)) continue;
        bestMerit = merit;
        chosenRow = row;
        chosenColumn = column;
      }
      if (bestMerit <= unbeatable + f64(count - 1) || (++searched >= SEARCH_LIMIT && bestMerit < Infinity)) return true;
    }
  }
  return bestMerit < Infinity;
}

function removeFromRow(row: i32, column: i32): void {
  const index = activeRowIndex;
  let position = activeRowStart[row];
  while (index[position] !== column) position++;
  activeRowCount[row] -= 1;
  index[position] = index[activeRowStart[row] + activeRowCount[row]];
}

/** Takes a row's entry out of a column and returns its value. */
function takeFromColumn(column: i32, row: i32): f64 {
  const entry = findInColumn(column, row);
  const taken = activeColumnValue[entry];
  activeColumnCount[column] -= 1;
  const last = activeColumnStart[column] + activeColumnCount[column];
  activeColumnIndex[entry] = activeColumnIndex[last];
  activeColumnValue[entry] = activeColumnValue[last];
  return taken;
}

function eliminate(pivotRow: i32, pivotColumn: i32): bool {
  if (max(Factor.lowerEntries, Factor.upperColumnTop) + Lp.rows > Factor.capacity) return false;
  if (finishedTop + activeRowCount[pivotRow] > Factor.capacity) return false;
  unlink(columnBucket, columnNext, columnPrevious, pivotColumn);
  unlink(rowBucket, rowNext, rowPrevious, pivotRow);
  const pivot = takeFromColumn(pivotColumn, pivotRow);
  removeFromRow(pivotRow, pivotColumn);

  beginPivot(pivotRow);
  const firstBelow = Factor.lowerEntries;
  for (let entry = activeColumnStart[pivotColumn], end = entry + activeColumnCount[pivotColumn]; entry < end; entry++) {
    const row = activeColumnIndex[entry];
    multiplier[row] = activeColumnValue[entry] / pivot;
    rowMark[row] = 1;
    lowerColumnIndex[Factor.lowerEntries] = row;
    lowerColumnValue[Factor.lowerEntries++] = multiplier[row];
    removeFromRow(row, pivotColumn);
    unlink(rowBucket, rowNext, rowPrevious, row);
  }
  writeUpperColumn(pivotColumn);
  endPivot(pivotRow, basicVariable[pivotColumn], pivot, NUCLEUS);
  activeColumnCount[pivotColumn] = DONE;

  for (let position = activeRowStart[pivotRow], end = position + activeRowCount[pivotRow]; position < end; position++) {
    const column = activeRowIndex[position];
    const above = takeFromColumn(column, pivotRow);
    etaIndex[finishedTop] = pivotRow;
    etaValue[finishedTop] = above;
    finishedNext[finishedTop] = finishedHead[column];
    finishedHead[column] = finishedTop++;
    if (firstBelow < Factor.lowerEntries && !updateColumn(column, above, firstBelow)) return false;
    activeColumnLargest[column] = NONE;
    unlink(columnBucket, columnNext, columnPrevious, column);
    link(columnBucket, columnNext, columnPrevious, column, activeColumnCount[column]);
  }
  for (let below = firstBelow; below < Factor.lowerEntries; below++) {
    const row = lowerColumnIndex[below];
    rowMark[row] = 0;
    link(rowBucket, rowNext, rowPrevious, row, activeRowCount[row]);
  }
  return true;
}

function writeUpperColumn(candidate: i32): void {
  const column = basicVariable[candidate];
  let top = Factor.upperColumnTop;
  for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
    upperColumnIndex[top] = columnIndex[entry];
    upperColumnValue[top] = columnValue[entry];
    top += i32(rowStage[columnIndex[entry]] === TRIANGULAR);
  }
  for (let entry = finishedHead[candidate]; entry !== NONE; entry = finishedNext[entry]) {
    upperColumnIndex[top] = etaIndex[entry];
    upperColumnValue[top++] = etaValue[entry];
  }
  Factor.upperColumnTop = top;
}

/** column −= above times the pivot column's multipliers, which start at `firstBelow` in L. */
function updateColumn(column: i32, above: f64, firstBelow: i32): bool {
  const index = activeColumnIndex;
  const values = activeColumnValue;
  const marks = rowMark;
  const lastBelow = Factor.lowerEntries;
  let start = activeColumnStart[column];
  let end = start + activeColumnCount[column];
  let fill = lastBelow - firstBelow;
  Lp.work += 3 * (end - start + fill);
  for (let entry = start; entry < end; entry++) {
    const row = index[entry];
    if (!marks[row]) continue;
    marks[row] = 0;
    fill--;
    const updated = values[entry] - above * multiplier[row];
    values[entry] = updated;
    if (abs(updated) > DROP_TOLERANCE) continue;
    removeFromRow(row, column);
    index[entry] = index[--end];
    values[entry--] = values[end];
  }
  if (end - start + fill > activeColumnSpace[column]) {
    const count = end - start;
    const space = 2 * (count + fill);
    if (columnTop + space > Factor.capacity) return false;
    for (let offset = 0; offset < count; offset++) {
      index[columnTop + offset] = index[start + offset];
      values[columnTop + offset] = values[start + offset];
    }
    start = columnTop;
    end = start + count;
    activeColumnStart[column] = start;
    activeColumnSpace[column] = space;
    columnTop += space;
  }
  for (let below = firstBelow; below < lastBelow; below++) {
    const row = lowerColumnIndex[below];
    if (!marks[row]) {
      marks[row] = 1;
      continue;
    }
    index[end] = row;
    values[end++] = -above * lowerColumnValue[below];
    if (!appendToRow(row, column)) return false;
  }
  activeColumnCount[column] = end - start;
  return true;
}

function appendToRow(row: i32, column: i32): bool {
  const count = activeRowCount[row];
  if (count === activeRowSpace[row]) {
    if (rowTop + 2 * count > Factor.capacity) return false;
    for (let offset = 0; offset < count; offset++) {
      activeRowIndex[rowTop + offset] = activeRowIndex[activeRowStart[row] + offset];
    }
    activeRowStart[row] = rowTop;
    activeRowSpace[row] = 2 * count;
    rowTop += 2 * count;
  }
  activeRowIndex[activeRowStart[row] + count] = column;
  activeRowCount[row] = count + 1;
  return true;
}
