/** The search that a student does on paper: the model as written, and no deduction beyond each node's LP. */
import type { Options } from "./table.ts";

/** Cuts are left out, so that a lesson can have the textbook's tree with them or without. */
export const TEXTBOOK_SETTINGS: Partial<Options> = {
  presolve: "off",
  preprocess: "off",
  heuristicsOnOff: "off",
  strongBranching: 0,
  expensiveStrong: 0,
  branchingRule: "mostFractional",
  nodeOrder: "depthFirst",
  depthMiniBab: -999,
  propagation: "off",
  conflictAnalysis: "off",
  reducedCostFixing: "off",
  orbitalFixing: "off",
  objectiveStep: "off",
  earlyPruning: "off",
  restarts: "off",
  scaling: "off",
  perturbation: "off",
  threads: 0,
};
