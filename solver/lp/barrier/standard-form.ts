/**
 * The program as the barrier method sees it: minimise cost·x over A·x = rightSide and a list of bounds, scaled.
 * An inequality row gains a slack column that holds its activity. Fixed and empty columns and free and empty rows have
 * no interior or no effect, and are left out.
 */
import type { LpSolution } from "../../model/basis.ts";
import type { LinearProgram } from "../../model/model.ts";
import { entryCount, multiply, type SparseMatrix } from "../../model/sparse-matrix.ts";
import type { Task, WorkMeter } from "../../model/task.ts";
import { equilibrate, reciprocalPowerOfTwo } from "./equilibrate.ts";
import { addTransposedProduct, largestMagnitude } from "./vectors.ts";

const LEFT_OUT = -1;

/** Bound k says sign[k]·(x[column[k]] − value[k]) ≥ 0. A column has none, one or two. */
export interface Bounds {
  readonly column: Int32Array;
  readonly sign: Float64Array;
  readonly value: Float64Array;
}

export interface StandardForm {
  readonly matrix: SparseMatrix;
  readonly cost: Float64Array;
  readonly rightSide: Float64Array;
  readonly bounds: Bounds;
  /** The program's rows and columns that are kept. The slack columns follow the latter. */
  readonly keptRows: Int32Array;
  readonly keptColumns: Int32Array;
  /** The values of the columns that are left out, and zero for the others. */
  readonly settledValues: Float64Array;
  readonly rowScale: Float64Array;
  readonly columnScale: Float64Array;
  readonly costScale: number;
}

export function* standardForm(program: LinearProgram, meter: WorkMeter): Task<StandardForm> {
  const { keptRows, keptColumns, rowPlace, settledValues } = selectLines(program);
  const slackRows = keptRows.filter((row) => program.rowLower[row] !== program.rowUpper[row]);
  const matrix = submatrix(program.matrix, keptColumns, rowPlace, slackRows.length);
  if (meter.spend(2 * entryCount(program.matrix))) yield;
  const { start, index, value } = matrix;
  const structural = { start: start.subarray(0, keptColumns.length + 1), index, value };
  const { rowScale, columnScale } = yield* equilibrate(structural, keptRows.length, meter);

  const cost = new Float64Array(keptColumns.length + slackRows.length);
  const bounds = new BoundList(cost.length);
  keptColumns.forEach((original, column) => {
    const scale = columnScale[column];
    for (let entry = start[column]; entry < start[column + 1]; entry++) value[entry] *= scale * rowScale[index[entry]];
    cost[column] = program.cost[original] * scale;
    bounds.add(column, program.columnLower[original] / scale, program.columnUpper[original] / scale);
  });
  const costScale = reciprocalPowerOfTwo(largestMagnitude(cost));
  for (let column = 0; column < cost.length; column++) cost[column] *= costScale;

  // A slack is measured from the side nearer to zero, so that a far side such as 1e15 costs no digits.
  const settledActivities = multiply(program.matrix, settledValues, program.rowCount);
  const rightSide = new Float64Array(keptRows.length);
  let slack = keptColumns.length;
  keptRows.forEach((original, row) => {
    const [lower, upper, scale] = [program.rowLower[original], program.rowUpper[original], rowScale[row]];
    const origin = Math.min(Math.max(0, lower), upper);
    rightSide[row] = (origin - settledActivities[original]) * scale;
    if (lower === upper) return;
    index[start[slack]] = row;
    value[start[slack]] = -1;
    start[slack + 1] = start[slack] + 1;
    bounds.add(slack++, (lower - origin) * scale, (upper - origin) * scale);
  });
  const scales = { rowScale, columnScale, costScale };
  return { matrix, cost, rightSide, bounds: bounds.finish(), keptRows, keptColumns, settledValues, ...scales };
}

/** The program's solution for a point of its standard form. The values are moved into their bounds. */
export function originalSolution(
  program: LinearProgram,
  form: StandardForm,
  scaledValues: Float64Array,
  scaledDuals: Float64Array,
): LpSolution {
  const { keptColumns, keptRows, columnScale, rowScale, costScale } = form;
  const values = form.settledValues.slice();
  for (let column = 0; column < keptColumns.length; column++) {
    const original = keptColumns[column];
    values[original] = withinBounds(program, original, scaledValues[column] * columnScale[column]);
  }
  const duals = new Float64Array(program.rowCount);
  for (let row = 0; row < keptRows.length; row++) duals[keptRows[row]] = (scaledDuals[row] * rowScale[row]) / costScale;
  const reducedCosts = program.cost.slice();
  addTransposedProduct(reducedCosts, -1, program.matrix, duals);
  return { values, activities: multiply(program.matrix, values, program.rowCount), duals, reducedCosts };
}

function withinBounds(program: LinearProgram, column: number, value: number): number {
  return Math.min(Math.max(value, program.columnLower[column]), program.columnUpper[column]);
}

interface Selection extends Pick<StandardForm, "keptRows" | "keptColumns" | "settledValues"> {
  readonly rowPlace: Int32Array;
}

function selectLines(program: LinearProgram): Selection {
  const { columnLower, columnUpper, rowLower, rowUpper, cost } = program;
  const { start, index } = program.matrix;
  const rowPlace = new Int32Array(program.rowCount).fill(LEFT_OUT);
  const settledValues = new Float64Array(program.columnCount);
  const keptColumns: number[] = [];
  for (let column = 0; column < program.columnCount; column++) {
    let isKept = false;
    for (let entry = start[column]; entry < start[column + 1] && columnLower[column] < columnUpper[column]; entry++) {
      const row = index[entry];
      if (rowLower[row] === -Infinity && rowUpper[row] === Infinity) continue;
      rowPlace[row] = 0;
      isKept = true;
    }
    if (isKept) keptColumns.push(column);
    else {
      // Without a bound on the cheap side the reduced cost stays wrong, and the point is never called optimal.
      const cheapest = cost[column] > 0 ? columnLower[column] : cost[column] < 0 ? columnUpper[column] : 0;
      settledValues[column] = withinBounds(program, column, Number.isFinite(cheapest) ? cheapest : 0);
    }
  }
  const keptRows: number[] = [];
  for (let row = 0; row < program.rowCount; row++) {
    if (rowPlace[row] !== LEFT_OUT) rowPlace[row] = keptRows.push(row) - 1;
  }
  return { keptRows: Int32Array.from(keptRows), keptColumns: Int32Array.from(keptColumns), rowPlace, settledValues };
}

/** The kept part of the matrix, with room for `spare` more columns of one entry each. */
function submatrix(source: SparseMatrix, columns: Int32Array, rowPlace: Int32Array, spare: number): SparseMatrix {
  const start = new Int32Array(columns.length + spare + 1);
  const index = new Int32Array(entryCount(source) + spare);
  const value = new Float64Array(index.length);
  let end = 0;
  for (let column = 0; column < columns.length; column++) {
    for (let entry = source.start[columns[column]]; entry < source.start[columns[column] + 1]; entry++) {
      if (rowPlace[source.index[entry]] === LEFT_OUT) continue;
      index[end] = rowPlace[source.index[entry]];
      value[end++] = source.value[entry];
    }
    start[column + 1] = end;
  }
  return { start, index: index.subarray(0, end + spare), value: value.subarray(0, end + spare) };
}

class BoundList {
  private readonly all: Bounds;
  private count = 0;

  constructor(columnCount: number) {
    const capacity = 2 * columnCount;
    this.all = {
      column: new Int32Array(capacity),
      sign: new Float64Array(capacity),
      value: new Float64Array(capacity),
    };
  }

  add(column: number, lower: number, upper: number): void {
    if (lower > -Infinity) this.addSide(column, 1, lower);
    if (upper < Infinity) this.addSide(column, -1, upper);
  }

  finish(): Bounds {
    const { all, count } = this;
    return { column: all.column.slice(0, count), sign: all.sign.slice(0, count), value: all.value.slice(0, count) };
  }

  private addSide(column: number, sign: number, value: number): void {
    this.all.column[this.count] = column;
    this.all.sign[this.count] = sign;
    this.all.value[this.count++] = value;
  }
}
