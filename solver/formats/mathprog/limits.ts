import { READ_LIMITS } from "../limits.ts";

/** Limits on a model's text, which keep the parser and the compiler within the call stack and the memory. */
export const SYNTAX_LIMITS = {
  /** Words, numbers and signs in the model section. Data sections do not count. */
  tokens: 2_000_000,
  /** Brackets, conditionals, iterated operators and `for` statements inside one another. */
  nesting: 100,
  /** Components of a tuple, and subscripts of a name. */
  dimension: 20,
  /** Characters of a string, and the width or precision of a `printf` field. */
  stringLength: 10_000,
} as const;

/** Limits on what a model expands to. */
export interface ExpansionLimits {
  /** Elementary operations, such as one turn of a loop or one look-up. */
  readonly steps: number;
  /** Values held at once in sets, subscripts and parameters. A long string counts as several. */
  readonly values: number;
  /** Members that wait for one another in a recursive definition. */
  readonly recursion: number;
  readonly rows: number;
  readonly columns: number;
  readonly nonzeros: number;
  /** Characters printed or written to files. */
  readonly output: number;
  readonly files: number;
}

export const EXPANSION_LIMITS: ExpansionLimits = {
  steps: 2_000_000_000,
  values: 20_000_000,
  recursion: 100_000,
  rows: 2_000_000,
  columns: 2_000_000,
  nonzeros: READ_LIMITS.nonzeros,
  output: 50_000_000,
  files: 1000,
};

export function pastLimit(subject: string, limit: number, unit: string): string {
  return `${subject} passes the limit of ${limit.toLocaleString("en-US")} ${unit}.`;
}
