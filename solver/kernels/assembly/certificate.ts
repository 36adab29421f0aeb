/**
 * Checks that do not rely on the factors. For any multipliers y, the minimum of (c − Aᵀy)·x over the bounds is a
 * bound on the objective; with c = 0, a positive minimum proves that there is no point (Farkas's lemma).
 */
import {
  basicValue,
  basicVariable,
  columnIndex,
  columnStart,
  columnValue,
  cost,
  lower,
  status,
  trueCost,
  upper,
  value,
} from "./arrays";
import { solveForDuals } from "./basis";
import { columnDot } from "./matrix";
import { BASIC, Lp, inverseRow, proof } from "./state";

/** A sum this small next to its terms is a zero that rounding has blurred. */
const CANCELLATION: f64 = 1e-9;
/** Multipliers this small next to the largest are noise. */
const NEGLIGIBLE_MULTIPLIER: f64 = 1e-12;
/** The share of a proof's total size that rounding may have added. */
const ROUNDING_SHARE: f64 = 1e-13;
/** A contradiction must be larger than the one that this violation of the heaviest row would explain. */
const ROW_SLACK: f64 = 1e-9;

/** A bound on the true objective from the present basis; −Infinity if its duals give none. */
export function provenBound(): f64 {
  const columns = Lp.columns;
  solveForDuals(trueCost);
  const duals = proof.values;
  let bound: f64 = 0;
  for (let variable = 0, variables = columns + Lp.rows; variable < variables; variable++) {
    const low = lower[variable];
    const high = upper[variable];
    if (low === 0 && high === 0) continue;
    const reduced = variable < columns ? trueCost[variable] - columnDot(variable, duals) : -duals[variable - columns];
    if (variable < columns) Lp.work += columnStart[variable + 1] - columnStart[variable];
    const best = reduced > 0 ? low : high;
    if (isFinite(best)) bound += reduced * best;
    else if (abs(reduced) > Lp.dualTolerance) return -Infinity;
    else if (status[variable] !== BASIC) bound += reduced * value[variable];
  }
  Lp.work += 2 * columns;
  return bound;
}

function sizeOfProduct(column: i32): f64 {
  let size: f64 = 0;
  for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
    size += abs(columnValue[entry] * proof.values[columnIndex[entry]]);
  }
  return size;
}

function proofHolds(): bool {
  const columns = Lp.columns;
  const multipliers = proof.values;
  let largest: f64 = 0;
  for (let item = 0; item < proof.count; item++) largest = max(largest, abs(multipliers[proof.index[item]]));
  let least: f64 = 0;
  let size: f64 = 0;
  for (let item = 0; item < proof.count; item++) {
    const row = proof.index[item];
    const best = multipliers[row] < 0 ? lower[columns + row] : upper[columns + row];
    // Any multipliers will do, so one that meets an infinite side is simply dropped.
    if (!isFinite(best) || abs(multipliers[row]) < NEGLIGIBLE_MULTIPLIER * largest) multipliers[row] = 0;
    else {
      least -= multipliers[row] * best;
      size += abs(multipliers[row] * best);
    }
  }
  for (let column = 0; column < columns; column++) {
    if (lower[column] === 0 && upper[column] === 0) continue;
    const coefficient = -columnDot(column, multipliers);
    Lp.work += columnStart[column + 1] - columnStart[column];
    if (coefficient === 0) continue;
    const best = coefficient > 0 ? lower[column] : upper[column];
    if (isFinite(best)) {
      least += coefficient * best;
      size += abs(coefficient * best);
    } else if (abs(coefficient) > CANCELLATION * sizeOfProduct(column) + NEGLIGIBLE_MULTIPLIER * largest) return false;
  }
  Lp.work += 2 * columns;
  return least > ROUNDING_SHARE * size + ROW_SLACK * largest;
}

/** Whether the solved row of B⁻¹ proves that the variable at `position` cannot reach its bounds. */
export function rowProvesInfeasibility(position: i32): bool {
  const sign: f64 = basicValue[position] > upper[basicVariable[position]] ? 1 : -1;
  proof.clear();
  for (let item = 0; item < inverseRow.count; item++) {
    proof.add(inverseRow.index[item], sign * inverseRow.values[inverseRow.index[item]]);
  }
  return proofHolds();
}

/** Whether the duals of the primal simplex's first phase prove infeasibility. */
export function dualsProveInfeasibility(): bool {
  solveForDuals(cost);
  return proofHolds();
}
