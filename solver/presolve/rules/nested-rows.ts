/**
 * Pairs of rows where one's columns all lie in the other. An equation is subtracted from the longer row if that cancels
 * its entries (Chang and McCormick, 1993). Otherwise either row, with the bounds, may make the other redundant.
 */
import type { Task } from "../../model/task.ts";
import { cleanSum, ROUNDING_NOISE } from "../numerics.ts";
import { sweep } from "../sweep.ts";
import type { Workspace } from "../workspace.ts";
import { dropRedundantSides } from "./redundant-row.ts";

const BUDGET_PER_ENTRY = 20;
const BASE_BUDGET = 200_000;
/** The largest multiple of an equation that is subtracted from a row. */
const LARGEST_MULTIPLIER = 1e3;
/** A subtraction may add one integer entry only if it leaves a row this short: it spoils cliques and knapsacks. */
const LONGEST_ROW_WITH_FILL = 3;

function shortestColumnEntry({ rows, columns }: Workspace, row: number): number {
  let best = rows.start[row];
  for (let entry = best + 1; entry < rows.end[row]; entry++) {
    if (columns.size(rows.index[entry]) < columns.size(rows.index[best])) best = entry;
  }
  return best;
}

function subtractIfCancelling(work: Workspace, equation: number, row: number, ratio: number): boolean {
  const { start, end, index, value } = work.rows;
  const size = end[equation] - start[equation];
  if (Math.abs(ratio) > LARGEST_MULTIPLIER || Math.abs(ratio) * LARGEST_MULTIPLIER < 1) return false;
  let sparesOne = size > 2;
  for (let entry = start[equation]; entry < end[equation]; entry++) {
    work.meter.add(work.columns.size(index[entry]));
    const present = work.matrix.coefficient(row, index[entry]);
    if (Math.abs(present - ratio * value[entry]) <= ROUNDING_NOISE * Math.abs(present)) continue;
    if (!sparesOne || (work.integer[index[entry]] && work.rows.size(row) - size + 2 > LONGEST_ROW_WITH_FILL))
      return false;
    sparesOne = false;
  }
  work.tally.credit("Cancelled entries");
  work.tally.current.changes++;
  work.addEquation(row, equation, -ratio, -1);
  return true;
}

function liesWithin(work: Workspace, inner: number, outer: number): boolean {
  const { start, end, index } = work.rows;
  for (let entry = start[inner]; entry < end[inner]; entry++) {
    work.meter.add(Math.min(work.columns.size(index[entry]), work.rows.size(outer)));
    if (work.matrix.find(outer, index[entry]) < 0) return false;
  }
  return true;
}

/** The extreme value of outer − ratio·inner in this direction. `dense` holds the inner row. */
function extremeDifference(
  work: Workspace,
  outer: number,
  dense: Float64Array,
  ratio: number,
  direction: number,
): number {
  const { start, end, index, value } = work.rows;
  let sum = 0;
  for (let entry = start[outer]; entry < end[outer] && Number.isFinite(sum); entry++) {
    const difference = cleanSum(value[entry], -ratio * dense[index[entry]]);
    if (difference !== 0) sum += difference * work.bound(index[entry], direction * difference);
  }
  work.meter.add(end[outer] - start[outer]);
  return sum;
}

function dropDominated(work: Workspace, inner: number, outer: number, dense: Float64Array, ratio: number): void {
  const least = extremeDifference(work, outer, dense, ratio, -1);
  const greatest = extremeDifference(work, outer, dense, ratio, 1);
  const [innerLeast, innerGreatest] = [ratio * work.side(inner, -ratio), ratio * work.side(inner, ratio)];
  if (dropRedundantSides(work, outer, innerLeast + least, innerGreatest + greatest, "Dominated rows")) return;
  const [from, to] = [(work.rowLower[outer] - greatest) / ratio, (work.rowUpper[outer] - least) / ratio];
  dropRedundantSides(work, inner, ratio > 0 ? from : to, ratio > 0 ? to : from, "Dominated rows");
}

function compareWithNeighbours(work: Workspace, row: number, dense: Float64Array): void {
  const { rows, columns } = work;
  if (rows.size(row) < 2) return;
  const pivotEntry = shortestColumnEntry(work, row);
  const [column, pivot] = [rows.index[pivotEntry], rows.value[pivotEntry]];
  for (let entry = rows.start[row]; entry < rows.end[row]; entry++) dense[rows.index[entry]] = rows.value[entry];
  // Backward, as a row that leaves the column is replaced by the last one.
  for (let position = columns.size(column) - 1; position >= 0 && rows.alive[row]; position--) {
    const other = columns.index[columns.start[column] + position];
    const ratio = columns.value[columns.start[column] + position] / pivot;
    if (other === row || rows.size(other) < rows.size(row) - 1) continue;
    if (work.isEquation(row) && subtractIfCancelling(work, row, other, ratio)) continue;
    if (liesWithin(work, row, other)) dropDominated(work, row, other, dense, ratio);
  }
  work.meter.add(columns.size(column));
  for (let entry = rows.start[row]; entry < rows.end[row]; entry++) dense[rows.index[entry]] = 0;
}

export function reduceNestedRows(work: Workspace): Task<void> {
  const dense = new Float64Array(work.columnCount);
  const budget = BASE_BUDGET + BUDGET_PER_ENTRY * work.entryCount();
  return sweep(work, work.rows, (_, row) => compareWithNeighbours(work, row, dense), budget);
}
