/** The answer to `statistics`: a model's size, and tallies of its costs, bounds and rows. */
import type { Model } from "../model/model.ts";
import { sizeOf } from "../model/problem.ts";
import { general } from "./numbers.ts";

/** Beyond this many different costs, only their range is shown. */
const MOST_COSTS_LISTED = 20;
const KINDS_PER_LINE = 3;

const COLUMN_KINDS = ["0.0->inf", "0.0->up", "lo->inf", "lo->up", "free", "fixed", "-inf->0.0", "-inf->up", "0.0->1.0"];
const ROW_KINDS = [
  ...["E 0.0", "E 1.0", "E -1.0", "E other"],
  ...["G 0.0", "G 1.0", "G other", "L 0.0", "L 1.0", "L other"],
  ...["Range 0.0->1.0", "Range other", "Free"],
];

function columnKind(lower: number, upper: number): string {
  if (lower === upper) return "fixed";
  if (lower === -Infinity) return upper === Infinity ? "free" : upper === 0 ? "-inf->0.0" : "-inf->up";
  if (lower === 0 && upper === 1) return "0.0->1.0";
  return `${lower === 0 ? "0.0" : "lo"}->${upper === Infinity ? "inf" : "up"}`;
}

function rowKind(lower: number, upper: number): string {
  const sided = (type: string, side: number): string =>
    Number.isInteger(side) && ROW_KINDS.includes(`${type} ${side}.0`) ? `${type} ${side}.0` : `${type} other`;
  if (lower === upper) return sided("E", lower);
  if (lower === -Infinity) return upper === Infinity ? "Free" : sided("L", upper);
  if (upper === Infinity) return sided("G", lower);
  return lower === 0 && upper === 1 ? "Range 0.0->1.0" : "Range other";
}

function tally<Key>(keys: Iterable<Key>): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function breakdown(kinds: readonly string[], found: readonly string[]): string[] {
  const counts = tally(found);
  const lines: string[] = [];
  for (let first = 0; first < kinds.length; first += KINDS_PER_LINE) {
    const some = kinds.slice(first, first + KINDS_PER_LINE);
    lines.push(some.map((kind) => `${counts.get(kind) ?? 0} of type ${kind}`).join(", "));
  }
  return lines;
}

function costLines(cost: Float64Array): string[] {
  const counts = tally(cost.slice().sort());
  const heading = `==== ${counts.get(0) ?? 0} zero objective ${counts.size} different`;
  const values = [...counts.keys()];
  if (counts.size > MOST_COSTS_LISTED) {
    return [heading, `Objective values run from ${general(values[0])} to ${general(values[values.length - 1])}`];
  }
  return [heading, ...values.map((value) => `${counts.get(value)} variables have objective of ${general(value)}`)];
}

/** `shown` is the presolved model, or the original itself. Pyomo parses the lines on integers and on size. */
export function statisticsLines(original: Model, shown: Model): string[] {
  const integers = (label: string, model: Model): string[] => {
    const size = sizeOf(model);
    return size.integers > 0
      ? [`${label} problem has ${size.integers} integers (${size.binaries} of which binary)`]
      : [];
  };
  const { rows, columns, elements } = sizeOf(shown);
  const withCost = shown.cost.filter((cost) => cost !== 0).length;
  const columnKinds = Array.from(shown.columnLower, (lower, column) => columnKind(lower, shown.columnUpper[column]));
  const rowKinds = Array.from(shown.rowLower, (lower, row) => rowKind(lower, shown.rowUpper[row]));
  return [
    `Statistics for ${shown === original ? "unpresolved" : "presolved"} model`,
    ...integers("Original", original),
    ...(shown === original ? [] : integers("Presolved", shown)),
    ...costLines(shown.cost),
    "",
    `Problem has ${rows} rows, ${columns} columns (${withCost} with objective) and ${elements} elements`,
    "Column breakdown:",
    ...breakdown(COLUMN_KINDS, columnKinds),
    "Row breakdown:",
    ...breakdown(ROW_KINDS, rowKinds),
  ];
}
