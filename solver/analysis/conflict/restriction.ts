/** The model that some of the requirements make on their own, without an objective and as small as it can be. */
import type { Model } from "../../model/model.ts";
import type { SparseMatrix } from "../../model/sparse-matrix.ts";
import { isOnColumn, isRowSide, type Requirement } from "./requirements.ts";

export const ABSENT = -1;

export interface Restriction {
  readonly model: Model;
  /** By column and by row of the whole model: the index here, or ABSENT. */
  readonly columnPlaces: Int32Array;
  readonly rowPlaces: Int32Array;
  /** The requirements, less those on a column that nothing else mentions and that can meet them. */
  readonly relevant: readonly Requirement[];
}

type Limits = Pick<Model, "columnLower" | "columnUpper" | "rowLower" | "rowUpper" | "integer" | "semiContinuous">;

function limitsOf(whole: Model, requirements: readonly Requirement[]): Limits {
  const { columnCount, rowCount } = whole;
  const limits = {
    columnLower: new Float64Array(columnCount).fill(-Infinity),
    columnUpper: new Float64Array(columnCount).fill(Infinity),
    rowLower: new Float64Array(rowCount).fill(-Infinity),
    rowUpper: new Float64Array(rowCount).fill(Infinity),
    integer: new Uint8Array(columnCount),
    semiContinuous: new Uint8Array(columnCount),
  };
  for (const { kind, index } of requirements) {
    if (kind === "rowLower" || kind === "rowUpper") limits[kind][index] = whole[kind][index];
    if (kind === "integer" || kind === "semiContinuous") limits[kind][index] = 1;
    if (kind === "lowerBound" || kind === "semiContinuous") limits.columnLower[index] = whole.columnLower[index];
    if (kind === "upperBound" || kind === "semiContinuous") limits.columnUpper[index] = whole.columnUpper[index];
  }
  return limits;
}

function hasNoValue({ columnLower, columnUpper, integer, semiContinuous }: Limits, column: number): boolean {
  if (semiContinuous[column]) return false;
  return (integer[column] ? Math.ceil(columnLower[column]) : columnLower[column]) > columnUpper[column];
}

function placesOf(kept: readonly number[], count: number): Int32Array {
  const places = new Int32Array(count).fill(ABSENT);
  kept.forEach((index, place) => (places[index] = place));
  return places;
}

function submatrix(matrix: SparseMatrix, columns: readonly number[], rowPlaces: Int32Array): SparseMatrix {
  const start = new Int32Array(columns.length + 1);
  const [index, value]: number[][] = [[], []];
  columns.forEach((column, place) => {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      if (rowPlaces[matrix.index[entry]] === ABSENT) continue;
      index.push(rowPlaces[matrix.index[entry]]);
      value.push(matrix.value[entry]);
    }
    start[place + 1] = index.length;
  });
  return { start, index: Int32Array.from(index), value: Float64Array.from(value) };
}

export function restrict(whole: Model, requirements: readonly Requirement[]): Restriction {
  const limits = limitsOf(whole, requirements);
  const rows = [...new Set(requirements.filter(isRowSide).map(({ index }) => index))];
  const rowPlaces = placesOf(rows, whole.rowCount);
  const sets = requirements.filter(({ kind }) => kind === "set").map(({ index }) => whole.sets[index]);
  const indicators = whole.indicators.filter(({ row }) => rowPlaces[row] !== ABSENT);
  for (const { column } of indicators) {
    limits.integer[column] = 1;
    limits.columnLower[column] = Math.max(limits.columnLower[column], 0);
    limits.columnUpper[column] = Math.min(limits.columnUpper[column], 1);
  }

  const inConditions = new Set([...sets.flatMap((set) => [...set.columns]), ...indicators.map(({ column }) => column)]);
  const { start, index } = whole.matrix;
  const columns: number[] = [];
  for (let column = 0; column < whole.columnCount; column++) {
    let entry = start[column];
    while (entry < start[column + 1] && rowPlaces[index[entry]] === ABSENT) entry++;
    if (entry < start[column + 1] || inConditions.has(column) || hasNoValue(limits, column)) columns.push(column);
  }
  const columnPlaces = placesOf(columns, whole.columnCount);

  const model: Model = {
    ...whole,
    columnCount: columns.length,
    rowCount: rows.length,
    columnNames: columns.map((column) => whole.columnNames[column]),
    rowNames: rows.map((row) => whole.rowNames[row]),
    sense: "minimize",
    cost: new Float64Array(columns.length),
    offset: 0,
    columnLower: Float64Array.from(columns, (column) => limits.columnLower[column]),
    columnUpper: Float64Array.from(columns, (column) => limits.columnUpper[column]),
    rowLower: Float64Array.from(rows, (row) => limits.rowLower[row]),
    rowUpper: Float64Array.from(rows, (row) => limits.rowUpper[row]),
    integer: Uint8Array.from(columns, (column) => limits.integer[column]),
    semiContinuous: Uint8Array.from(columns, (column) => limits.semiContinuous[column]),
    matrix: submatrix(whole.matrix, columns, rowPlaces),
    sets: sets.map((set) => ({ ...set, columns: set.columns.map((column) => columnPlaces[column]) })),
    indicators: indicators.map(({ row, column, activeValue }) => ({
      row: rowPlaces[row],
      column: columnPlaces[column],
      activeValue,
    })),
  };
  const relevant = requirements.filter(
    (requirement) => !isOnColumn(requirement) || columnPlaces[requirement.index] !== ABSENT,
  );
  return { model, columnPlaces, rowPlaces, relevant };
}
