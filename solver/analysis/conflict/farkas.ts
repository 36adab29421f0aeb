/**
 * Reads a proof of infeasibility (Farkas's lemma) as a weight on each row side and bound. Written as "≥" and added up
 * with these weights, they give 0 ≥ shortfall. Where the proof comes from a basis, its support is usually irreducible
 * already (Gleeson and Ryan, 1990).
 */
import type { LinearProgram } from "../../model/model.ts";

/** A column's sum that is this small beside its terms is probably a zero that rounding has blurred... */
export const CANCELLATION = 1e-9;
/** ...and one this small cannot be told from zero. */
const ROUNDING = 1e-14;
/** What is left on unbounded columns beyond that must not undo the proof for any values up to this size. */
const PROVED_RADIUS = 1e12;

/** The weights on the bounds that go with those on the rows. A positive weight is on the lower side or bound. */
export function boundWeights(program: LinearProgram, rowWeights: Float64Array, cancellation: number): Float64Array {
  const { start, index, value } = program.matrix;
  const weights = new Float64Array(program.columnCount);
  for (let column = 0; column < program.columnCount; column++) {
    let sum = 0;
    let size = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const term = value[entry] * rowWeights[index[entry]];
      sum += term;
      size += Math.abs(term);
    }
    if (Math.abs(sum) > cancellation * size) weights[column] = -sum;
  }
  return weights;
}

/**
 * Zero where the weights prove nothing. This is stricter than the simplex's own check, because a filter drops bounds
 * for as long as a proof is accepted, and so seeks out the systems whose only points are very far away.
 */
export function shortfallOf(program: LinearProgram, rowWeights: Float64Array): number {
  let shortfall = 0;
  const add = (weights: Float64Array, lower: Float64Array, upper: Float64Array): number => {
    let unmatched = 0;
    weights.forEach((weight, index) => {
      const limit = weight > 0 ? lower[index] : upper[index];
      if (Number.isFinite(limit)) shortfall += weight * limit;
      else unmatched += Math.abs(weight);
    });
    return unmatched;
  };
  const unmatched =
    add(rowWeights, program.rowLower, program.rowUpper) +
    add(boundWeights(program, rowWeights, ROUNDING), program.columnLower, program.columnUpper);
  return shortfall > PROVED_RADIUS * unmatched ? shortfall : 0;
}
