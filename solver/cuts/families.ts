import type { CutFamily } from "./family.ts";
import { carefulGomory } from "./tableau/careful-gomory.ts";
import { gomory } from "./tableau/gomory.ts";
import { lagrangianGomory, lagrangianTwoStepMir } from "./tableau/lagrangian.ts";
import { liftAndProject } from "./tableau/lift-and-project.ts";
import { reduceAndSplit2 } from "./tableau/reduce-and-split-2.ts";
import { reduceAndSplit } from "./tableau/reduce-and-split.ts";
import { twoStepMir } from "./tableau/two-step.ts";

/** Every family, in the order in which they run and are numbered in the log. */
export const cutFamilies: readonly CutFamily[] = [
  gomory,
  twoStepMir,
  carefulGomory,
  lagrangianGomory,
  lagrangianTwoStepMir,
  liftAndProject,
  reduceAndSplit,
  reduceAndSplit2,
];
