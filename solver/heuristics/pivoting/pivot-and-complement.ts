/**
 * Pivot and complement (Balas and Martin, 1980). A nonbasic integer column is at a bound, so the search phase pivots
 * the integers out of the basis: feasibly while it can, and otherwise at a loss of feasibility that complementing
 * one or two nonbasic columns must make good. The improvement phase complements binaries, singly and in pairs, for a
 * better objective.
 */
import type { Task } from "../../model/task.ts";
import { LP_EFFORT, type Heuristic } from "../heuristic.ts";
import type { Workbench } from "../workbench.ts";
import { TableauWalk } from "./tableau-walk.ts";

const NAME = "pivot and complement";
/** One look at the tableau may take this share of the work that is left. */
const SURVEY_SHARE = 0.1;
/** A bound on the moves, against going in circles, for each row. */
const MOVES_PER_ROW = 10;

/** Tries the nearest rounding, then the truncation. On true the workbench's moving point is feasible. */
function roundsFeasibly(bench: Workbench, values: Float64Array): boolean {
  const { moving } = bench;
  const fractional = bench.fractionalOf(values);
  moving.load(values);
  return [Math.round, Math.floor].some((round) => {
    for (const column of fractional) moving.moveTo(column, round(values[column]));
    return moving.isFeasible;
  });
}

function* searchPhase(bench: Workbench, walk: TableauWalk, deadline: number): Task<boolean> {
  const { meter } = bench.context;
  const { lp } = walk;
  if ((yield* bench.until(deadline, lp.solve())) !== "optimal") return false;
  for (let moves = MOVES_PER_ROW * lp.rowCount; moves > 0 && bench.hasTime(deadline); moves--) {
    walk.survey(meter.total + SURVEY_SHARE * (deadline - meter.total));
    if (meter.spend(bench.passWork)) yield;
    if (!walk.isFeasible) {
      if (!walk.complement()) return false;
    } else if (!walk.stepFeasibly()) {
      if (roundsFeasibly(bench, lp.values())) return true;
      if (!walk.stepOutside()) return false;
    }
  }
  return walk.isFeasible && roundsFeasibly(bench, lp.values());
}

function complement({ context, moving }: Workbench, column: number): void {
  const { globalLower, globalUpper } = context.domain;
  moving.moveTo(column, globalLower[column] + globalUpper[column] - moving.values[column]);
}

/** Complements a binary that lowers the objective, and if need be a second one that mends the rows. */
function tryComplements(bench: Workbench, first: number): boolean {
  const { moving, context } = bench;
  const { start, index } = context.domain.rows;
  const before = moving.objective;
  const changeOf = (column: number): number =>
    context.problem.cost[column] * (moving.values[column] > context.domain.globalLower[column] ? -1 : 1);
  const gain = -changeOf(first);
  if (gain <= 0) return false;
  complement(bench, first);
  if (moving.isFeasible) return true;
  const row = moving.violated[0];
  for (let entry = start[row]; entry < start[row + 1]; entry++) {
    const second = index[entry];
    if (second === first || !bench.isBinary(second) || changeOf(second) >= gain) continue;
    complement(bench, second);
    if (moving.isFeasible) return true;
    complement(bench, second);
  }
  complement(bench, first);
  moving.objective = before;
  return false;
}

function* improvementPhase(bench: Workbench, deadline: number): Task<void> {
  const binaries = bench.integers.filter((column) => bench.isBinary(column));
  for (let item = 0, failures = 0; failures < binaries.length && bench.hasTime(deadline); item++) {
    failures = tryComplements(bench, binaries[item % binaries.length]) ? 0 : failures + 1;
    if (bench.context.meter.spend(10)) yield;
  }
}

export const pivotAndComplement: Heuristic = {
  name: NAME,
  option: "pivotAndComplement",
  moments: ["beforeCuts"],
  solutionsNeeded: 0,
  effort: { ...LP_EFFORT, least: 2_000_000 },
  prepare: (bench) => ({
    *run({ deadline }): Task<void> {
      const walk = new TableauWalk(bench);
      try {
        if (!(yield* searchPhase(bench, walk, deadline))) return;
      } finally {
        walk.lp.dispose();
      }
      if (bench.context.problem.conditions.length === 0) yield* improvementPhase(bench, deadline);
      yield* bench.submit(bench.moving.values, NAME, true);
    },
  }),
};
