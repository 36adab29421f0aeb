/**
 * Mehrotra's starting point (1992, section 7): the least-squares solutions of the primal and of the dual equations,
 * with slacks and prices shifted until they are positive and their products are alike.
 */
import type { Task } from "../../model/task.ts";
import { zeroPoint, type Point } from "./point.ts";
import type { Projection } from "./projection.ts";
import type { Bounds, StandardForm } from "./standard-form.ts";
import { largestMagnitude } from "./vectors.ts";

/** Slacks and prices are shifted by this multiple of the most negative one. */
const OVERSHOOT = 1.5;
/** The least shifts, for least-squares solutions that lie on the boundary. Scaled costs are at most about one. */
const LEAST_SLACK_SHIFT = 1;
const LEAST_PRICE_SHIFT = 1e-3;
/** A bound this many times further away than the largest value stands for "no bound", and must not set the scale. */
const FAR_RATIO = 1e6;

/** `projection` has to have its first weights, all one. */
export function* startingPoint(form: StandardForm, projection: Projection): Task<Point> {
  const point = zeroPoint(form);
  const { values, duals, slacks, prices } = point;
  const { column, sign, value } = form.bounds;
  yield* projection.factorise();

  const pull = new Float64Array(values.length);
  for (let bound = 0; bound < column.length; bound++)
    if (sign[bound] * value[bound] > 0) pull[column[bound]] = -value[bound];
  yield* projection.solve(form.rightSide, pull, values, duals);
  const negatedReducedCosts = new Float64Array(values.length);
  yield* projection.solve(new Float64Array(duals.length), form.cost, negatedReducedCosts, duals);

  const sides = boundsPerColumn(form.bounds, values.length);
  for (let bound = 0; bound < column.length; bound++) {
    slacks[bound] = sign[bound] * (values[column[bound]] - value[bound]);
    prices[bound] = (-sign[bound] * negatedReducedCosts[column[bound]]) / sides[column[bound]];
  }
  shiftInside(point);
  return point;
}

function boundsPerColumn(bounds: Bounds, columnCount: number): Uint8Array {
  const sides = new Uint8Array(columnCount);
  for (const column of bounds.column) sides[column]++;
  return sides;
}

function shiftInside({ values, slacks, prices }: Point): void {
  const far = FAR_RATIO * (1 + largestMagnitude(values));
  const nearPart = (bound: number): number => (slacks[bound] < far ? slacks[bound] : 0);
  let slackShift = LEAST_SLACK_SHIFT;
  let priceShift = LEAST_PRICE_SHIFT;
  for (let bound = 0; bound < slacks.length; bound++) {
    slackShift = Math.max(slackShift, -OVERSHOOT * slacks[bound]);
    priceShift = Math.max(priceShift, -OVERSHOOT * prices[bound]);
  }
  let products = 0;
  let slackSum = 0;
  let priceSum = 0;
  for (let bound = 0; bound < slacks.length; bound++) {
    const slack = nearPart(bound) + slackShift;
    products += slack * (prices[bound] + priceShift);
    slackSum += slack;
    priceSum += prices[bound] + priceShift;
  }
  slackShift += products / (2 * priceSum);
  priceShift += products / (2 * slackSum);
  for (let bound = 0; bound < slacks.length; bound++) {
    const nearSlack = nearPart(bound) + slackShift;
    slacks[bound] += slackShift;
    prices[bound] = ((prices[bound] + priceShift) * nearSlack) / slacks[bound];
  }
}
