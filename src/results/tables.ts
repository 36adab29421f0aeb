/** A solution as tables, stored by column, so that sorting and filtering move indices only. */
import type { Solution } from "../../solver/index.ts";
import type { ModelOutline } from "./store.ts";

export interface Table {
  readonly names: readonly string[];
  /** The first column is the one that "nonzero only" looks at. */
  readonly columns: readonly { readonly label: string; readonly values: Float64Array }[];
}

export interface Sorting {
  /** An index into the table's columns, or the names. */
  readonly by: number | "name";
  readonly descending: boolean;
}

export interface Selection {
  readonly search: string;
  readonly nonzeroOnly: boolean;
  readonly sorting?: Sorting;
}

/** Smaller values are rounding errors, and are shown as zero. CBC's solution file draws the same line. */
const NOISE = 1e-8;
const byName = new Intl.Collator("en", { numeric: true });

function cleaned(values: Float64Array): Float64Array {
  return values.map((value) => (Math.abs(value) < NOISE ? 0 : value));
}

export function variableTable(outline: ModelOutline, solution: Solution): Table {
  return {
    names: outline.columnNames,
    columns: [
      { label: "Value", values: cleaned(solution.values) },
      { label: "Reduced cost", values: cleaned(solution.reducedCosts) },
    ],
  };
}

export function rowTable({ rowNames, rowLower, rowUpper }: ModelOutline, solution: Solution): Table {
  const slacks = solution.activities.map((activity, row) =>
    Math.min(activity - rowLower[row], rowUpper[row] - activity),
  );
  return {
    names: rowNames,
    columns: [
      { label: "Activity", values: cleaned(solution.activities) },
      { label: "Slack", values: cleaned(slacks) },
      { label: "Dual", values: cleaned(solution.duals) },
    ],
  };
}

/** The indices to show, in order. Ties keep the model's order. */
export function select({ names, columns }: Table, { search, nonzeroOnly, sorting }: Selection): number[] {
  const wanted = search.trim().toLowerCase();
  const indices = [...names.keys()].filter(
    (index) => (!nonzeroOnly || columns[0].values[index] !== 0) && names[index].toLowerCase().includes(wanted),
  );
  if (!sorting) return indices;
  const sign = sorting.descending ? -1 : 1;
  if (sorting.by === "name") return indices.sort((first, second) => sign * byName.compare(names[first], names[second]));
  const { values } = columns[sorting.by];
  return indices.sort((first, second) => sign * (values[first] - values[second]) || 0);
}
