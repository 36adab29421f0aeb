/** The objective as a row, for heuristics that give the LP other costs and still want an improvement. */
import type { Row } from "../lp/rows.ts";
import type { Problem } from "../model/problem.ts";
import type { HeuristicContext } from "./context.ts";

export function objectiveAtMost({ cost, offset }: Problem, limit: number): Row {
  const index = Int32Array.from(cost.keys()).filter((column) => cost[column] !== 0);
  return { index, value: Float64Array.from(index, (column) => cost[column]), lower: -Infinity, upper: limit - offset };
}

/** The value that lies this share of the way from the cutoff down to the node's bound. */
export function aimBelowCutoff({ cutoff, objective }: HeuristicContext, share: number): number {
  return cutoff === Infinity ? cutoff : cutoff - share * (cutoff - objective);
}
