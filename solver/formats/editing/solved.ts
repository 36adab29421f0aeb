/** The values of a solve, found by name, so that they can be laid on a text that has been edited since. */
import type { Model } from "../../model/model.ts";
import type { Solution } from "../../model/result.ts";
import { firstError, type Analysis } from "./analysis.ts";
import type { ModelSymbol } from "./symbols.ts";

export interface SolvedModel extends Pick<Model, "columnNames" | "rowNames" | "rowLower" | "rowUpper"> {
  readonly solution: Solution;
  /** Whether the duals are those of an LP with the integers fixed. */
  readonly searched: boolean;
}

export interface Solved extends SolvedModel {
  /** Whether the model or its data has changed since. */
  readonly stale: boolean;
}

/** A column or a row. */
export interface Member {
  readonly name: string;
  readonly index: number;
}

/** Smaller values are rounding errors. The Solution tab draws the same line. */
const NOISE = 1e-8;
/** Rows are checked to this tolerance. */
const LARGEST_TIGHT_SLACK = 1e-6;
const SHOWN_DIGITS = 7;

const groupings = new WeakMap<readonly string[], Map<string, number[]>>();

export function isZero(value: number): boolean {
  return Math.abs(value) < NOISE;
}

/** Never drops a digit before the point. */
export function shown(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  if (Math.abs(value) >= 10 ** SHOWN_DIGITS) return String(Math.round(value));
  return isZero(value) ? "0" : String(Number(value.toPrecision(SHOWN_DIGITS)));
}

export function slackOf({ solution, rowLower, rowUpper }: Solved, row: number): number {
  const slack = Math.min(solution.activities[row] - rowLower[row], rowUpper[row] - solution.activities[row]);
  return slack < LARGEST_TIGHT_SLACK ? 0 : slack;
}

function byFamily(names: readonly string[]): Map<string, number[]> {
  let families = groupings.get(names);
  if (families) return families;
  groupings.set(names, (families = new Map<string, number[]>()));
  for (const [index, name] of names.entries()) {
    const family = name.split("[", 1)[0];
    const members = families.get(family);
    if (members) members.push(index);
    else families.set(family, [index]);
  }
  return families;
}

/** In MathProg, `x` stands for every `x[…]`. In the other formats a name is one column or row. */
export function membersNamed(names: readonly string[], { format }: Analysis, name: string): Member[] {
  const family = byFamily(names).get(name.split("[", 1)[0]) ?? [];
  const indices = format === "mathprog" ? family : family.filter((index) => names[index] === name);
  return indices.map((index) => ({ name: names[index], index }));
}

/** The columns or rows of the solved model that a symbol stands for. */
export function solvedMembers(analysis: Analysis, solved: Solved, symbol: ModelSymbol): Member[] {
  if (symbol.kind !== "variable" && symbol.kind !== "constraint") return [];
  const part = symbol.kind === "variable" ? "columnNames" : "rowNames";
  const own = firstError(analysis) ? undefined : analysis.model?.[part];
  // The same text and data give the same order, also if the solve discarded the names.
  if (!solved.stale && own?.length === solved[part].length) {
    return analysis.format === "mathprog" ? membersNamed(own, analysis, symbol.name) : [symbol];
  }
  return symbol.unnamed ? [] : membersNamed(solved[part], analysis, symbol.name);
}

/** Only the first objective of a MathProg model is optimised. */
export function isOptimised({ format, outline }: Analysis, symbol: ModelSymbol): boolean {
  if (format !== "mathprog") return symbol.kind === "objective";
  return symbol.index === outline?.declarations.findIndex(({ kind }) => kind === "objective");
}
