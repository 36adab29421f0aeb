/** Turns the generated rows and variables into a Model. As in glpsol, a variable without a coefficient is left out. */
import type { Model } from "../../model/model.ts";
import { transpose, type SparseMatrix } from "../../model/sparse-matrix.ts";
import type { Task } from "../../model/task.ts";
import { diagnosticAt, positionOf, type Position } from "./places.ts";
import { memberName } from "./runtime/atoms.ts";
import type { Expansion } from "./runtime/expansion.ts";
import type { Store } from "./runtime/store.ts";
import { tupleAt } from "./runtime/tuples.ts";
import type { World } from "./runtime/world.ts";
import type { Atom, RowDeclaration, VariableDeclaration } from "./syntax/tree.ts";

/** The columns or rows of one declaration: `count` of them, from `first` on. It is plain data. */
export interface Family {
  readonly name: string;
  readonly alias?: string;
  /** Its name in the declaration. */
  readonly position: Position;
  readonly first: number;
  readonly count: number;
  /** The number of subscripts of each member. */
  readonly dimension: number;
  /** Those of member `first + k` start at `k * dimension`. */
  readonly subscripts: readonly Atom[];
}

export const LEFT_OUT = -1;

/** The model's columns or its rows. */
export interface Axis {
  readonly families: Family[];
  readonly names: string[];
  /** By index in the model, the number in the Expansion. */
  readonly items: number[];
  /** By number in the Expansion, the index in the model or LEFT_OUT. */
  readonly indices: Int32Array;
}

export interface Assembly {
  readonly model: Model;
  readonly columns: Axis;
  readonly rows: Axis;
}

const WORK_PER_NAME = 150;
const WORK_PER_TERM = 4;

function* layOut(world: World, stores: readonly Store[], itemCount: number, isUsed?: Uint8Array): Task<Axis> {
  const axis: Axis = { families: [], names: [], items: [], indices: new Int32Array(itemCount).fill(LEFT_OUT) };
  for (const { declaration, keys, values } of stores) {
    const { name, alias, span } = declaration;
    const first = axis.items.length;
    const subscripts: Atom[] = [];
    for (let position = 0; position < keys.size; position++) {
      const item = values[position] as number;
      if (isUsed && !isUsed[item]) continue;
      const key = tupleAt(keys, position);
      subscripts.push(...key);
      axis.names.push(memberName(name, key));
      axis.indices[item] = axis.items.push(item) - 1;
      if (world.machine.meter.spend(WORK_PER_NAME)) yield;
    }
    const count = axis.items.length - first;
    axis.families.push({
      name,
      alias,
      position: positionOf(span),
      first,
      count,
      dimension: keys.dimension,
      subscripts,
    });
  }
  return axis;
}

function matrixByRow({ rowStarts, termVariables, coefficients }: Expansion, rows: Axis, columns: Axis): SparseMatrix {
  const start = new Int32Array(rows.items.length + 1);
  rows.items.forEach((item, row) => (start[row + 1] = start[row] + rowStarts[item + 1] - rowStarts[item]));
  const index = new Int32Array(start[rows.items.length]);
  const value = new Float64Array(index.length);
  let entry = 0;
  for (const item of rows.items) {
    for (let term = rowStarts[item]; term < rowStarts[item + 1]; term++) {
      index[entry] = columns.indices[termVariables[term]];
      value[entry++] = coefficients[term];
    }
  }
  return { start, index, value };
}

function usedVariables({ variables, termVariables }: Expansion): Uint8Array {
  const isUsed = new Uint8Array(variables.lower.length);
  for (const variable of termVariables) isUsed[variable] = 1;
  return isUsed;
}

function gathered(values: readonly number[], { items }: Axis): Float64Array {
  const result = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++) result[index] = values[items[index]];
  return result;
}

/** The first objective that was generated. A warning says so if there are others. */
function chooseObjective({ warnings }: World, stores: readonly Store[]): { store: Store; name: string } | undefined {
  const [store, next] = stores.filter(({ keys }) => keys.size > 0);
  if (!store) return undefined;
  const name = memberName(store.declaration.name, tupleAt(store.keys, 0));
  const other = store.keys.size > 1 ? store : next;
  const message = `The model has several objectives. Only the first, ${name}, is optimised.`;
  if (other) warnings.push(diagnosticAt(other.declaration.span, "warning", message));
  return { store, name };
}

export function* assemble(world: World, modelName: string): Task<Assembly> {
  const { expansion, warnings } = world;
  const { variables, rowStarts, termVariables, coefficients } = expansion;
  const storesOf = (kind: string): Store[] =>
    [...world.stores.values()].filter((store) => store.declaration.kind === kind);
  const variableStores = storesOf("variable");
  const columns = yield* layOut(world, variableStores, variables.lower.length, usedVariables(expansion));
  const rows = yield* layOut(world, storesOf("constraint"), expansion.rows.lower.length);
  const columnCount = columns.items.length;

  const integer = new Uint8Array(columnCount);
  columns.families.forEach(({ name, first, count }, family) => {
    const { type, span } = variableStores[family].declaration as VariableDeclaration;
    if (type !== "number") integer.fill(1, first, first + count);
    if (count === 0)
      warnings.push(diagnosticAt(span, "warning", `${name} is in no constraint or objective, and is left out.`));
  });

  const objective = chooseObjective(world, storesOf("objective"));
  const objectiveRow = objective?.store.values[0] as number | undefined;
  const cost = new Float64Array(columnCount);
  if (objectiveRow !== undefined) {
    for (let term = rowStarts[objectiveRow]; term < rowStarts[objectiveRow + 1]; term++) {
      cost[columns.indices[termVariables[term]]] = coefficients[term];
    }
  }
  let objectiveName = objective?.name ?? "obj";
  while (!objective && world.stores.has(objectiveName)) objectiveName += "_";

  const byRow = matrixByRow(expansion, rows, columns);
  if (world.machine.meter.spend(WORK_PER_TERM * coefficients.length)) yield;
  const model: Model = {
    name: modelName,
    sense:
      (objective?.store.declaration as RowDeclaration | undefined)?.form?.relation === "maximize"
        ? "maximize"
        : "minimize",
    objectiveName,
    offset: expansion.offsets.get(objectiveRow ?? LEFT_OUT) ?? 0,
    columnCount,
    rowCount: rows.items.length,
    columnNames: columns.names,
    rowNames: rows.names,
    cost,
    columnLower: gathered(variables.lower, columns),
    columnUpper: gathered(variables.upper, columns),
    integer,
    semiContinuous: new Uint8Array(columnCount),
    rowLower: gathered(expansion.rows.lower, rows),
    rowUpper: gathered(expansion.rows.upper, rows),
    matrix: transpose(byRow, columnCount),
    sets: [],
    indicators: [],
  };
  return { model, columns, rows };
}
