/** How far to go along a direction while slacks and prices stay positive. */
import { meanProductAfter, type Point, type StepLengths } from "./point.ts";

/** The share of the way to the boundary that a step covers at least, and at most. */
const LEAST_SHARE = 0.9;
const GREATEST_SHARE = 0.999999;
/** The product of the blocking pair is left at this share of the mean product. */
const BLOCKING_PRODUCT_SHARE = 0.1;
const NONE = -1;

/** The longest steps, up to one, that leave nothing negative. */
export function stepsToBoundary(point: Point, direction: Point): StepLengths {
  return {
    primal: reach(point.slacks, direction.slacks, blockingEntry(point.slacks, direction.slacks)),
    dual: reach(point.prices, direction.prices, blockingEntry(point.prices, direction.prices)),
  };
}

/** Mehrotra's rule (1992, section 6): stop short of the boundary by just enough to keep the blocking pair central. */
export function interiorSteps(point: Point, direction: Point): StepLengths {
  const full = stepsToBoundary(point, direction);
  const product = BLOCKING_PRODUCT_SHARE * meanProductAfter(point, direction, full);
  const step = (own: "slacks" | "prices", partner: "slacks" | "prices", partnerStep: number): number => {
    const entry = blockingEntry(point[own], direction[own]);
    if (entry === NONE) return 1;
    const partnerValue = point[partner][entry] + partnerStep * direction[partner][entry];
    const share = partnerValue > 0 ? 1 - product / (partnerValue * point[own][entry]) : 0;
    const distance = -point[own][entry] / direction[own][entry];
    return Math.min(1, distance * Math.min(GREATEST_SHARE, Math.max(LEAST_SHARE, share)));
  };
  return { primal: step("slacks", "prices", full.dual), dual: step("prices", "slacks", full.primal) };
}

/** The entry that reaches zero first, if any does. */
function blockingEntry(positive: Float64Array, change: Float64Array): number {
  let blocking = NONE;
  let fastest = 0;
  for (let entry = 0; entry < positive.length; entry++) {
    if (change[entry] >= fastest * positive[entry]) continue;
    fastest = change[entry] / positive[entry];
    blocking = entry;
  }
  return blocking;
}

function reach(positive: Float64Array, change: Float64Array, blocking: number): number {
  return blocking === NONE ? 1 : Math.min(1, -positive[blocking] / change[blocking]);
}
