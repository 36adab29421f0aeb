/** Solving problems through the public entry point, and keeping the events. */
import type { SolveEvent } from "../model/events.ts";
import type { Model } from "../model/model.ts";
import type { Problem } from "../model/problem.ts";
import type { SolveResult } from "../model/result.ts";
import { resolveOptions, type Options } from "../options/table.ts";
import type { SolveHost, SolveRequest } from "../search/request.ts";
import { startSolve } from "../search/solve.ts";
import { modelOf } from "./random-problems.ts";

export interface Watched extends SolveResult {
  readonly events: SolveEvent[];
  of<Type extends SolveEvent["type"]>(type: Type): Extract<SolveEvent, { type: Type }>[];
}

/** LP bounds and branching, and nothing else. */
export const PLAIN: Partial<Options> = {
  presolve: "off",
  preprocess: "off",
  cutsOnOff: "off",
  heuristicsOnOff: "off",
  strongBranching: 0,
  depthMiniBab: -999,
  propagation: "off",
  conflictAnalysis: "off",
  reducedCostFixing: "off",
  orbitalFixing: "off",
  restarts: "off",
};

export function watch(
  source: Problem | Model,
  options: Partial<Options> = {},
  request: SolveRequest = {},
  host: SolveHost = {},
): Watched {
  const model = "sense" in source ? source : modelOf(source);
  const events = [...startSolve(model, resolveOptions(options), request, host)].filter(({ type }) => type !== "tick");
  const last = events.at(-1);
  if (last?.type !== "finish") throw new Error("The run did not end with a finish event");
  return { ...last.result, events, of: (type) => events.filter((event) => event.type === type) as never };
}
