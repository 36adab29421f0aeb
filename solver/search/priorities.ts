/** Branching priorities and directions, from costStrategy and from the user's advice. */
import type { Problem } from "../model/problem.ts";
import type { Options } from "../options/table.ts";
import type { BranchingAdvice } from "./request.ts";

const USUAL_PRIORITY = 1000;

/** By column. Smaller priorities are branched on first; a direction is 1 for up, −1 for down and 0 for none. */
export interface Priorities {
  readonly priority: Float64Array;
  readonly direction: Int8Array;
}

/** Smaller ranks come first. */
function rankOf(problem: Problem, strategy: Options["costStrategy"], column: number): number {
  const range = problem.columnUpper[column] - problem.columnLower[column];
  const length = problem.matrix.start[column + 1] - problem.matrix.start[column];
  switch (strategy) {
    case "off":
      return 0;
    case "priorities":
      return -Math.abs(problem.cost[column]);
    case "columnOrder":
      return column;
    case "01first":
      return Number(range > 1);
    case "01last":
      return Number(range <= 1);
    case "length":
      return -length;
    case "singletons":
      return Number(length !== 1);
    case "nonzero":
      return Number(problem.cost[column] === 0);
    case "generalForce":
      return -Math.min(range, Number.MAX_SAFE_INTEGER);
  }
}

export function prioritiesFor(
  problem: Problem,
  options: Options,
  advice: readonly BranchingAdvice[],
): Priorities | undefined {
  if (options.costStrategy === "off" && advice.length === 0) return undefined;
  const ranks = problem.cost.map((_, column) => rankOf(problem, options.costStrategy, column));
  const distinct = [...new Set(ranks)].sort((first, second) => first - second);
  const places = new Map(distinct.map((rank, place) => [rank, place]));
  // The ranks fit between two whole priorities, so that the user's come first.
  const priority = ranks.map((rank) => USUAL_PRIORITY + (places.get(rank) ?? 0) / distinct.length);
  const direction = new Int8Array(problem.columnCount);
  for (const item of advice) {
    if (item.priority !== undefined) priority[item.column] = item.priority;
    if (item.direction) direction[item.column] = item.direction === "up" ? 1 : -1;
  }
  return { priority, direction };
}

export function reducedPriorities({ priority, direction }: Priorities, originalColumn: Int32Array): Priorities {
  return {
    priority: Float64Array.from(originalColumn, (column) => priority[column] ?? USUAL_PRIORITY),
    direction: Int8Array.from(originalColumn, (column) => direction[column] ?? 0),
  };
}
