/**
 * Solvers disagree on objective constants, and several refuse or misread ranged rows in LP format. So the writers
 * express both through extra columns, which every solver reads alike, and the readers fold those columns away again.
 * Both steps keep the optimum, whoever wrote the file.
 */
import type { Model } from "../model/model.ts";
import { entryCount } from "../model/sparse-matrix.ts";
import { grown } from "./growth.ts";

/** Fixed at 1, with the objective's constant as its cost. */
const CONSTANT_NAME = "~const";
/** Followed by a row's number. The row becomes `terms − column = 0`, and the column's bounds are the row's limits. */
const RANGE_PREFIX = "~range";
/** An empty row, because glpsol refuses an LP file without constraints. */
const FILLER_ROW_NAME = "~none";

export function isStandInName(name: string): boolean {
  return name === CONSTANT_NAME || name === FILLER_ROW_NAME || name.startsWith(RANGE_PREFIX);
}

/** An equivalent model with no constant, at least one row and column, and a column for each row in `rangedRows`. */
export function withStandIns(model: Model, rangedRows: readonly number[]): Model {
  const { matrix, offset } = model;
  const switchedRows = new Set(model.indicators.map((indicator) => indicator.row));
  // Crossed bounds make a model infeasible, whereas crossed limits on a row with an indicator only keep it switched off.
  const crossed = rangedRows.find((row) => switchedRows.has(row) && model.rowLower[row] > model.rowUpper[row]);
  if (crossed !== undefined) {
    throw new Error(`The indicator constraint "${model.rowNames[crossed]}" cannot be written: its limits cross.`);
  }
  const columns = rangedRows.map((row) => ({
    name: RANGE_PREFIX + (row + 1),
    cost: 0,
    lower: model.rowLower[row],
    upper: model.rowUpper[row],
  }));
  if (offset !== 0 || model.columnCount === 0) columns.push({ name: CONSTANT_NAME, cost: offset, lower: 1, upper: 1 });
  const fillers = model.rowCount === 0 ? [FILLER_ROW_NAME] : [];
  if (columns.length === 0 && fillers.length === 0) return model;

  const zeros = (items: readonly unknown[]): number[] => items.map(() => 0);
  const rowLower = joined(model.rowLower, zeros(fillers));
  const rowUpper = joined(model.rowUpper, zeros(fillers));
  for (const row of rangedRows) rowLower[row] = rowUpper[row] = 0;
  const field = (key: "cost" | "lower" | "upper"): number[] => columns.map((column) => column[key]);
  const ends = columns.map((_, position) => entryCount(matrix) + Math.min(position + 1, rangedRows.length));
  const minusOnes = rangedRows.map(() => -1);
  return {
    ...model,
    offset: 0,
    columnCount: model.columnCount + columns.length,
    rowCount: model.rowCount + fillers.length,
    columnNames: model.columnNames.concat(columns.map((column) => column.name)),
    rowNames: model.rowNames.concat(fillers),
    cost: joined(model.cost, field("cost")),
    columnLower: joined(model.columnLower, field("lower")),
    columnUpper: joined(model.columnUpper, field("upper")),
    integer: joined(model.integer, zeros(columns)),
    semiContinuous: joined(model.semiContinuous, zeros(columns)),
    rowLower,
    rowUpper,
    matrix: {
      start: joined(matrix.start, ends),
      index: joined(matrix.index.subarray(0, entryCount(matrix)), rangedRows),
      value: joined(matrix.value.subarray(0, entryCount(matrix)), minusOnes),
    },
  };
}

/** Undoes `withStandIns`. A stand-in that was edited into something else stays an ordinary column or row. */
export function withoutStandIns(model: Model): Model {
  const { columnNames, matrix } = model;
  if (!isStandInName(columnNames.at(-1) ?? "") && model.rowNames[0] !== FILLER_ROW_NAME) return model;
  const rowLower = model.rowLower.slice();
  const rowUpper = model.rowUpper.slice();
  const conditioned = new Set(model.sets.flatMap((set) => [...set.columns]));
  const switchedRows = new Set(model.indicators.map((indicator) => indicator.row));
  let { offset, columnCount } = model;
  for (; columnCount > 0; columnCount--) {
    const column = columnCount - 1;
    if (model.integer[column] || model.semiContinuous[column] || conditioned.has(column)) break;
    const [lower, upper, cost] = [model.columnLower[column], model.columnUpper[column], model.cost[column]];
    const entry = matrix.start[column];
    const length = matrix.start[column + 1] - entry;
    if (columnNames[column] === CONSTANT_NAME && length === 0 && lower === 1 && upper === 1) {
      offset += cost;
      continue;
    }
    if (!columnNames[column].startsWith(RANGE_PREFIX) || length !== 1 || cost !== 0) break;
    const row = matrix.index[entry];
    const switched = lower > upper && switchedRows.has(row);
    if (matrix.value[entry] !== -1 || rowLower[row] !== 0 || rowUpper[row] !== 0 || switched) break;
    rowLower[row] = lower;
    rowUpper[row] = upper;
  }
  const entries = matrix.start[columnCount];
  const isFiller = model.rowCount === 1 && model.rowNames[0] === FILLER_ROW_NAME && model.indicators.length === 0;
  const rowCount = isFiller && entries === 0 && rowLower[0] === 0 && rowUpper[0] === 0 ? 0 : model.rowCount;
  return {
    ...model,
    offset,
    columnCount,
    rowCount,
    columnNames: columnNames.slice(0, columnCount),
    rowNames: model.rowNames.slice(0, rowCount),
    cost: model.cost.slice(0, columnCount),
    columnLower: model.columnLower.slice(0, columnCount),
    columnUpper: model.columnUpper.slice(0, columnCount),
    integer: model.integer.slice(0, columnCount),
    semiContinuous: model.semiContinuous.slice(0, columnCount),
    rowLower: rowLower.slice(0, rowCount),
    rowUpper: rowUpper.slice(0, rowCount),
    matrix: {
      start: matrix.start.slice(0, columnCount + 1),
      index: matrix.index.slice(0, entries),
      value: matrix.value.slice(0, entries),
    },
  };
}

function joined<Items extends Uint8Array | Int32Array | Float64Array>(items: Items, more: readonly number[]): Items {
  const all = grown(items, items.length + more.length);
  all.set(more, items.length);
  return all;
}
