/**
 * The mode `aggregate`. Integer columns that share a coefficient in a row or in the objective act there only through
 * their sum. An integer column for that sum lets one branch settle how many of them are chosen, whichever they are.
 */
import type { Problem } from "../../model/problem.ts";
import { lineOf, type SparseVector, transpose } from "../../model/sparse-matrix.ts";
import type { Reduction } from "../outcome.ts";
import { type AddedColumn, addColumns, rangeOf } from "./added-columns.ts";

const SMALLEST_GROUP = 3;
/** The sums may have this many entries for each column of the problem. */
const ENTRIES_PER_COLUMN = 3;

function groupsOf(problem: Problem, { index, value }: SparseVector): number[][] {
  const groups = new Map<number, number[]>();
  index.forEach((column, at) => {
    if (!problem.integer[column] || value[at] === 0) return;
    const group = groups.get(value[at]);
    if (group) group.push(column);
    else groups.set(value[at], [column]);
  });
  return [...groups.values()].filter((group) => group.length >= SMALLEST_GROUP);
}

export function addAggregates(reduction: Reduction): Reduction {
  const { problem } = reduction;
  const rows = transpose(problem.matrix, problem.rowCount);
  const candidates = groupsOf(problem, { index: Int32Array.from(problem.cost.keys()), value: problem.cost });
  const known = new Set<string>();
  for (let row = 0; row < problem.rowCount; row++) {
    const line = lineOf(rows, row);
    for (const group of groupsOf(problem, line)) {
      // The sum of a whole equation is constant.
      if (group.length === line.index.length && problem.rowLower[row] === problem.rowUpper[row])
        known.add(group.join());
      else candidates.push(group);
    }
  }
  const sums: SparseVector[] = [];
  let spareEntries = ENTRIES_PER_COLUMN * problem.columnCount;
  for (const group of candidates) {
    if (group.length > spareEntries || known.has(group.join())) continue;
    known.add(group.join());
    spareEntries -= group.length;
    sums.push({ index: Int32Array.from(group), value: new Float64Array(group.length).fill(1) });
  }
  const added = sums.map((sum, at): AddedColumn => {
    const [lower, upper] = rangeOf(problem, sum);
    return { row: problem.rowCount + at, coefficient: -1, side: 0, lower, upper };
  });
  return addColumns(reduction, "Added sums", added, sums);
}
