/**
 * MPS has no portable way to maximise: CBC ignores OBJSENSE and GLPK refuses it. So the writer minimises the negated
 * objective, which has the same solutions everywhere, and notes it in a comment from which the reader restores the sign.
 */
import type { Model } from "../../model/model.ts";

export const NEGATION_NOTE = "* Fathom wrote a maximisation as the minimisation of its negated objective.";

/** The same problem in the other sense. */
export function withOppositeSense(model: Model): Model {
  return {
    ...model,
    sense: model.sense === "maximize" ? "minimize" : "maximize",
    cost: model.cost.map((cost) => 0 - cost),
    offset: 0 - model.offset,
  };
}
