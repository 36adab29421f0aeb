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
import { slackRule } from "./rules/slack-column.ts";
import { substituteFreeColumns } from "./rules/substitution.ts";
import { type LineRule, settle } from "./sweep.ts";
import { Settled, Workspace } from "./workspace.ts";

export interface PresolveSettings {
  /** The most rounds. −n is n rounds that also remove slack columns without a cost, and −(100 + n) those with one. */
  readonly passes: number;
  readonly tolerance: number;
}

const COSTLY_SLACK_CODE = 100;
/** A rule that removes less than this share of the rows and columns rests until others have removed the next share. */
const LEAST_YIELD = 0.02;
const SHRINK_FOR_RETRY = 0.1;

const SWEEPS = [substituteFreeColumns, mergeParallelRows, mergeParallelColumns, useDualBounds, useImpliedBounds];

function* runRounds(work: Workspace, passes: number): Task<void> {
  const withCost = passes < -COSTLY_SLACK_CODE;
  const rounds = Math.abs(passes) - (withCost ? COSTLY_SLACK_CODE : 0);
  const removeIfSlack = slackRule(work, withCost);
  const reduceColumnOrSlack: LineRule = (_, column) => {
    if (reduceColumn(work, column)) removeIfSlack(column);
  };
  const columnRule = passes < 0 ? reduceColumnOrSlack : reduceColumn;
  if (rounds > 0) yield* settle(work, reduceRow, columnRule);
  const size = (): number => work.rowCount + work.columnCount - work.tally.removals();
  // By rule, the size to which the problem must have shrunk for the rule to run again.
  const dueAt = SWEEPS.map(size);
  for (let round = 0; round < rounds && dueAt.some((due) => size() <= due); round++) {
    for (let rule = 0; rule < SWEEPS.length; rule++) {
      const before = size();
      if (before > dueAt[rule]) continue;
      yield* SWEEPS[rule](work);
      yield* settle(work, reduceRow, columnRule);
      dueAt[rule] = size() < (1 - LEAST_YIELD) * before ? size() : (1 - SHRINK_FOR_RETRY) * before - 1;
    }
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
    if (meter.spend(0)) yield;
    yield* runRounds(work, settings.passes);
    return lpReductionOf(work);
  } catch (thrown) {
    if (thrown instanceof Settled) return thrown.verdict;
    throw thrown;
  }
}
