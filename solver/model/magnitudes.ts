/** A bound or right-hand side this large means "no limit", as it does in CPLEX, Gurobi and HiGHS. */
export const INFINITE_BOUND = 1e20;

/** Model files spell infinity as 1e30, so a coefficient has to stay below it. */
export const INFINITE_COEFFICIENT = 1e30;

export function widenToInfinity(bound: number): number {
  if (bound >= INFINITE_BOUND) return Infinity;
  // Adding zero turns −0 into 0.
  return bound <= -INFINITE_BOUND ? -Infinity : bound + 0;
}
