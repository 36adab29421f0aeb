/** Rounding and divisibility in floating point. */

/** The relative error that a short chain of operations may have gathered. */
export const ROUNDING_NOISE = 1e-14;
/** A sum this small beside its terms is a zero that rounding has blurred. */
const CANCELLATION = 1e-12;
const LARGEST_BLUR = 1e-7;
/** However loose the tolerance, a value further than this from a whole number is not taken for it. */
const LARGEST_ROUNDING_SLACK = 0.01;
const LARGEST_DENOMINATOR = 1e6;

/** `error` is the relative error that the terms already carry. */
export function cleanSum(first: number, second: number, error = 0): number {
  const sum = first + second;
  return Math.abs(sum) < (CANCELLATION + error) * Math.abs(second) && Math.abs(sum) < LARGEST_BLUR ? 0 : sum;
}

export function isWholeOrInfinite(value: number): boolean {
  return Math.round(value) === value;
}

export function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= ROUNDING_NOISE * Math.abs(value);
}

/** The largest whole n with n·unit ≤ amount, where `amount` is uncertain by `noise` and may be missed by `tolerance`. */
export function wholeUnits(amount: number, unit: number, tolerance: number, noise: number): number {
  const units = amount / unit;
  if (Number.isInteger(units) && noise < unit) return units + 0;
  return Math.floor(units + Math.min(tolerance / unit, LARGEST_ROUNDING_SLACK) + noise / unit) + 0;
}

export function greatestCommonDivisor(first: number, second: number): number {
  while (second !== 0) {
    const rest = first % second;
    first = second;
    second = rest;
  }
  return Math.abs(first);
}

/** The least q that makes q·ratio whole, by continued fractions; 0 if there is no small one. */
function denominatorOf(ratio: number): number {
  let [previous, denominator, rest] = [0, 1, ratio];
  while (!isWhole(ratio * denominator)) {
    rest = 1 / (rest - Math.floor(rest));
    [previous, denominator] = [denominator, Math.floor(rest) * denominator + previous];
    if (!(denominator <= LARGEST_DENOMINATOR)) return 0;
  }
  return denominator;
}

/** The largest number of which both are whole multiples; 0 if they have none of a sensible size. Both are positive. */
export function commonStep(step: number, value: number): number {
  if (Number.isInteger(step) && Number.isInteger(value)) return greatestCommonDivisor(step, value);
  const denominator = denominatorOf(value / step);
  return denominator === 0 ? 0 : step / denominator;
}
