/**
 * Rounding with propagation (Fischetti and Salvagnin, 2009): the columns are fixed one at a time, and each is
 * rounded within the bounds that the earlier ones leave it.
 */
import type { Task } from "../../model/task.ts";
import type { Domain } from "../../propagation/domain.ts";
import type { Workbench } from "../workbench.ts";

/** Fixes a column at `level` or, failing that, next to it. On false the domain is as it was. */
function fixNear(domain: Domain, column: number, level: number): boolean {
  const mark = domain.mark();
  domain.fix(column, level);
  if (domain.propagate()) return true;
  domain.undo(mark);
  domain.fix(column, level < domain.upper[column] ? level + 1 : level - 1);
  if (domain.propagate()) return true;
  domain.undo(mark);
  return false;
}

/** Columns that `guide` raises come first, the most decided first; those at their lower bound are left as slack. */
function fixingOrder({ integers, context }: Workbench, guide: Float64Array, rounded: Float64Array): number[] {
  const { lower, upper } = context.domain;
  const raised: number[] = [];
  const idle: number[] = [];
  for (let item = 0; item < integers.length; item++) {
    const column = integers[item];
    if (lower[column] === upper[column]) continue;
    (guide[column] > lower[column] || rounded[column] > lower[column] ? raised : idle).push(column);
  }
  const doubt = (column: number): number =>
    Math.abs(guide[column] - rounded[column]) + (rounded[column] > lower[column] ? 0 : 1);
  raised.sort((first, second) => doubt(first) - doubt(second));
  context.meter.add(4 * integers.length + 20 * raised.length);
  return raised.concat(idle);
}

/**
 * Moves the integers of `rounded`, a rounding of `guide`, to what propagation allows, and leaves them fixed in the
 * domain. Returns false after a contradiction; the later columns are then only kept within their bounds.
 */
export function fixWithPropagation(bench: Workbench, guide: Float64Array, rounded: Float64Array): boolean {
  const { domain } = bench.context;
  const { lower, upper } = domain;
  const { integers } = bench;
  let consistent = true;
  for (const column of fixingOrder(bench, guide, rounded)) {
    if (lower[column] === upper[column]) continue;
    consistent = fixNear(domain, column, Math.min(Math.max(rounded[column], lower[column]), upper[column]));
    if (!consistent) break;
  }
  for (let item = 0; item < integers.length; item++) {
    const column = integers[item];
    rounded[column] = Math.min(Math.max(rounded[column], lower[column]), upper[column]);
  }
  return consistent;
}

/** Submits the best point with the integers of `rounded`, as far as propagation lets them stand. */
export function* submitWithPropagation(
  bench: Workbench,
  guide: Float64Array,
  rounded: Float64Array,
  finder: string,
  deadline: number,
): Task<boolean> {
  function* attempt(): Task<boolean> {
    if (!fixWithPropagation(bench, guide, rounded)) return false;
    if (!bench.hasContinuous) return yield* bench.submit(rounded, finder);
    return (yield* bench.resolve(deadline)) === "optimal" && (yield* bench.submit(bench.context.lp.values(), finder));
  }
  return yield* bench.borrowingLp(attempt());
}

/** A copy with each integer column at its nearest whole number. */
export function nearestRounding({ integers }: Workbench, values: Float64Array): Float64Array {
  const rounded = values.slice();
  for (let item = 0; item < integers.length; item++) rounded[integers[item]] = Math.round(values[integers[item]]);
  return rounded;
}
