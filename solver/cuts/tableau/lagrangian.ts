/** The Lagrangian Gomory and two-step MIR families: what their keywords ask of relax-and-cut. */
import type { CutFamily, CutSetting, LpRow, Separator } from "../family.ts";
import { standardPlan, type CutPlan } from "../plan.ts";
import { gomoryMethod, gomoryPlan } from "./gomory.ts";
import { longestCut, type RowMethod } from "./method.ts";
import { RelaxAndCut } from "./relax-and-cut.ts";
import { scaledLimit, THOROUGH_WORK_FACTOR } from "./sources.ts";
import { twoStepMethod } from "./two-step.ts";

/** The most entries in the cuts that wait for a later round's point to violate them. */
const WAITING_ENTRIES = 100_000;

/** Which earlier cuts stay as rows. */
type Variant = (cut: LpRow) => boolean;
const ONLY: Variant = () => false;
const CLEAN: Variant = (cut) => cut.integral;

function planFor(keyword: string, ordinary: CutPlan | undefined): CutPlan | undefined {
  const plan = standardPlan(keyword);
  if (!plan || !ordinary) return undefined;
  if (keyword.endsWith("instead")) return ordinary;
  return { ...plan, atEnd: plan.atEnd || keyword === "root" || keyword === "ifmove" };
}

function variantsFor(keyword: string, cuts: readonly LpRow[]): Variant[] {
  if (keyword.includes("only")) return [ONLY];
  // Without a whole cut the two variants are the same.
  return keyword.includes("clean") || !cuts.some(CLEAN) ? [CLEAN] : [ONLY, CLEAN];
}

function createSeparator(keyword: string, method: RowMethod, setting: CutSetting): Separator {
  const engine = new RelaxAndCut(setting, method);
  let waiting: LpRow[] = [];
  return {
    *separate(round, found) {
      const variants = variantsFor(keyword, round.rows.slice(setting.problem.rowCount));
      const thorough = { ...round, workLimit: scaledLimit(round, setting, THOROUGH_WORK_FACTOR) };
      for (const [place, variant] of variants.entries()) {
        const workLimit = scaledLimit(thorough, setting, 1 / (variants.length - place));
        waiting = (yield* engine.explore({ ...round, workLimit }, variant)).concat(waiting);
      }
      const longest = longestCut(method, setting, round.depth);
      let entries = 0;
      waiting = waiting.filter(({ index, value, upper }) => {
        setting.meter.add(4 * index.length);
        return !found.add(index, value, index.length, upper, longest) && (entries += index.length) <= WAITING_ENTRIES;
      });
    },
  };
}

export const lagrangianGomory: CutFamily = {
  name: "LagrangianGomory",
  option: "lagomoryCuts",
  plan: (options) => planFor(options.lagomoryCuts, gomoryPlan(options)),
  create: (setting) => createSeparator(setting.options.lagomoryCuts, gomoryMethod, setting),
};

export const lagrangianTwoStepMir: CutFamily = {
  name: "LagrangianTwoMir",
  option: "latwomirCuts",
  plan: (options) => planFor(options.latwomirCuts, standardPlan(options.twoMirCuts)),
  create: (setting) => createSeparator(setting.options.latwomirCuts, twoStepMethod, setting),
};
