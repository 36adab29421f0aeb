/** Where a column, or a row's activity, stands in a simplex basis. `Free` is nonbasic and at no bound. */
export const BasisStatus = { Basic: 0, AtLower: 1, AtUpper: 2, Free: 3 } as const;

/** BasisStatus values. As many entries are basic as there are rows. */
export interface Basis {
  readonly columns: Uint8Array;
  readonly rows: Uint8Array;
}

/** A primal and dual solution of a minimisation, with reducedCosts = cost − Aᵀ·duals. */
export interface LpSolution {
  readonly values: Float64Array;
  readonly activities: Float64Array;
  readonly duals: Float64Array;
  readonly reducedCosts: Float64Array;
  /** Missing for an interior point. */
  readonly basis?: Basis;
}
