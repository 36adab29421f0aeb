/** A small model in a form that is easy to twist and to shrink. */
import { ModelBuilder } from "../../model/builder.ts";
import type { LinearProgram, Model, Sense } from "../../model/model.ts";

export interface Column {
  cost: number;
  lower: number;
  upper: number;
  integer: boolean;
  semiContinuous?: boolean;
}

export interface Row {
  lower: number;
  upper: number;
  /** One for each column. */
  coefficients: number[];
  when?: { variable: number; equals: 0 | 1 };
}

export interface Sample {
  sense: Sense;
  offset: number;
  columns: Column[];
  rows: Row[];
  sets: { order: 1 | 2; members: number[] }[];
}

export function sampleOf(program: LinearProgram & { readonly integer: Uint8Array }): Sample {
  const { start, index, value } = program.matrix;
  const rows = Array.from(program.rowLower, (lower, row) => ({
    lower,
    upper: program.rowUpper[row],
    coefficients: Array<number>(program.columnCount).fill(0),
  }));
  const columns = Array.from(program.cost, (cost, column) => {
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      rows[index[entry]].coefficients[column] = value[entry];
    const [lower, upper] = [program.columnLower[column], program.columnUpper[column]];
    return { cost, lower, upper, integer: program.integer[column] === 1 };
  });
  return { sense: "minimize", offset: program.offset, columns, rows, sets: [] };
}

export function modelFrom({ sense, offset, columns, rows, sets }: Sample): Model {
  const builder = new ModelBuilder();
  columns.forEach(({ integer, ...rest }, column) =>
    builder.addVariable(`x${column}`, { ...rest, type: integer ? "integer" : "continuous" }),
  );
  for (const { coefficients, ...sides } of rows) {
    builder.addConstraint(
      [...coefficients.entries()].filter(([, coefficient]) => coefficient !== 0),
      sides,
    );
  }
  for (const { order, members } of sets) builder.addSet(order, members);
  return builder[sense](undefined, { constant: offset }).build();
}

/** Returns the new column's index. */
export function addColumn(sample: Sample, column: Column, coefficientIn: (row: Row) => number = () => 0): number {
  for (const row of sample.rows) row.coefficients.push(coefficientIn(row));
  return sample.columns.push(column) - 1;
}

export function addRow(sample: Sample, lower: number, terms: readonly (readonly number[])[], upper: number): void {
  const coefficients = sample.columns.map(() => 0);
  for (const [column, coefficient] of terms) coefficients[column] += coefficient;
  sample.rows.push({ lower, upper, coefficients });
}

export function isBinary({ integer, lower, upper }: Column): boolean {
  return integer && lower === 0 && upper === 1;
}

export function isBoxed({ lower, upper }: Column): boolean {
  return Number.isFinite(upper - lower);
}

export function hasConditions({ columns, rows, sets }: Sample): boolean {
  return sets.length > 0 || rows.some(({ when }) => when) || columns.some(({ semiContinuous }) => semiContinuous);
}
