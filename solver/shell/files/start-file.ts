/** Reads a starting point: lines of "index name value", as in a solution file. */
import type { Model } from "../../model/model.ts";
import { positionsByName } from "./names.ts";

export interface StartFile {
  /** Zero for the columns that are not listed. */
  readonly values: Float64Array;
  readonly valuesRead: number;
  readonly warnings: readonly string[];
}

/** Moves each value into its bounds and rounds the integers. */
export function tidyStart(model: Model, values: Float64Array): Float64Array {
  return values.map((value, column) => {
    if (value === 0 && model.semiContinuous[column]) return 0;
    const clamped = Math.min(Math.max(value, model.columnLower[column]), model.columnUpper[column]);
    return model.integer[column] ? Math.round(clamped) + 0 : clamped;
  });
}

export function readStart(text: string, model: Model): StartFile {
  const columns = positionsByName(model.columnNames);
  const values = new Float64Array(model.columnCount);
  const listed = new Set<number>();
  const warnings: string[] = [];
  text.split(/\r?\n/).forEach((line, position) => {
    const [index, name, number] = line.replace(/^\*\*/, "").trim().split(/\s+/);
    const column = columns.get(name);
    if (!/^\d/.test(index) || column === undefined) return;
    if (Number.isFinite(Number(number))) {
      values[column] = Number(number);
      listed.add(column);
    } else {
      warnings.push(`Line ${position + 1}: ${name} needs a number, not ${number ?? "nothing"}. The line is skipped.`);
    }
  });
  return { values: tidyStart(model, values), valuesRead: listed.size, warnings };
}
