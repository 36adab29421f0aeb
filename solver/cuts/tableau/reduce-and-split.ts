/**
 * Reduce-and-split cuts (Andersen, Cornuéjols and Li, 2005). A Gomory cut's continuous coefficients are proportional
 * to those of its row. As in the reduction of a lattice basis, row r is replaced by r + δ·s with δ = round(−r·s / s·s)
 * whenever that shortens its continuous part, and the rows that have changed are rounded.
 */
import type { Task, WorkMeter } from "../../model/task.ts";
import type { CutFamily } from "../family.ts";
import { IntegerRows, LARGEST_MULTIPLE } from "./integer-rows.ts";
import { slowPlan } from "./method.ts";
import { scaledLimit, THOROUGH_WORK_FACTOR } from "./sources.ts";

const MOST_SWEEPS = 10;
/** A step must take this share off the squared length. */
const SMALLEST_REDUCTION = 0.05;
/** Rows with a smaller squared length have nothing left to reduce, or to reduce with. */
const SMALLEST_SQUARED_LENGTH = 1e-8;
const REDUCTION_WORK_SHARE = 0.5;

/** Makes the step on the rows' products and on their multiples of the original rows, if it pays. */
function reducePair(products: Float64Array[], multiples: Float64Array[], row: number, other: number): boolean {
  const length = products[row][row];
  const otherLength = products[other][other];
  if (Math.min(length, otherLength) < SMALLEST_SQUARED_LENGTH) return false;
  const step = Math.round(-products[row][other] / otherLength);
  const reduced = length + step * (2 * products[row][other] + step * otherLength);
  if (reduced > (1 - SMALLEST_REDUCTION) * length) return false;
  const combined = multiples[row].map((multiple, at) => multiple + step * multiples[other][at]);
  if (combined.some((multiple) => Math.abs(multiple) > LARGEST_MULTIPLE)) return false;
  multiples[row] = combined;
  for (let at = 0; at < products.length; at++) {
    if (at !== row) products[at][row] = products[row][at] += step * products[other][at];
  }
  products[row][row] = reduced;
  return true;
}

/** The multiples that make up each row that could be shortened. `products` are the rows' inner products, used up. */
export function* reduceInPairs(products: Float64Array[], meter: WorkMeter, workLimit: number): Task<Float64Array[]> {
  const count = products.length;
  const multiples = products.map((_, row) => new Float64Array(count).fill(1, row, row + 1));
  const changed = new Set<number>();
  for (let sweep = 0, steps = 1; sweep < MOST_SWEEPS && steps > 0; sweep++) {
    steps = 0;
    for (let row = 0; row < count && meter.total < workLimit; row++) {
      for (let other = 0; other < count; other++) {
        if (other === row || !reducePair(products, multiples, row, other)) continue;
        changed.add(row);
        steps++;
        meter.add(4 * count);
      }
      if (meter.spend(2 * count)) yield;
    }
  }
  return multiples.filter((_, row) => changed.has(row));
}

export const reduceAndSplit: CutFamily = {
  name: "Reduce-and-split",
  option: "reduceAndSplitCuts",
  plan: (options) => slowPlan(options.reduceAndSplitCuts),
  create(setting) {
    const { meter } = setting;
    const rows = new IntegerRows(setting);
    return {
      *separate(given, found) {
        const round = { ...given, workLimit: scaledLimit(given, setting, THOROUGH_WORK_FACTOR) };
        yield* rows.read(round);
        const products = yield* rows.products(rows.weights(0));
        const reduced = yield* reduceInPairs(products, meter, scaledLimit(round, setting, REDUCTION_WORK_SHARE));
        for (const multiples of reduced) {
          if (meter.total > round.workLimit) return;
          rows.offer(multiples, found);
          if (meter.spend(0)) yield;
        }
      },
    };
  },
};
