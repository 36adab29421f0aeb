/** The rarer styles of solution file. */
import type { Model } from "../../model/model.ts";
import type { Solution } from "../../model/result.ts";
import { general } from "../numbers.ts";
import { asField } from "./names.ts";

const ENTRIES_PER_LINE = 10;
const MPS_NAME_WIDTH = 8;

function cArray(declaration: string, entries: readonly number[]): string[] {
  const lines = [`\t${declaration}[]={`];
  for (let first = 0; first < entries.length; first += ENTRIES_PER_LINE) {
    const isLast = first + ENTRIES_PER_LINE >= entries.length;
    lines.push(`\t${entries.slice(first, first + ENTRIES_PER_LINE).join(",")}${isLast ? "" : ","}`);
  }
  return [...lines, "\t};"];
}

export function cArrays({ values }: Solution, columns: readonly number[]): string[] {
  const listed = columns.map((column) => values[column]);
  return [...cArray("int intIndicesV", columns), ...cArray("double intSolnV", listed)];
}

export function fixingBounds(model: Model, { values }: Solution, columns: readonly number[]): string[] {
  return columns.map(
    (column) => ` FX BOUND001  ${asField(model.columnNames[column]).padEnd(MPS_NAME_WIDTH)}  ${values[column]}`,
  );
}

export function boundListing(model: Model, { values }: Solution, columns: readonly number[]): string[] {
  const spell = (limit: number): string => (Number.isFinite(limit) ? general(limit) : limit > 0 ? "inf" : "-inf");
  return columns.map((column) => {
    const chain = [model.columnLower[column], values[column], model.columnUpper[column]].map(spell).join(" <= ");
    return `${String(column).padStart(7)} ${asField(model.columnNames[column]).padEnd(MPS_NAME_WIDTH)} ${chain}`;
  });
}

export function errorStatistics(model: Model, { values, reducedCosts, duals, largestViolation }: Solution): string[] {
  const largest = (numbers: Float64Array): string =>
    general(numbers.reduce((most, number) => Math.max(most, Math.abs(number)), 0));
  const fractions = values.map((value, column) => (model.integer[column] ? value - Math.round(value) : 0));
  return [
    `Nonzero columns: ${values.filter((value) => value !== 0).length} of ${model.columnCount}`,
    `Largest value: ${largest(values)}`,
    `Largest violation: ${general(largestViolation)}`,
    `Largest fractionality: ${largest(fractions)}`,
    `Largest reduced cost: ${largest(reducedCosts)}`,
    `Largest dual: ${largest(duals)}`,
  ];
}
