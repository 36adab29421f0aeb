/** LP presolve: makes a linear program smaller in ways that let its optimal values, duals and basis be restored. */
import type { Problem } from "../model/problem.ts";
import type { Task, WorkMeter } from "../model/task.ts";
import { reduceColumn, reduceRow } from "./cheap-rules.ts";
import type { LpReduction, Verdict } from "./outcome.ts";
import { lpReductionOf } from "./postsolve.ts";
import { useDualBounds } from "./rules/dual-bounds.ts";
import { useImpliedBounds } from "./rules/implied-bounds.ts";
import { mergeParallelColumns } from "./rules/parallel-columns.ts";
import { mergeParallelRows } from "./rules/parallel-rows.ts";
import { removeIfSlack } from "./rules/slack-column.ts";
import { substituteFreeColumns } from "./rules/substitution.ts";
import { type LineRule, settle } from "./sweep.ts";
import { Settled, Workspace } from "./workspace.ts";

export interface PresolveSettings {
  /** The most rounds. −n is n rounds that also remove slack columns without a cost, and −(100 + n) those with one. */
  readonly passes: number;
  readonly tolerance: number;
}

const COSTLY_SLACK_CODE = 100;
/** A round must remove this share of the rows and columns for another to be worth its passes over the matrix. */
const LEAST_PROGRESS = 0.02;

const SWEEPS = [substituteFreeColumns, mergeParallelRows, mergeParallelColumns, useDualBounds, useImpliedBounds];

function* runRounds(work: Workspace, passes: number): Task<void> {
  const withCost = passes < -COSTLY_SLACK_CODE;
  const rounds = Math.abs(passes) - (withCost ? COSTLY_SLACK_CODE : 0);
  const reduceColumnOrSlack: LineRule = (_, column) => {
    if (reduceColumn(work, column) && work.columns.size(column) === 1) removeIfSlack(work, column, withCost);
  };
  const columnRule = passes < 0 ? reduceColumnOrSlack : reduceColumn;
  if (rounds > 0) yield* settle(work, reduceRow, columnRule);
  for (let round = 0; round < rounds; round++) {
    const before = work.tally.removals();
    for (const rule of SWEEPS) {
      yield* rule(work);
      yield* settle(work, reduceRow, columnRule);
    }
    if (work.tally.removals() - before <= LEAST_PROGRESS * (work.rowCount + work.columnCount - before)) return;
  }
}

/** Integrality and conditions are ignored, and the reduced problem has none. */
export function* presolveLp(
  problem: Problem,
  settings: PresolveSettings,
  meter: WorkMeter,
): Task<LpReduction | Verdict> {
  try {
    const work = new Workspace(problem, true, settings.tolerance, meter);
    yield* runRounds(work, settings.passes);
    return lpReductionOf(work);
  } catch (thrown) {
    if (thrown instanceof Settled) return thrown.verdict;
    throw thrown;
  }
}
