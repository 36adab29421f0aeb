/** Makes a heuristic of a diving rule, on the schedule that diveOpt sets. */
import type { Task } from "../../model/task.ts";
import { decodeDiveOpt, type DiveSchedule } from "../../options/packed.ts";
import { LP_EFFORT, type Heuristic } from "../heuristic.ts";
import type { Workbench } from "../workbench.ts";
import { Diver, type DiveRule } from "./engine.ts";

/** Most nodes of a large tree are deep, so the chance of a dive never falls below this. */
const LEAST_CHANCE = 0.02;
const SHALLOW_DEPTH = 3;
const FEW_RUNS = 4;
const FEW_RUNS_WITH_SOLUTION = 2;

interface History {
  runs: number;
  hasSucceeded: boolean;
}

/** The chance that a dive takes a turn that the scheduler offers. */
function chanceOf(schedule: DiveSchedule, bench: Workbench, depth: number, { runs, hasSucceeded }: History): number {
  const { hasSolution } = bench;
  switch (schedule) {
    case "never":
      return 0;
    case "decaying":
      return depth === 0 ? 1 : Math.max(depth ** 2 / 2 ** depth, hasSolution ? LEAST_CHANCE : 1 / depth);
    case "rootUntilSolution":
      return Number(depth === 0 && !hasSolution);
    case "rootUntilOwnSuccess":
      return Number(depth === 0 && !hasSucceeded);
    case "decayingUntilSolution":
      return depth === 0 ? 1 : hasSolution ? 0 : 1 / (1 + runs);
    case "shallowThenDecaying":
      return depth < SHALLOW_DEPTH ? 1 : 1 / (1 + runs);
    case "fewRuns":
      return Number(runs < (hasSolution ? FEW_RUNS_WITH_SOLUTION : FEW_RUNS));
  }
}

export interface DiveDefinition extends Pick<Heuristic, "name" | "option"> {
  readonly solutionsNeeded?: number;
  /** The rule for the next dive. */
  ruleFor(bench: Workbench): DiveRule;
}

export function diveBy({ name, option, solutionsNeeded = 0, ruleFor }: DiveDefinition): Heuristic {
  return {
    name,
    option,
    solutionsNeeded,
    moments: ["beforeCuts", "afterCuts"],
    effort: LP_EFFORT,
    inSubProblems: true,
    prepare(bench) {
      const { context } = bench;
      const plan = decodeDiveOpt(context.options.diveOpt);
      const diver = new Diver(bench, name);
      const history: History = { runs: 0, hasSucceeded: false };
      return {
        isWanted(moment): boolean {
          if (moment === "node" && (plan.rootOnly || context.depth === 0)) return false;
          const chance = chanceOf(plan.schedule, bench, moment === "node" ? context.depth : 0, history);
          return chance >= 1 || (chance > 0 && context.random.next() < chance);
        },
        *run({ deadline }): Task<void> {
          history.runs++;
          if (yield* diver.dive(ruleFor(bench), plan.unlimitedIterations ? Infinity : deadline)) {
            history.hasSucceeded = true;
          }
        },
      };
    },
  };
}
