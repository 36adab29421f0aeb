import type { Task } from "../model/task.ts";

/** Where a search sends its solutions. Objective values mean the same on both sides. */
export interface Goal {
  /** Only solutions below this count as progress. */
  readonly target: number;
  /** Whether solutions that are no progress are wanted too. */
  readonly wantsAll: boolean;
  /** Takes a point that is feasible in the search's own problem. Returns false if it fails a later check. */
  offer(values: Float64Array, finder: string): Task<boolean>;
}

/** The goal as a reduced problem sees it. */
export function goalThrough(goal: Goal, restore: (values: Float64Array) => Float64Array): Goal {
  return {
    get target(): number {
      return goal.target;
    },
    wantsAll: goal.wantsAll,
    offer: (values, finder) => goal.offer(restore(values), finder),
  };
}
