/** Affine changes of variable in a MIP: a column in terms of itself, or of another. */
import { cleanSum } from "../numerics.ts";
import { Settled, type Workspace } from "../workspace.ts";

/** A larger shift would cost the column's rows their digits. */
const LARGEST_SHIFT = 1e6;

function shiftRows(work: Workspace, column: number, shift: number): void {
  const { start, end, index, value } = work.columns;
  for (let entry = start[column]; entry < end[column]; entry++) work.shiftSides(index[entry], -value[entry] * shift);
  work.offset += work.cost[column] * shift;
}

/** Writes an integer column as shift + scale·t, with whole numbers and a positive scale. The column becomes t. */
export function reparametrize(work: Workspace, column: number, scale: number, shift: number): void {
  const lower = Math.ceil((work.lower[column] - shift) / scale) + 0;
  const upper = Math.floor((work.upper[column] - shift) / scale) + 0;
  if (lower > upper) throw new Settled("infeasible");
  work.undoSteps.push((values) => void (values[column] = shift + scale * values[column]));
  work.forwardSteps.push((values) => (values[column] = (values[column] - shift) / scale));
  shiftRows(work, column, shift);
  work.setBounds(column, lower, upper);
  const { start, end, index, value, twin } = work.columns;
  for (let entry = start[column]; entry < end[column]; entry++) {
    work.setEntry(index[entry], twin[entry], scale * value[entry]);
  }
  work.cost[column] *= scale;
  work.stride[column] *= scale;
  work.tally.current.changes++;
}

/** An integer column with two values becomes a binary one, which probing, cliques and covers can use. */
export function shiftIfTwoValued(work: Workspace, column: number): void {
  const lower = work.lower[column];
  if (lower === 0 || work.upper[column] !== lower + 1 || Math.abs(lower) > LARGEST_SHIFT) return;
  work.tally.credit("Shifted columns");
  reparametrize(work, column, 1, lower);
}

/** Replaces a column by shift + scale·other. The caller sees to its bounds. */
export function replaceColumn(work: Workspace, column: number, other: number, scale: number, shift: number): void {
  const { columns } = work;
  work.undoSteps.push((values) => void (values[column] = shift + scale * values[other]));
  shiftRows(work, column, shift);
  work.removeColumn(column);
  for (let entry = columns.start[column]; entry < columns.end[column]; entry++) {
    work.addToCoefficient(columns.index[entry], other, scale * columns.value[entry]);
  }
  work.cost[other] = cleanSum(work.cost[other], scale * work.cost[column]);
  work.columnQueue.push(other);
  work.tally.substitutions++;
}
