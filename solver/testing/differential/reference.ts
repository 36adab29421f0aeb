/** What HiGHS and enumeration say of a model. Only the points that pass a near-exact check count as evidence. */
import { problemOf } from "../../model/lowering.ts";
import { enumeratedOptimum } from "../enumerate.ts";
import type { Oracle, OracleAnswer } from "../highs-oracle.ts";
import { addColumn, addRow, hasConditions, modelFrom, type Sample } from "./sample.ts";
import { costOf, NEAR_EXACT, violationOf } from "./verification.ts";

const ENUMERATION_LIMIT = 20_000;
/** An unbounded model is searched within this box for a point that refutes "optimal" or "infeasible". */
const BOX = 1e5;
/** Its heuristics are most of what HiGHS spends on small models. */
const LEAN = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_detect_symmetry: false,
  mip_pscost_minreliable: 1,
  mip_max_nodes: 2000,
  time_limit: 5,
};
const TIGHT = { primal_feasibility_tolerance: 1e-10, dual_feasibility_tolerance: 1e-10 };

export interface Reference {
  /** HiGHS's own verdict. */
  readonly status: OracleAnswer["status"] | "unknown";
  /** HiGHS's objective, as a minimisation. */
  readonly cost?: number;
  /** The best verified point. */
  readonly witness?: Float64Array;
  readonly enumerated: boolean;
}

/** The same model with its conditions written as rows over new binaries, which follow its own columns. */
function withoutConditions(source: Sample): Sample {
  if (!hasConditions(source)) return source;
  const sample = structuredClone(source);
  const binary = (): number => addColumn(sample, { cost: 0, lower: 0, upper: 1, integer: true });
  const zeroUnless = (at: number, switches: number[]): void => {
    const { lower, upper } = sample.columns[at];
    addRow(sample, 0, [[at, 1], ...switches.map((on) => [on, -lower])], Infinity);
    addRow(sample, -Infinity, [[at, 1], ...switches.map((on) => [on, -upper])], 0);
  };
  source.columns.forEach(({ lower, upper, semiContinuous }, at) => {
    if (!semiContinuous) return;
    zeroUnless(at, [binary()]);
    Object.assign(sample.columns[at], { lower: Math.min(0, lower), upper: Math.max(0, upper), semiContinuous: false });
  });
  for (const { order, members } of sample.sets.splice(0)) {
    const firsts = members.map(binary);
    addRow(
      sample,
      1,
      firsts.map((first) => [first, 1]),
      1,
    );
    members.forEach((member, at) => zeroUnless(member, firsts.slice(Math.max(0, at - order + 1), at + 1)));
  }
  for (const row of sample.rows) {
    if (!row.when) continue;
    const { variable, equals } = row.when;
    const sides = [row.lower, row.upper].filter(Number.isFinite).map(Math.abs);
    const reach = row.coefficients.reduce(
      (sum, value, at) =>
        value ? sum + Math.abs(value) * Math.max(-sample.columns[at].lower, sample.columns[at].upper) : sum,
      Math.max(1, ...sides),
    );
    const slack = addColumn(
      sample,
      { cost: 0, lower: -reach, upper: reach, integer: false },
      (other) => +(other === row),
    );
    const off = binary();
    addRow(
      sample,
      equals,
      [
        [off, equals ? 1 : -1],
        [variable, 1],
      ],
      equals,
    );
    zeroUnless(slack, [off]);
    delete row.when;
  }
  return sample;
}

function ask(oracle: Oracle, sample: Sample, options: Parameters<Oracle>[1]): OracleAnswer | undefined {
  // Without its presolve, HiGHS mishandles fractional bounds on integers.
  const columns = sample.columns.map((column) =>
    column.integer ? { ...column, lower: Math.ceil(column.lower), upper: Math.floor(column.upper) } : column,
  );
  const problem = problemOf(modelFrom({ ...sample, columns }));
  try {
    return oracle(problem, options);
  } catch {
    // HiGHS gave up, which leaves the model without its opinion.
    return undefined;
  }
}

/** Rounds the integers and, if that is not enough, solves for the rest. */
function polished(oracle: Oracle, sample: Sample, values: Float64Array): Float64Array | undefined {
  const clamp = (point: Float64Array): Float64Array =>
    Float64Array.from(sample.columns, ({ lower, upper, integer }, at) =>
      integer ? Math.round(point[at]) + 0 : Math.min(Math.max(point[at], lower), upper),
    );
  const point = clamp(values);
  if (!violationOf(sample, point, NEAR_EXACT)) return point;
  const columns = sample.columns.map((column, at) =>
    column.integer ? { ...column, lower: point[at], upper: point[at], integer: false } : column,
  );
  const solved = ask(oracle, { ...sample, columns }, TIGHT)?.values;
  return solved && clamp(solved);
}

function enumerated(sample: Sample): { values?: Float64Array } | undefined {
  const sizes = sample.columns.map(({ lower, upper, integer }) => (integer ? upper - lower + 1 : Infinity));
  if (!(sizes.reduce((product, size) => product * size, 1) <= ENUMERATION_LIMIT)) return undefined;
  const model = modelFrom(sample);
  if (model.indicators.length > 0) return undefined;
  return { values: enumeratedOptimum(problemOf(model))?.values };
}

export function bestVerified(sample: Sample, points: readonly (Float64Array | undefined)[]): Float64Array | undefined {
  return points
    .flatMap((point) => (point && !violationOf(sample, point, NEAR_EXACT) ? [point] : []))
    .sort((first, second) => costOf(sample, first) - costOf(sample, second))[0];
}

export function referenceFor(oracle: Oracle, sample: Sample): Reference {
  const plain = withoutConditions(sample);
  const answer = ask(oracle, plain, LEAN);
  const boxed = (): Sample => ({
    ...plain,
    columns: plain.columns.map((column) => ({
      ...column,
      lower: Math.max(column.lower, -BOX),
      upper: Math.min(column.upper, BOX),
    })),
  });
  const values =
    answer?.status === "unbounded" ? ask(oracle, boxed(), { ...LEAN, mip_rel_gap: 0.5 })?.values : answer?.values;
  const point = values && polished(oracle, plain, values)?.slice(0, sample.columns.length);
  const enumeration = enumerated(sample);
  return {
    status: answer?.status ?? "unknown",
    cost: answer?.objective,
    witness: bestVerified(sample, [enumeration?.values, point]),
    enumerated: enumeration !== undefined,
  };
}
