/**
 * Gomory mixed-integer cuts (Gomory, 1960). The tableau row of a fractional integer variable is rounded as it is, and
 * also after multiplying it by the small whole number that promises the deepest cut (Cornuéjols, Li and
 * Vandenbussche, 2003).
 */
import { decodeCutLength } from "../../options/packed.ts";
import type { Options } from "../../options/table.ts";
import type { CutFamily } from "../family.ts";
import { standardPlan, type CutPlan } from "../plan.ts";
import { ANY_LENGTH, tableauSeparator, type RowMethod } from "./method.ts";
import { ONE_STEP, Rounding } from "./rounding.ts";

const LARGEST_SCALE = 8;
const LONG_TREE_LENGTH = 200;

export const gomoryMethod: RowMethod = {
  lengths({ gomoryCuts, cutLength }, columnCount) {
    if (gomoryCuts === "long") return { root: Infinity, tree: LONG_TREE_LENGTH };
    return gomoryCuts === "forceLongOn" ? ANY_LENGTH : decodeCutLength(cutLength, columnCount);
  },
  cut(rounding, found, longest) {
    if (!rounding.choose(1, ONE_STEP) || !rounding.offer(found, longest)) return false;
    let bestScale = 1;
    let bestDepth = rounding.depth();
    for (let scale = 2; scale <= LARGEST_SCALE; scale++) {
      const depth = rounding.choose(scale, ONE_STEP) ? rounding.depth() : 0;
      if (depth <= bestDepth) continue;
      bestScale = scale;
      bestDepth = depth;
    }
    if (bestScale > 1 && rounding.choose(bestScale, ONE_STEP)) rounding.offer(found, longest);
    return true;
  },
};

export function gomoryPlan({ gomoryCuts }: Options): CutPlan | undefined {
  return standardPlan(gomoryCuts === "long" ? "ifmove" : gomoryCuts);
}

export const gomory: CutFamily = {
  name: "Gomory",
  option: "gomoryCuts",
  plan: (options) => (options.lagomoryCuts.endsWith("instead") ? undefined : gomoryPlan(options)),
  create: (setting) => tableauSeparator(gomoryMethod, setting, new Rounding(setting), true),
};
