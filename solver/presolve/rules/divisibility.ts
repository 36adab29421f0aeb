/**
 * A row of integer columns takes only multiples of its coefficients' greatest common divisor. Dividing by it and
 * rounding the sides inward tightens the row, or shows that an equation has no solution. If all coefficients of an
 * equation but one share a further divisor, that one's column is confined to a residue class.
 */
import { commonStep, greatestCommonDivisor, wholeUnits } from "../numerics.ts";
import { Settled, type Workspace } from "../workspace.ts";
import { reparametrize } from "./change-of-variable.ts";

const RULE = "Common divisors";
/** No row or column is scaled up to coefficients larger than this. */
const LARGEST_SCALED = 1e6;
/** Sides are rounded only if they are known to within this share of a step. */
const LARGEST_SIDE_NOISE = 0.1;
/** Products of two numbers below this are exact. */
const LARGEST_MODULUS = 1e7;
/** Two equations can take turns in scaling up unbounded columns for ever, so a column's scalings have a limit in all. */
const LARGEST_STRIDE = 1e7;
/** Longer equations are not searched for residues, which takes quadratic time at worst. */
const LONGEST_RESIDUE_ROW = 200;

/** The step between the row's activities, or 0 if it has none worth knowing. */
function stepOf(work: Workspace, row: number): number {
  const { start, end, index, value } = work.rows;
  let step = Math.abs(value[start[row]]);
  let largest = step;
  for (let entry = start[row]; entry < end[row]; entry++) {
    if (!work.integer[index[entry]]) return 0;
    const size = Math.abs(value[entry]);
    if (size === step) continue;
    largest = Math.max(largest, size);
    step = step === 1 && Number.isInteger(size) ? 1 : commonStep(step, size);
    if (step < 1 && largest > LARGEST_SCALED * step) return 0;
  }
  return step;
}

function divideRow(work: Workspace, row: number, step: number): void {
  const lower = -wholeUnits(-work.rowLower[row], step, work.lenience, work.sideNoise(row, -1)) + 0;
  const upper = wholeUnits(work.rowUpper[row], step, work.lenience, work.sideNoise(row, 1));
  if (lower > upper) throw new Settled("infeasible");
  if (step === 1 && lower === work.rowLower[row] && upper === work.rowUpper[row]) return;
  const { start, end, value } = work.rows;
  for (let entry = start[row]; entry < end[row]; entry++)
    work.matrix.change(row, entry, Math.round(value[entry] / step));
  work.activities.recompute(work.rows, row);
  work.tally.credit(RULE);
  work.tally.current.changes++;
  work.sideScale[row] = 0;
  work.setSides(row, lower, upper);
}

function modulo(value: number, modulus: number): number {
  return ((value % modulus) + modulus) % modulus;
}

/** By the extended Euclidean algorithm. The two are coprime. */
function inverseModulo(value: number, modulus: number): number {
  let [rest, nextRest, factor, nextFactor] = [modulus, modulo(value, modulus), 0, 1];
  while (nextRest !== 0) {
    const quotient = Math.floor(rest / nextRest);
    [rest, nextRest] = [nextRest, rest - quotient * nextRest];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return modulo(factor, modulus);
}

function confineToResidue(work: Workspace, row: number, entry: number, modulus: number): boolean {
  const column = work.rows.index[entry];
  const lower = work.lower[column];
  const getsFixed = work.upper[column] - lower < modulus;
  const growsTooLarge =
    modulus * work.columns.largest(column) > LARGEST_SCALED || modulus * work.stride[column] > LARGEST_STRIDE;
  if (work.pinned[column] || modulus > LARGEST_MODULUS || (growsTooLarge && !getsFixed)) return false;
  const inverse = inverseModulo(work.rows.value[entry], modulus);
  const residue = modulo(modulo(work.rowUpper[row], modulus) * inverse, modulus);
  const first = Math.abs(lower) <= LARGEST_SCALED ? lower + modulo(residue - lower, modulus) : residue;
  work.tally.credit(RULE);
  reparametrize(work, column, modulus, first);
  return true;
}

/** The equation's coefficients are coprime whole numbers. */
function useResidues(work: Workspace, row: number): void {
  const { start, end, value } = work.rows;
  // Once the entries before have the divisor 1, only one of them can be the odd one out.
  let before = 0;
  for (let odd = start[row]; odd < end[row] && before !== 1; odd++) {
    let others = before;
    for (let entry = odd + 1; entry < end[row] && others !== 1; entry++) {
      others = greatestCommonDivisor(others, Math.round(value[entry]));
    }
    if (others > 1 && Number.isInteger(value[odd]) && confineToResidue(work, row, odd, others)) return;
    before = greatestCommonDivisor(before, Math.round(value[odd]));
    work.meter.add(end[row] - odd);
  }
}

export function useDivisibility(work: Workspace, row: number): void {
  const step = stepOf(work, row);
  work.meter.add(work.rows.size(row));
  if (Math.max(work.sideNoise(row, -1), work.sideNoise(row, 1)) >= LARGEST_SIDE_NOISE * step) return;
  divideRow(work, row, step);
  if (work.isEquation(row) && work.rows.size(row) <= LONGEST_RESIDUE_ROW) useResidues(work, row);
}
