/** Numbers and strings as MathProg converts, compares and shows them. */
import { pastLimit, SYNTAX_LIMITS } from "../limits.ts";
import { fail, shortened, type Span } from "../places.ts";
import { spellsNumber } from "../syntax/lexer.ts";
import type { Atom, Comparison } from "../syntax/tree.ts";
import { generalForm } from "./decimal.ts";

const SHOWN_DIGITS = 15;
const UNQUOTED = /^[\p{L}_][\p{L}\p{M}\d_+.-]*$/u;

export function toText(atom: Atom): string {
  return typeof atom === "string" ? atom : (atom < 0 ? "-" : "") + generalForm(Math.abs(atom), SHOWN_DIGITS);
}

export function toNumber(atom: Atom, span: Span): number {
  if (typeof atom === "number") return atom;
  if (spellsNumber(atom) && Number.isFinite(Number(atom))) return Number(atom);
  fail(span, `A number is needed here, but the value is the string ${shortened(showAtom(atom))}.`);
}

export function checkedText(text: string, span: Span): string {
  if (text.length <= SYNTAX_LIMITS.stringLength) return text;
  fail(span, pastLimit("This string", SYNTAX_LIMITS.stringLength, "characters"));
}

export function checkedFinite(value: number, span: Span): number {
  return Number.isFinite(value) ? value : fail(span, "The result is too large for a floating-point number.");
}

/** As a data section would spell it. */
export function showAtom(atom: Atom): string {
  return typeof atom === "number" || UNQUOTED.test(atom) ? toText(atom) : `'${atom.replaceAll("'", "''")}'`;
}

export function showTuple(tuple: readonly Atom[]): string {
  return tuple.length === 1 ? showAtom(tuple[0]) : `(${tuple.map(showAtom).join(",")})`;
}

/** `x[a,1]`. Numbers keep all their digits, so that different members have different names. */
export function memberName(name: string, subscripts: readonly Atom[]): string {
  if (subscripts.length === 0) return name;
  return `${name}[${subscripts.map((atom) => (typeof atom === "number" ? atom : showAtom(atom))).join(",")}]`;
}

/** Every number comes before every string. */
function precedes(first: Atom, second: Atom): boolean {
  return typeof first === typeof second ? first < second : typeof first === "number";
}

export const COMPARE: Record<Comparison, (left: Atom, right: Atom) => boolean> = {
  "<": precedes,
  "<=": (left, right) => !precedes(right, left),
  "=": (left, right) => left === right,
  ">=": (left, right) => !precedes(left, right),
  ">": (left, right) => precedes(right, left),
  "<>": (left, right) => left !== right,
};
