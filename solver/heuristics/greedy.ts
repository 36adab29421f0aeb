/**
 * The greedy rule for covering and partitioning (Chvátal, 1979; Dobson, 1982). From the LP solution rounded down, it
 * keeps raising the column that meets the remaining demand most cheaply and overfills no row. What the LP has
 * already paid for a column is taken off its price.
 */
import type { Task } from "../model/task.ts";
import { PASS_EFFORT, type Heuristic } from "./heuristic.ts";
import { ROW_TOLERANCE } from "./rounding/moving-point.ts";
import { rowScales } from "./rounding/shifting.ts";
import type { Workbench } from "./workbench.ts";

const NAME = "greedy";
/** Makes the demand decide among columns that cost nothing. */
const LEAST_COST = 1e-9;

/** Whether no row mixes the signs of its integer columns, so that raising one never undoes the work of another. */
function isCovering({ context }: Workbench): boolean {
  const { start, index, value } = context.domain.rows;
  const { rowCount, integer } = context.problem;
  for (let row = 0; row < rowCount; row++) {
    let sign = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      if (!integer[index[entry]]) continue;
      if (sign * value[entry] < 0) return false;
      sign = value[entry];
    }
  }
  return true;
}

/** The cost of one more unit of a column for each unit of demand that it meets. Infinite if it is of no use. */
function priceOf({ context, moving }: Workbench, column: number, scale: Float64Array): number {
  const { matrix, rowLower, rowUpper, cost } = context.problem;
  const level = moving.values[column];
  if (level >= context.domain.globalUpper[column]) return Infinity;
  let met = 0;
  for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
    const row = matrix.index[entry];
    const size = Math.abs(matrix.value[entry]);
    const below = rowLower[row] - moving.activity[row];
    const above = moving.activity[row] - rowUpper[row];
    const rises = matrix.value[entry] > 0;
    if ((rises ? above : below) + size > ROW_TOLERANCE) return Infinity;
    const demand = rises ? below : above;
    if (demand > ROW_TOLERANCE) met += Math.min(size, demand) * scale[row];
  }
  context.meter.add(2 * (matrix.start[column + 1] - matrix.start[column]));
  const unpaid = 1 - Math.max(0, context.point[column] - level);
  return met > 0 ? (unpaid * Math.max(cost[column], LEAST_COST)) / met : Infinity;
}

/** Prices only rise as demand is met, so an old price is a bound that spares most columns a new look. */
function cheapest(bench: Workbench, prices: Float64Array, scale: Float64Array): number {
  const { integers } = bench;
  let best = -1;
  let lowest = Infinity;
  for (let item = 0; item < integers.length; item++) {
    if (prices[item] >= lowest) continue;
    prices[item] = priceOf(bench, integers[item], scale);
    if (prices[item] >= lowest) continue;
    best = integers[item];
    lowest = prices[item];
  }
  return best;
}

export const greedy: Heuristic = {
  name: NAME,
  option: "greedyHeuristic",
  moments: ["beforeCuts"],
  solutionsNeeded: 0,
  effort: { ...PASS_EFFORT, least: 300_000, treeShare: 0.003 },
  prepare(bench) {
    const { context, moving, integers } = bench;
    const scale = isCovering(bench) ? rowScales(bench) : undefined;
    return {
      isWanted: (moment) => scale !== undefined || moment !== "node",
      *run({ deadline }): Task<void> {
        if (!scale) return;
        moving.load(context.point);
        for (const column of context.fractional) moving.moveTo(column, Math.floor(moving.values[column]));
        const prices = new Float64Array(integers.length);
        while (!moving.isFeasible) {
          const column = bench.hasTime(deadline) ? cheapest(bench, prices, scale) : -1;
          if (column < 0) return;
          moving.moveTo(column, moving.values[column] + 1);
          if (context.meter.spend(integers.length)) yield;
        }
        yield* bench.submit(moving.values, NAME);
      },
    };
  },
};
