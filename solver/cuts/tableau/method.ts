/** What the tableau families have in common: limits on length, plans, and the rounding of single rows. */
import { decodeCutLength, type CutLengths } from "../../options/packed.ts";
import type { Options } from "../../options/table.ts";
import type { CutSetting, Separator } from "../family.ts";
import { standardPlan, type CutPlan } from "../plan.ts";
import type { CutSink, Rounding } from "./rounding.ts";
import { Effort, fractionalPositions } from "./sources.ts";
import { Substitution } from "./substitution.ts";

const AUTOMATIC_LENGTH = -1;
export const ANY_LENGTH: CutLengths = { root: Infinity, tree: Infinity };

export interface RowMethod {
  lengths(options: Options, columnCount: number): CutLengths;
  /** Offers cuts from the loaded base row, and says whether any was kept. */
  cut(rounding: Rounding, found: CutSink, longest: number): boolean;
}

export function longestCut(method: Pick<RowMethod, "lengths">, setting: CutSetting, depth: number): number {
  const lengths = method.lengths(setting.options, setting.problem.columnCount);
  return depth === 0 ? lengths.root : lengths.tree;
}

/** The lengths of the families that cutLength does not govern. */
export function usualLengths(columnCount: number): CutLengths {
  return decodeCutLength(AUTOMATIC_LENGTH, columnCount);
}

export function usualLength(setting: CutSetting, depth: number): number {
  return longestCut({ lengths: (_, columnCount) => usualLengths(columnCount) }, setting, depth);
}

/** slowcutpasses limits a slow family in every mode but on. */
export function slowPlan(keyword: string): CutPlan | undefined {
  const plan = standardPlan(keyword);
  return plan && { ...plan, slow: keyword !== "on" && keyword !== "longOn" };
}

/**
 * Applies a method to the fractional rows of the LP's tableau. With `substitutes`, each row is tried a second time
 * at the root, with variable bounds substituted.
 */
export function tableauSeparator(
  method: RowMethod,
  setting: CutSetting,
  rounding: Rounding,
  substitutes: boolean,
): Separator {
  const { variables, base } = rounding;
  const effort = new Effort(setting);
  const bounds = substitutes ? new Substitution(setting) : undefined;
  return {
    separate(round, found) {
      const { tableau } = round.lp;
      const longest = longestCut(method, setting, round.depth);
      variables.load(round);
      const tightBounds = round.depth === 0 && bounds?.load(variables) ? bounds : undefined;
      return effort.spendOn(fractionalPositions(tableau, variables, setting), round.workLimit, (position) => {
        const multipliers = tableau.multipliers(position);
        if (!base.load(multipliers) || !method.cut(rounding, found, longest)) return false;
        if (tightBounds?.substitute(base, multipliers)) method.cut(rounding, found, longest);
        return true;
      });
    },
  };
}
