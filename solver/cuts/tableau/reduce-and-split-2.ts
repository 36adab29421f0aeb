/**
 * Reduce-and-split by least squares (Cornuéjols and Nannicini, 2011). For a fractional row r and a few other rows sᵢ,
 * the λ that minimises ‖r + Σ λᵢ·sᵢ‖² + γ·‖λ‖² is rounded to whole numbers, and the sum is cut from if it is shorter
 * than r. This is tried with several numbers of rows, and with lengths measured on several sets of columns.
 */
import type { Simplex } from "../../lp/simplex.ts";
import type { CutFamily } from "../family.ts";
import { IntegerRows, LARGEST_MULTIPLE } from "./integer-rows.ts";
import { slowPlan } from "./method.ts";
import { SMALLEST_FRACTION } from "./rounding.ts";
import { fractionality, scaledLimit, THOROUGH_WORK_FACTOR } from "./sources.ts";

const LONGEST_ROW = 256;
const PARTNER_COUNTS = [3, 8, 20];
/** γ, as a share of the row's squared length. It favours small multiples and keeps the system regular. */
const REGULARISATION = 1e-4;
/** The sum must be shorter than the row by this share of its squared length. */
const SMALLEST_REDUCTION = 0.05;
const SMALLEST_SQUARED_LENGTH = 1e-8;

/** The other rows that are not at right angles to a row, the most nearly parallel first. */
function partnersOf(products: readonly Float64Array[], row: number): number[] {
  const closeness = products[row].map((product, other) =>
    other === row || products[other][other] < SMALLEST_SQUARED_LENGTH ? 0 : product ** 2 / products[other][other],
  );
  return [...closeness.keys()]
    .filter((other) => closeness[other] > 0)
    .sort((first, second) => closeness[second] - closeness[first]);
}

/**
 * The whole multiples, by row, of the rounded fit; undefined if their sum is no shorter. Each multiple is rounded as
 * back-substitution reaches it, so that the later ones make up for its error (Babai, 1986).
 */
export function roundedFit(
  products: readonly Float64Array[],
  row: number,
  partners: readonly number[],
): Float64Array | undefined {
  const size = partners.length;
  const system = partners.map((partner, at) => {
    const equation = [...partners.map((other) => products[partner][other]), -products[partner][row]];
    equation[at] += REGULARISATION * products[row][row];
    return equation;
  });
  for (let pivot = 0; pivot < size; pivot++) {
    for (let below = pivot + 1; below < size; below++) {
      const factor = system[below][pivot] / system[pivot][pivot];
      for (let at = pivot; at <= size; at++) system[below][at] -= factor * system[pivot][at];
    }
  }
  const multiples = new Float64Array(products.length);
  for (let pivot = size - 1; pivot >= 0; pivot--) {
    let rest = system[pivot][size];
    for (let at = pivot + 1; at < size; at++) rest -= system[pivot][at] * multiples[partners[at]];
    multiples[partners[pivot]] = Math.round(rest / system[pivot][pivot]);
    if (!(Math.abs(multiples[partners[pivot]]) <= LARGEST_MULTIPLE)) return undefined;
  }
  multiples[row] = 1;
  const used = [row, ...partners.filter((partner) => multiples[partner] !== 0)];
  let length = 0;
  for (const first of used)
    for (const second of used) length += multiples[first] * multiples[second] * products[first][second];
  return length <= (1 - SMALLEST_REDUCTION) * products[row][row] ? multiples : undefined;
}

/** Keeps the weights of the cheaper half of the nonbasic variables: those that the LP will move first to meet a cut. */
function cheaperHalf(weights: Float64Array, lp: Simplex): Float64Array {
  const { columnCount } = lp;
  const costs = weights.map((weight, variable) => {
    const cost = variable < columnCount ? lp.reducedCost(variable) : lp.dual(variable - columnCount);
    return Math.abs(cost) * weight;
  });
  const positive = costs.filter((cost) => cost > 0).sort();
  const median = positive[positive.length >> 1] ?? 0;
  return weights.map((weight, variable) => (costs[variable] <= median ? weight : 0));
}

export const reduceAndSplit2: CutFamily = {
  name: "Reduce-and-split(2)",
  option: "reduce2AndSplitCuts",
  plan: (options) => slowPlan(options.reduce2AndSplitCuts),
  create(setting) {
    const { meter, options } = setting;
    const rows = new IntegerRows(setting);
    return {
      *separate(given, found) {
        const round = { ...given, workLimit: scaledLimit(given, setting, THOROUGH_WORK_FACTOR) };
        yield* rows.read(round, options.reduce2AndSplitCuts.startsWith("long") ? Infinity : LONGEST_ROW);
        const tried = new Set<string>();
        for (const weights of [rows.weights(0), cheaperHalf(rows.weights(1), round.lp), rows.weights(1)]) {
          const products = yield* rows.products(weights);
          for (const [row, { value }] of rows.rows.entries()) {
            if (meter.total > round.workLimit) return;
            if (fractionality(value) < SMALLEST_FRACTION || products[row][row] < SMALLEST_SQUARED_LENGTH) continue;
            const partners = partnersOf(products, row);
            for (const count of new Set(PARTNER_COUNTS.map((most) => Math.min(most, partners.length)))) {
              const multiples = roundedFit(products, row, partners.slice(0, count));
              if (meter.spend(count ** 3 / 2 + 8 * products.length)) yield;
              const key = multiples?.reduce(
                (text, multiple, at) => (multiple ? `${text} ${multiple}·${at}` : text),
                "",
              );
              if (!multiples || !key || tried.has(key)) continue;
              tried.add(key);
              rows.offer(multiples, found);
            }
          }
        }
      },
    };
  },
};
