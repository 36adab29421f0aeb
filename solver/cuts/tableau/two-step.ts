/**
 * Two-step MIR cuts (Dash and Günlük, 2006; separation after Dash, Goycoolea and Günlük, 2010). The steps worth
 * trying for a row are the fractional parts of its integer coefficients; rounding.ts has the function itself. Base
 * rows are tableau rows, and model rows divided by the coefficient of a fractional column.
 */
import type { CutFamily, CutRound, CutSetting, LpRow } from "../family.ts";
import { standardPlan } from "../plan.ts";
import { ANY_LENGTH, longestCut, tableauSeparator, usualLengths, type RowMethod } from "./method.ts";
import { ONE_STEP, Rounding, SMALLEST_FRACTION, type CutSink } from "./rounding.ts";
import { Effort, fractionality, scaledLimit } from "./sources.ts";

/** A row's negative has other steps than the row itself. */
const SCALES = [1, -1, 2, -2];
const STEPS_PER_SCALE = 4;
/** Steps are sought among this many terms for each that is wanted. */
const TERMS_PER_STEP = 8;
const SAME_STEP_TOLERANCE = 1e-6;
const DIVISORS_PER_ROW = 3;
/** A model row is passed over if its slack is more than this many times the divisor. */
const LARGEST_SLACK = 0.9;
const MODEL_ROW_WORK_SHARE = 0.25;

/** Allowed steps for the scaled base row. */
function stepsFor({ base, variables }: Rounding, scale: number): number[] {
  const fraction = scale * base.side - Math.floor(scale * base.side);
  const steps: number[] = [];
  let looks = STEPS_PER_SCALE * TERMS_PER_STEP;
  for (let entry = 0; entry < base.count && looks > 0 && steps.length < STEPS_PER_SCALE; entry++) {
    if (!variables.isInteger(base.variable[entry])) continue;
    const coefficient = scale * base.coefficient[entry];
    const step = coefficient - Math.floor(coefficient);
    if (step < SMALLEST_FRACTION || step > fraction - SMALLEST_FRACTION) continue;
    looks--;
    if (Math.ceil(fraction / step) * step > 1) continue;
    if (steps.every((other) => Math.abs(other - step) > SAME_STEP_TOLERANCE)) steps.push(step);
  }
  return steps;
}

/** Offers the deepest two-step cut, if it beats a single step. `alsoOneStep` offers that single step's cut too. */
function offerDeepest(rounding: Rounding, found: CutSink, longest: number, alsoOneStep: boolean): boolean {
  if (!rounding.choose(1, ONE_STEP) || rounding.isHopeless(longest)) return false;
  const kept = alsoOneStep && rounding.offer(found, longest);
  let bestDepth = rounding.depth();
  let bestScale = 0;
  let bestStep = ONE_STEP;
  for (const scale of SCALES) {
    for (const step of stepsFor(rounding, scale)) {
      const depth = rounding.choose(scale, step) ? rounding.depth() : 0;
      if (depth <= bestDepth) continue;
      bestDepth = depth;
      bestScale = scale;
      bestStep = step;
    }
  }
  return (bestScale !== 0 && rounding.choose(bestScale, bestStep) && rounding.offer(found, longest)) || kept;
}

export const twoStepMethod: RowMethod = {
  lengths: ({ twoMirCuts }, columnCount) => (twoMirCuts === "forceLongOn" ? ANY_LENGTH : usualLengths(columnCount)),
  cut: (rounding, found, longest) => offerDeepest(rounding, found, longest, true),
};

/** The model rows that hold a fractional column with a coefficient by which it makes sense to divide them. */
function divisorsByRow({ problem, modelRows, meter }: CutSetting, round: CutRound): Map<number, number[]> {
  const { start, index, value } = problem.matrix;
  const divisors = new Map<number, number[]>();
  for (const column of round.fractional) {
    if (fractionality(round.point[column]) < SMALLEST_FRACTION) continue;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const divisor = Math.abs(value[entry]);
      if (!isWorthDividing(modelRows[row], round.activities[row], divisor)) continue;
      const list = divisors.get(row);
      if (!list) divisors.set(row, [divisor]);
      else if (list.length < DIVISORS_PER_ROW && !list.includes(divisor)) list.push(divisor);
    }
    meter.add(4 * (start[column + 1] - start[column]));
  }
  return divisors;
}

function isWorthDividing({ integral, lower, upper }: LpRow, activity: number, divisor: number): boolean {
  return !(integral && divisor === 1) && Math.min(activity - lower, upper - activity) < LARGEST_SLACK * divisor;
}

export const twoStepMir: CutFamily = {
  name: "TwoMirCuts",
  option: "twoMirCuts",
  plan: ({ twoMirCuts, latwomirCuts }) => (latwomirCuts.endsWith("instead") ? undefined : standardPlan(twoMirCuts)),
  create(setting) {
    const rounding = new Rounding(setting);
    // A single step on a tableau row is a Gomory cut, which need not be found twice.
    const alsoOneStep = setting.options.gomoryCuts === "off";
    const method: RowMethod = {
      ...twoStepMethod,
      cut: (_, found, longest) => offerDeepest(rounding, found, longest, alsoOneStep),
    };
    const fromTableau = tableauSeparator(method, setting, rounding, alsoOneStep);
    const effort = new Effort(setting);
    const multiplier = { index: new Int32Array(1), value: new Float64Array(1) };
    return {
      *separate(round, found) {
        const workLimit = scaledLimit(round, setting, 1 - MODEL_ROW_WORK_SHARE);
        yield* fromTableau.separate({ ...round, workLimit }, found);
        const longest = longestCut(method, setting, round.depth);
        const divisors = divisorsByRow(setting, round);
        const rows = [...divisors.keys()];
        setting.random.shuffle(rows);
        yield* effort.spendOn(rows, round.workLimit, (row) => {
          let kept = false;
          for (const divisor of divisors.get(row) ?? []) {
            multiplier.index[0] = row;
            multiplier.value[0] = 1 / divisor;
            if (rounding.base.load(multiplier) && offerDeepest(rounding, found, longest, true)) kept = true;
          }
          return kept;
        });
      },
    };
  },
};
