/** A model seen along two axes. An axis is a column or the objective, which then becomes a column of its own. */
import type { Model } from "../../model/model.ts";
import { lineOf, matrixFromLines } from "../../model/sparse-matrix.ts";
import { constraintsOf, relaxed, reversed, type Constraint, type Inequality } from "../exact/constraints.ts";
import type { Box, Point } from "./polygon.ts";

export const PICTURE_LIMITS = { columns: 60, rows: 100 } as const;

export interface View {
  readonly model: Model;
  /** Two different columns. `columnCount` stands for the objective. */
  readonly axes: readonly [number, number];
}

/** Whether the two axes are the whole model, so that nothing is projected away. */
export function isPlanar({ model, axes }: View): boolean {
  return model.columnCount === 2 && !axes.includes(2);
}

/** The view with a column for each axis. The objective's is defined by one more row. */
export function withAxisColumns(view: View): View {
  const { model, axes } = view;
  const { columnCount, rowCount } = model;
  if (!axes.includes(columnCount)) return view;
  const columns = Array.from(model.cost, (cost, column) => {
    const { index, value } = lineOf(model.matrix, column);
    return cost === 0
      ? { index, value }
      : { index: Int32Array.of(...index, rowCount), value: Float64Array.of(...value, -cost) };
  });
  const extended: Model = {
    ...model,
    columnCount: columnCount + 1,
    rowCount: rowCount + 1,
    matrix: matrixFromLines([...columns, { index: Int32Array.of(rowCount), value: Float64Array.of(1) }]),
    cost: Float64Array.of(...model.cost.map(() => 0), 1),
    offset: 0,
    columnLower: Float64Array.of(...model.columnLower, -Infinity),
    columnUpper: Float64Array.of(...model.columnUpper, Infinity),
    rowLower: Float64Array.of(...model.rowLower, model.offset),
    rowUpper: Float64Array.of(...model.rowUpper, model.offset),
    columnNames: [...model.columnNames, model.objectiveName],
    rowNames: [...model.rowNames, model.objectiveName],
    integer: Uint8Array.of(...model.integer, 0),
    semiContinuous: Uint8Array.of(...model.semiContinuous, 0),
  };
  return { model: extended, axes };
}

/** Where a point of the model lies in the picture. */
export function placeOf({ model, axes }: View, values: ArrayLike<number>): Point {
  const along = (axis: number): number =>
    axis < model.columnCount
      ? values[axis]
      : model.cost.reduce((sum, cost, at) => sum + cost * values[at], model.offset);
  return [along(axes[0]), along(axes[1])];
}

/** An inequality as a half-plane of the picture, unless it involves another column. */
export function inPlane({ axes }: View, { coefficients, upper }: Inequality): Inequality | undefined {
  if (axes.some((axis) => axis >= coefficients.length)) return undefined;
  if (coefficients.some(({ sign }, column) => sign !== 0 && !axes.includes(column))) return undefined;
  return { coefficients: axes.map((axis) => coefficients[axis]), upper };
}

export function constraintsInPlane(view: View): { constraint: Constraint; halfPlane: Inequality }[] {
  return constraintsOf(relaxed(view.model)).flatMap((constraint) => {
    const halfPlane = inPlane(view, constraint);
    return halfPlane ? [{ constraint, halfPlane }] : [];
  });
}

export function halfPlanesOf(view: View): Inequality[] {
  return constraintsInPlane(view).flatMap(({ constraint, halfPlane }) =>
    constraint.relation === "=" ? [halfPlane, reversed(halfPlane)] : [halfPlane],
  );
}

/** The model with its two axes confined to a box. */
export function within({ model, axes }: View, { low, high }: Box): Model {
  const [columnLower, columnUpper] = [model.columnLower.slice(), model.columnUpper.slice()];
  axes.forEach((column, axis) => {
    columnLower[column] = Math.max(columnLower[column], low[axis]);
    columnUpper[column] = Math.min(columnUpper[column], high[axis]);
  });
  return { ...model, columnLower, columnUpper };
}
