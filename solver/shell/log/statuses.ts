/** CBC's words for the ways in which a solve ends. Drivers parse them. */
import type { SolveResult, SolveStatus } from "../../model/result.ts";

interface StatusWords {
  /** Opens a solution file. */
  readonly file: string;
  /** Follows "Result - " in the log. */
  readonly result: string;
  /** The log's line on why the search ended early. */
  readonly exit?: string;
}

export const STATUS_WORDS: Readonly<Record<SolveStatus, StatusWords>> = {
  optimal: { file: "Optimal", result: "Optimal solution found" },
  withinGap: { file: "Optimal (within gap tolerance)", result: "Optimal solution found (within gap tolerance)" },
  infeasible: { file: "Infeasible", result: "Linear relaxation infeasible" },
  integerInfeasible: { file: "Integer infeasible", result: "Problem proven infeasible" },
  unbounded: { file: "Unbounded", result: "Linear relaxation unbounded" },
  timeLimit: { file: "Stopped on time", result: "Stopped on time limit", exit: "Cbc0020I Exiting on maximum time" },
  nodeLimit: {
    file: "Stopped on iterations",
    result: "Stopped on node limit",
    exit: "Cbc0003I Exiting on maximum nodes",
  },
  solutionLimit: {
    file: "Stopped on iterations",
    result: "Stopped on solution limit",
    exit: "Cbc0019I Exiting on maximum solutions",
  },
  iterationLimit: { file: "Stopped on iterations", result: "Stopped on iteration limit" },
  memoryLimit: {
    file: "Stopped on memory",
    result: "Stopped on memory limit",
    exit: "Cbc0027I Exiting as memory is running short",
  },
  stopped: { file: "Stopped on ctrl-c", result: "User ctrl-c", exit: "Cbc0027I Exiting on user event" },
  numericalTrouble: { file: "Stopped on difficulties", result: "Stopped on numerical difficulties" },
  heuristicsDone: { file: "Stopped on iterations", result: "Stopped after the heuristics" },
};

/** Whether the solve ended without settling the question. */
export function isCutShort(status: SolveStatus): boolean {
  return STATUS_WORDS[status].file.startsWith("Stopped");
}

/** The start of a solution file's first line. */
export function fileStatusOf(result: SolveResult | undefined): string {
  if (!result) return "Status unknown";
  const { status, searched, solution } = result;
  const words = STATUS_WORDS[status === "timeLimit" && !searched ? "iterationLimit" : status].file;
  // Without this phrase PuLP and Pyomo would take the listed values for a feasible point.
  return isCutShort(status) && !solution ? `${words} (no integer solution - continuous used)` : words;
}
