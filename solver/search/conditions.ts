/**
 * Branching on special ordered sets (Beale and Tomlin, 1970), semi-continuous columns and indicators. A list of
 * changes holds the trail's code of a bound, then its new value, and so on.
 */
import type { Condition } from "../model/problem.ts";
import type { Domain } from "../propagation/domain.ts";
import { boundCode } from "../propagation/trail.ts";

export type Changes = number[];
type SetCondition = Extract<Condition, { kind: "set" }>;

function within(column: number, lower: number, upper: number): Changes {
  return [boundCode(column, false), lower, boundCode(column, true), upper];
}

function zeroing(columns: Int32Array): Changes {
  return Array.from(columns).flatMap((column) => within(column, 0, 0));
}

/** The bounds of the case of a condition that a point is closest to. */
export function nearestCase(condition: Condition, point: Float64Array): Changes {
  if (condition.kind === "indicator") {
    return Math.round(point[condition.trigger]) === condition.activeValue ? within(condition.slack, 0, 0) : [];
  }
  if (condition.kind === "semiContinuous") {
    const { column, lower, upper } = condition;
    const distance = Math.max(lower - point[column], point[column] - upper);
    return Math.abs(point[column]) <= distance ? within(column, 0, 0) : within(column, lower, upper);
  }
  const { columns, order } = condition;
  const size = (first: number): number =>
    columns.subarray(first, first + order).reduce((sum, column) => sum + Math.abs(point[column]), 0);
  let best = 0;
  for (let first = 1; first + order <= columns.length; first++) if (size(first) > size(best)) best = first;
  return [...zeroing(columns.subarray(0, best)), ...zeroing(columns.subarray(best + order))];
}

function isZero(domain: Domain, column: number): boolean {
  return domain.lower[column] === 0 && domain.upper[column] === 0;
}

/** Splits a set at the point's centre of weight, so that each side gives up some member that is in use. */
function splitSet(
  { columns, weights, order }: SetCondition,
  domain: Domain,
  point: Float64Array,
): [Changes, Changes] | undefined {
  const span = (counts: (column: number) => boolean): [number, number] => [
    columns.findIndex(counts),
    columns.findLastIndex(counts),
  ];
  let [first, last] = span((column) => point[column] !== 0 && !isZero(domain, column));
  if (last - first < order) [first, last] = span((column) => !isZero(domain, column));
  if (last - first < order) return undefined;
  let mass = 0;
  let moment = 0;
  for (let member = first; member <= last; member++) {
    mass += Math.abs(point[columns[member]]);
    moment += Math.abs(point[columns[member]]) * weights[member];
  }
  const centre = mass > 0 ? moment / mass : (weights[first] + weights[last]) / 2;
  // The left side keeps the members up to `split`; for order 2 the right side keeps that one as well.
  let split = first + order - 1;
  while (split + 1 < last && weights[split + 1] <= centre) split++;
  return [zeroing(columns.subarray(split + 1)), zeroing(columns.subarray(0, split + 2 - order))];
}

/** The two sides of a branching, or undefined if the bounds already make the condition hold. */
export function splitCondition(
  condition: Condition,
  domain: Domain,
  point: Float64Array,
): [Changes, Changes] | undefined {
  if (condition.kind === "set") return splitSet(condition, domain, point);
  if (condition.kind === "semiContinuous") {
    const { column, lower, upper } = condition;
    if (isZero(domain, column) || (domain.lower[column] >= lower && domain.upper[column] <= upper)) return undefined;
    return [within(column, 0, 0), within(column, lower, upper)];
  }
  const { trigger, activeValue, slack } = condition;
  const inactiveValue = 1 - activeValue;
  if (isZero(domain, slack) || (domain.isFixed(trigger) && domain.lower[trigger] === inactiveValue)) return undefined;
  const active = [...within(trigger, activeValue, activeValue), ...within(slack, 0, 0)];
  const inactive = within(trigger, inactiveValue, inactiveValue);
  return activeValue === 1 ? [inactive, active] : [active, inactive];
}

/** Holds the slack of each indicator at zero whose trigger is fixed to the active value. */
export function enforceIndicators(conditions: readonly Condition[], domain: Domain): void {
  for (const condition of conditions) {
    if (condition.kind !== "indicator") continue;
    const { trigger, activeValue, slack } = condition;
    if (domain.isFixed(trigger) && domain.lower[trigger] === activeValue) domain.fix(slack, 0);
  }
}

export function applyChanges(domain: Domain, changes: Changes): void {
  for (let item = 0; item < changes.length; item += 2) domain.tighten(changes[item], changes[item + 1]);
}
