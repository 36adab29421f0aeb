/**
 * Gomory mixed-integer cuts that must pass strict numerical tests (after Cornuéjols, Margot and Nannicini, 2013, "On
 * the safety of Gomory cut generators"). A row is refused if it is nearly integral, if its multipliers span many
 * orders of magnitude or if it misses its own basic solution; a cut is refused if its coefficients span many orders
 * or it is barely violated. What remains has its right-hand side relaxed.
 */
import type { SparseVector } from "../../model/sparse-matrix.ts";
import { decodeCutLength } from "../../options/packed.ts";
import type { CutFamily } from "../family.ts";
import type { BaseRow } from "./base-row.ts";
import { ANY_LENGTH, longestCut, type RowMethod } from "./method.ts";
import { ONE_STEP, Rounding, type CutSink } from "./rounding.ts";
import { Effort, fractionality, fractionalPositions } from "./sources.ts";
import type { Variables } from "./variables.ts";

const SMALLEST_FRACTIONALITY = 0.01;
const LARGEST_MULTIPLIER_RATIO = 1e6;
const LARGEST_DYNAMISM = 1e6;
/** Numbers below this share of the largest count as zeros, not as part of the span. */
const ZERO_SHARE = 1e-11;
/** How far the base row may miss the LP's solution. */
const LARGEST_RESIDUAL = 1e-8;
/** The violation of a cut whose largest coefficient is 1. */
const SMALLEST_VIOLATION = 5e-5;
const RELAXATION_SHARE = 1e-9;

const lengths: RowMethod["lengths"] = ({ GMICuts, cutLength }, columnCount) =>
  /long/i.test(GMICuts) ? ANY_LENGTH : decodeCutLength(cutLength, columnCount);

/** The largest size, and its ratio to the smallest that is not as good as zero. */
function spanOf(count: number, numberAt: (entry: number) => number): { largest: number; ratio: number } {
  let largest = 0;
  for (let entry = 0; entry < count; entry++) largest = Math.max(largest, Math.abs(numberAt(entry)));
  let smallest = largest;
  for (let entry = 0; entry < count; entry++) {
    const size = Math.abs(numberAt(entry));
    if (size > ZERO_SHARE * largest) smallest = Math.min(smallest, size);
  }
  return { largest, ratio: largest / smallest };
}

function hasNarrowSpan({ index, value }: SparseVector, { norm, columnCount }: Variables): boolean {
  const { ratio } = spanOf(index.length, (entry) => value[entry] * norm[columnCount + index[entry]]);
  return ratio <= LARGEST_MULTIPLIER_RATIO;
}

function residualOf({ variable, coefficient, count, side, variables }: BaseRow): number {
  const { value, bound, direction } = variables;
  let residual = side;
  for (let entry = 0; entry < count; entry++) {
    const at = variable[entry];
    residual -= coefficient[entry] * direction[at] * (value[at] - bound[at]);
  }
  return Math.abs(residual);
}

function screened(found: CutSink, point: Float64Array): CutSink {
  return {
    add(index, value, count, upper, longest) {
      const { largest, ratio } = spanOf(count, (entry) => value[entry]);
      const relaxed = upper + RELAXATION_SHARE * (largest + Math.abs(upper));
      let violation = -relaxed;
      for (let entry = 0; entry < count; entry++) violation += value[entry] * point[index[entry]];
      const safe = ratio <= LARGEST_DYNAMISM && violation >= SMALLEST_VIOLATION * largest;
      return safe && found.add(index, value, count, relaxed, longest);
    },
  };
}

export const carefulGomory: CutFamily = {
  name: "GMI",
  option: "GMICuts",
  create(setting) {
    const rounding = new Rounding(setting);
    const { variables, base } = rounding;
    const effort = new Effort(setting);
    return {
      separate(round, found) {
        const { tableau } = round.lp;
        const longest = longestCut({ lengths }, setting, round.depth);
        const sink = screened(found, round.point);
        variables.load(round);
        return effort.spendOn(fractionalPositions(tableau, variables, setting), round.workLimit, (position) => {
          const multipliers = tableau.multipliers(position);
          if (!hasNarrowSpan(multipliers, variables) || !base.load(multipliers)) return false;
          setting.meter.add(4 * base.count);
          if (fractionality(base.side) < SMALLEST_FRACTIONALITY || residualOf(base) > LARGEST_RESIDUAL) return false;
          return rounding.choose(1, ONE_STEP) && rounding.offer(sink, longest);
        });
      },
    };
  },
};
