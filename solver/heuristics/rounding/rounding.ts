/** Rounds a node's LP solution: by shifting, and at the root also with propagation and an LP for the rest. */
import type { Task } from "../../model/task.ts";
import { PASS_EFFORT, type Heuristic } from "../heuristic.ts";
import { nearestRounding, submitWithPropagation } from "./propagated.ts";
import { Shifter } from "./shifting.ts";

const NAME = "rounding";
/** Shifts without progress before a repair is given up. */
const PATIENCE = 10;
const PATIENCE_WITHOUT_SOLUTION = 100;

export const rounding: Heuristic = {
  name: NAME,
  option: "roundingHeuristic",
  moments: ["beforeCuts", "betweenCuts", "afterCuts"],
  solutionsNeeded: 0,
  effort: PASS_EFFORT,
  inSubProblems: true,
  prepare(bench) {
    const { context, moving } = bench;
    const shifter = new Shifter(bench);
    return {
      *run({ moment, deadline }): Task<void> {
        const isThorough = moment === "beforeCuts" || moment === "afterCuts";
        shifter.round(context.point, context.fractional);
        const repaired = shifter.repair(bench.hasSolution ? PATIENCE : PATIENCE_WITHOUT_SOLUTION, deadline);
        const improved = repaired && (yield* bench.submit(moving.values, NAME));
        if (bench.isSettled) return;
        if (repaired && bench.hasContinuous && (improved || isThorough)) {
          yield* submitWithPropagation(bench, context.point, moving.values.slice(), NAME, deadline);
        } else if (isThorough) {
          yield* submitWithPropagation(bench, context.point, nearestRounding(bench, context.point), NAME, deadline);
        }
      },
    };
  },
};
