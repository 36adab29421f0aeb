/** An independent answer for tests, from the npm package `highs`. */
import loadHighs from "highs";
import type { Problem } from "../model/problem.ts";

export type OracleAnswer =
  | { status: "optimal"; objective: number; values: Float64Array }
  | { status: "infeasible" | "unbounded"; objective?: undefined; values?: undefined };

/** Solves to a gap of zero. `options` are HiGHS's own. It throws where HiGHS reaches no answer. */
export type Oracle = (problem: Problem, options?: Record<string, string | number | boolean>) => OracleAnswer;

/** HiGHS's presolve is off so that the oracle shares no kind of mistake with ours. */
const DEFAULT_OPTIONS = {
  output_flag: false,
  presolve: "off",
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  mip_feasibility_tolerance: 1e-8,
  mip_heuristic_run_feasibility_jump: false,
  time_limit: 20,
};

const PRIMAL_STRATEGY = 4;

let loading: ReturnType<typeof loadHighs> | undefined;

/** `const solve = await loadOracle();` then `solve(problem)`. For the relaxation, pass `relaxationOf(problem)`. */
export async function loadOracle(): Promise<Oracle> {
  const highs = await (loading ??= loadHighs());
  const codes = highs.constants.modelStatus;
  const solve: Oracle = (problem, options) => {
    if (problem.conditions.length > 0) throw new Error("The oracle knows no conditions: enumerate instead");
    const { columnCount: numCols, rowCount: numRows, matrix } = problem;
    if (numCols === 0) {
      const holds = problem.rowLower.every((lower, row) => lower <= 0 && problem.rowUpper[row] >= 0);
      return holds ? { status: "optimal", objective: problem.offset, values: problem.cost } : { status: "infeasible" };
    }
    const model = highs.createModel();
    try {
      model.options.set({ ...DEFAULT_OPTIONS, ...options });
      model.passModel({
        numCols,
        numRows,
        offset: problem.offset,
        colCost: problem.cost,
        colLower: problem.columnLower,
        colUpper: problem.columnUpper,
        rowLower: problem.rowLower,
        rowUpper: problem.rowUpper,
        matrix: { format: "csc", numCols, numRows, starts: matrix.start, indices: matrix.index, values: matrix.value },
        ...(problem.integer.includes(1) && { integrality: Int32Array.from(problem.integer) }),
      });
      model.run();
      const status = model.getModelStatus();
      if (status === codes.optimal) {
        return { status: "optimal", objective: model.getObjectiveValue(), values: model.getSolution().colValue };
      }
      if (status === codes.infeasible) return { status: "infeasible" };
      if (status === codes.unbounded) return { status: "unbounded" };
      // HiGHS's dual simplex gives up on a few unbounded LPs.
      if (status === codes.unknown && !options?.simplex_strategy) {
        return solve(problem, { ...options, simplex_strategy: PRIMAL_STRATEGY });
      }
      if (status !== codes.unboundedOrInfeasible) throw new Error(`HiGHS ended with model status ${status}`);
    } finally {
      model.dispose();
    }
    const feasible = solve({ ...problem, cost: new Float64Array(numCols) }, options).status === "optimal";
    return { status: feasible ? "unbounded" : "infeasible" };
  };
  return solve;
}

export function relaxationOf(problem: Problem): Problem {
  return { ...problem, integer: new Uint8Array(problem.columnCount), conditions: [] };
}
