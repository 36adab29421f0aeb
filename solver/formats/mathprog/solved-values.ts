/** The suffixes .val, .dual and .status of variables and rows, from a solution of the assembled model. */
import { BasisStatus, type Basis } from "../../model/basis.ts";
import type { Solution } from "../../model/result.ts";
import { LEFT_OUT, type Assembly, type Axis } from "./assembly.ts";
import type { Bounds } from "./runtime/expansion.ts";
import type { SolvedValues, World } from "./runtime/world.ts";

export type SolvedPoint = Pick<Solution, "values" | "activities" | "duals" | "reducedCosts">;

/** MathProg's codes. */
const Status = { Undefined: 0, Basic: 1, AtLower: 2, AtUpper: 3, Free: 4, Fixed: 5 } as const;
/** Smaller values are rounding errors. They become zero, so that a report's `x[i] > 0` means what it says. */
const NOISE = 1e-9;

function cleaned(value: number): number {
  return Math.abs(value) < NOISE ? 0 : value;
}

function statusCode(status: number, isFixed: boolean): number {
  if (status === BasisStatus.Basic) return Status.Basic;
  if (isFixed) return Status.Fixed;
  return status === BasisStatus.AtLower
    ? Status.AtLower
    : status === BasisStatus.AtUpper
      ? Status.AtUpper
      : Status.Free;
}

interface AxisSolution {
  readonly values: Float64Array;
  readonly duals: Float64Array;
  readonly statuses: Uint8Array | undefined;
}

function valuesOn(
  { indices }: Axis,
  bounds: Bounds,
  solution: AxisSolution,
  leftOut: Omit<SolvedValues, "dual">,
): SolvedValues {
  const { values, duals, statuses } = solution;
  // A variable that a statement after `solve` first mentions lies past the end.
  const isLeftOut = (item: number): boolean => (indices[item] ?? LEFT_OUT) === LEFT_OUT;
  return {
    val: (item) => (isLeftOut(item) ? leftOut.val(item) : cleaned(values[indices[item]])),
    dual: (item) => (isLeftOut(item) ? 0 : cleaned(duals[indices[item]])),
    status: (item) => {
      if (!statuses) return Status.Undefined;
      if (isLeftOut(item)) return leftOut.status(item);
      return statusCode(statuses[indices[item]], bounds.lower[item] === bounds.upper[item]);
    },
  };
}

export function solvedValues(
  { expansion }: World,
  assembly: Assembly,
  point: SolvedPoint,
  basis?: Basis,
): World["solved"] {
  const { variables: bounds, rowStarts, termVariables, coefficients, offsets } = expansion;
  const variables = valuesOn(
    assembly.columns,
    bounds,
    { values: point.values, duals: point.reducedCosts, statuses: basis?.columns },
    { val: (item) => Math.min(Math.max(0, bounds.lower[item]), bounds.upper[item]), status: () => Status.Undefined },
  );
  const objectiveValues = new Map<number, number>();
  for (const [row, offset] of offsets) {
    let sum = offset;
    for (let term = rowStarts[row]; term < rowStarts[row + 1]; term++) {
      sum += coefficients[term] * point.values[assembly.columns.indices[termVariables[term]]];
    }
    objectiveValues.set(row, cleaned(sum));
  }
  const rows = valuesOn(
    assembly.rows,
    expansion.rows,
    { values: point.activities, duals: point.duals, statuses: basis?.rows },
    { val: (row) => objectiveValues.get(row) as number, status: () => Status.Basic },
  );
  return { variables, rows };
}
