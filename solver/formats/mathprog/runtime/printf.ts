/** The format strings of `printf`: C's conversions d, i, f, F, e, E, g, G and s, with flags, width and precision. */
import { pastLimit, SYNTAX_LIMITS } from "../limits.ts";
import { fail, type Span } from "../places.ts";
import type { Atom } from "../syntax/tree.ts";
import { toNumber, toText } from "./atoms.ts";
import { exponentForm, fixedForm, generalForm } from "./decimal.ts";

export interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

const DEFAULT_PRECISION = 6;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };
const PIECE = /\\(.?)|%%|%([-+ #0]*)(\d*)(?:\.(\d*))?(.?)|[^\\%]+/gs;

/** Plain text and conversions, in order. */
export function parseFormat(format: string, span: Span): (string | Conversion)[] {
  return Array.from(format.matchAll(PIECE), ([whole, escaped, flags, width, precision, letter]) => {
    if (escaped === "") fail(span, "The format ends in a backslash. Write \\\\ to print one.");
    if (escaped !== undefined) return ESCAPES[escaped] ?? escaped;
    if (letter === undefined) return whole === "%%" ? "%" : whole;
    if (!/[difFeEgGs]/.test(letter)) {
      fail(span, `"${whole}" is not a conversion. Use %d, %i, %f, %e, %g or %s, and %% for a percent sign.`);
    }
    if (Math.max(Number(width), Number(precision ?? 0)) > SYNTAX_LIMITS.stringLength) {
      fail(span, pastLimit("A field of the format", SYNTAX_LIMITS.stringLength, "characters"));
    }
    return { flags, width: Number(width), precision: precision === undefined ? undefined : Number(precision), letter };
  });
}

function unsignedText(magnitude: number, { flags, precision, letter }: Conversion): string {
  if (letter === "d" || letter === "i") {
    return precision === 0 && magnitude === 0 ? "" : String(BigInt(magnitude)).padStart(precision ?? 0, "0");
  }
  const places = precision ?? DEFAULT_PRECISION;
  const keepsPoint = flags.includes("#");
  const lower = letter.toLowerCase();
  const write = lower === "f" ? fixedForm : lower === "e" ? exponentForm : generalForm;
  const plain = write(magnitude, places, keepsPoint);
  const text = keepsPoint && !plain.includes(".") ? plain.replace(/e|$/, ".$&") : plain;
  return lower === letter ? text : text.toUpperCase();
}

/** `span` is the place of the value. */
export function convert(conversion: Conversion, value: Atom | boolean, span: Span): string {
  const { flags, width, precision, letter } = conversion;
  const pad = (text: string): string => (flags.includes("-") ? text.padEnd(width) : text.padStart(width));
  if (letter === "s")
    return pad((typeof value === "boolean" ? (value ? "T" : "F") : toText(value)).slice(0, precision));
  const isWhole = letter === "d" || letter === "i";
  const exact = typeof value === "boolean" ? Number(value) : toNumber(value, span);
  const number = isWhole && !Number.isInteger(exact) ? Math.floor(exact + 0.5) : exact;
  const sign = number < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const digits = unsignedText(Math.abs(number), conversion);
  const padsWithZeros = flags.includes("0") && !flags.includes("-") && !(isWhole && precision !== undefined);
  return pad(sign + (padsWithZeros ? digits.padStart(width - sign.length, "0") : digits));
}
