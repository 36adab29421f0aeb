/** Temporary changes of costs and bounds: against degeneracy, and for the dual simplex's first phase. */
import {
  basicVariable,
  cost,
  lower,
  reducedCost,
  savedLower,
  savedUpper,
  status,
  trueCost,
  upper,
  value,
} from "./arrays";
import { dualInfeasibility, listInfeasibleRows } from "./basis";
import { AT_LOWER, AT_UPPER, Lp, nextRandom } from "./state";

/** In phase 1 a free variable gets a wide box, so that it enters the basis early. */
const FREE_BOX: f64 = 1000;
/** Slacks are perturbed far less than columns: their reduced costs are the duals, and reach every column. */
const SLACK_SHARE: f64 = 0.01;

function shiftCost(variable: i32, shift: f64): void {
  cost[variable] += shift;
  reducedCost[variable] += shift;
  Lp.objective += shift * value[variable];
}

/** Moves each nonbasic cost a little toward the side that keeps it at its bound. The duals do not change. */
export function perturbCosts(size: f64): void {
  const variables = Lp.columns + Lp.rows;
  for (let variable = 0; variable < variables; variable++) {
    const state = status[variable];
    if (state !== AT_LOWER && state !== AT_UPPER) continue;
    const weight = variable < Lp.columns ? 1 + abs(trueCost[variable]) : SLACK_SHARE;
    shiftCost(variable, f64(state) * size * weight * (1 + nextRandom()));
  }
  Lp.costsModified = true;
  Lp.work += 3 * variables;
}

/** Shifts the costs that have the wrong sign, which makes the basis dual feasible. */
export function shiftInfeasibleCosts(): void {
  for (let variable = 0; variable < Lp.columns + Lp.rows; variable++) {
    if (dualInfeasibility(variable) <= Lp.dualTolerance) continue;
    const state = status[variable];
    const margin = state === AT_LOWER || state === AT_UPPER ? f64(state) * Lp.dualTolerance * (1 + nextRandom()) : 0;
    shiftCost(variable, margin - reducedCost[variable]);
  }
  Lp.costsModified = true;
}

/** Returns whether anything changed, in which case the reduced costs must be computed again. */
export function restoreCosts(): bool {
  if (!Lp.costsModified) return false;
  memory.copy(changetype<usize>(cost), changetype<usize>(trueCost), (Lp.columns + Lp.rows) * sizeof<f64>());
  Lp.costsModified = false;
  return true;
}

/** Sets the true bounds aside before the first change to them. */
export function keepBounds(): void {
  if (Lp.boundsModified) return;
  const bytes = (Lp.columns + Lp.rows) * sizeof<f64>();
  memory.copy(changetype<usize>(savedLower), changetype<usize>(lower), bytes);
  memory.copy(changetype<usize>(savedUpper), changetype<usize>(upper), bytes);
  Lp.boundsModified = true;
}

/** Returns whether anything changed, in which case the solution must be synchronised. */
export function restoreBounds(): bool {
  if (!Lp.boundsModified) return false;
  const bytes = (Lp.columns + Lp.rows) * sizeof<f64>();
  memory.copy(changetype<usize>(lower), changetype<usize>(savedLower), bytes);
  memory.copy(changetype<usize>(upper), changetype<usize>(savedUpper), bytes);
  Lp.boundsModified = false;
  return true;
}

/** Widens the bounds of the basic variables at random, so that the primal simplex can leave a degenerate vertex. */
export function perturbBounds(size: f64): void {
  keepBounds();
  for (let row = 0; row < Lp.rows; row++) {
    const variable = basicVariable[row];
    if (lower[variable] === upper[variable]) continue;
    lower[variable] -= size * (1 + abs(lower[variable])) * (1 + nextRandom());
    upper[variable] += size * (1 + abs(upper[variable])) * (1 + nextRandom());
  }
  listInfeasibleRows();
}

/** The boxed problem whose optimum minimises the dual infeasibilities (Fourer, 1994; Koberstein and Suhl, 2007). */
export function loadPhaseOneBounds(): void {
  keepBounds();
  for (let variable = 0; variable < Lp.columns + Lp.rows; variable++) {
    const hasLower = lower[variable] > -Infinity;
    const hasUpper = upper[variable] < Infinity;
    lower[variable] = hasLower ? 0 : hasUpper ? -1 : -FREE_BOX;
    upper[variable] = hasUpper ? 0 : hasLower ? 1 : FREE_BOX;
  }
}
