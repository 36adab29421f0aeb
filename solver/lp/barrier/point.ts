/** A primal-dual point of the standard form, or a direction from one. */
import type { StandardForm } from "./standard-form.ts";
import { addMultiple, dot } from "./vectors.ts";

export interface Point {
  readonly values: Float64Array;
  readonly duals: Float64Array;
  /** The distance to each bound. It is always positive, and agrees with `values` only in the limit. */
  readonly slacks: Float64Array;
  /** The positive multiplier of each bound. */
  readonly prices: Float64Array;
}

export interface StepLengths {
  readonly primal: number;
  readonly dual: number;
}

export function zeroPoint(form: StandardForm): Point {
  return {
    values: new Float64Array(form.cost.length),
    duals: new Float64Array(form.rightSide.length),
    slacks: new Float64Array(form.bounds.column.length),
    prices: new Float64Array(form.bounds.column.length),
  };
}

/** The mean of slack·price, which the literature calls μ. */
export function meanProduct(point: Point): number {
  return dot(point.slacks, point.prices) / Math.max(1, point.slacks.length);
}

export function meanProductAfter(point: Point, direction: Point, { primal, dual }: StepLengths): number {
  const { slacks, prices } = point;
  let sum = 0;
  for (let bound = 0; bound < slacks.length; bound++) {
    sum += (slacks[bound] + primal * direction.slacks[bound]) * (prices[bound] + dual * direction.prices[bound]);
  }
  return sum / Math.max(1, slacks.length);
}

export function move(point: Point, direction: Point, { primal, dual }: StepLengths): void {
  addMultiple(point.values, primal, direction.values);
  addMultiple(point.slacks, primal, direction.slacks);
  addMultiple(point.duals, dual, direction.duals);
  addMultiple(point.prices, dual, direction.prices);
}
