import type { Task } from "../../model/task.ts";
import type { Requirement } from "./requirements.ts";

/** Why a question was left open: the work allowed for it ran out, or rounding errors spoiled the answer. */
export type Doubt = "limit" | "numerics";

export type Verdict =
  | { readonly kind: "feasible" }
  /** `core` is a part of what was asked about, in the same order, that is infeasible too. */
  | { readonly kind: "infeasible"; readonly core: readonly Requirement[] }
  | { readonly kind: "unknown"; readonly doubt: Doubt };

/** Says whether some point meets all the requirements. */
export type Judge = (requirements: readonly Requirement[]) => Task<Verdict>;
