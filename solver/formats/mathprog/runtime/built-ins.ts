/** The arithmetic operators, and every built-in function but `card`. */
import { fail, type Span } from "../places.ts";
import type { Arithmetic, Atom } from "../syntax/tree.ts";
import { checkedFinite, checkedText, toNumber, toText } from "./atoms.ts";
import { readTime, writeTime } from "./calendar.ts";
import type { SubtractiveRandom } from "./random.ts";

export interface BuiltIn {
  /** The number of arguments. */
  readonly least: number;
  readonly most: number;
  readonly givesText?: boolean;
  /** Two calls with the same arguments may differ. */
  readonly varies?: boolean;
  readonly apply: (operands: readonly Atom[], span: Span, random: SubtractiveRandom) => Atom;
}

/** Rounding to more places than this changes no double. */
const MOST_PLACES = 17;
const IRAND_RANGE = 2 ** 24;

export function checkedDivisor(divisor: number, span: Span): number {
  return divisor === 0 ? fail(span, "This divides by zero.") : divisor;
}

/** The result has the divisor's sign, and x mod 0 is x. */
function modulo(dividend: number, divisor: number): number {
  if (divisor === 0) return dividend;
  const rest = dividend % divisor;
  return rest !== 0 && rest < 0 !== divisor < 0 ? rest + divisor : rest + 0;
}

function power(base: number, exponent: number, span: Span): number {
  if ((base === 0 && exponent <= 0) || (base < 0 && !Number.isInteger(exponent))) {
    fail(span, `${toText(base)} to the power ${toText(exponent)} is undefined.`);
  }
  return checkedFinite(base ** exponent, span);
}

export const ARITHMETIC: Record<Arithmetic, (left: number, right: number, span: Span) => number> = {
  "+": (left, right, span) => checkedFinite(left + right, span),
  "-": (left, right, span) => checkedFinite(left - right, span),
  less: (left, right, span) => checkedFinite(Math.max(left - right, 0), span),
  "*": (left, right, span) => checkedFinite(left * right, span),
  "/": (left, right, span) => checkedFinite(left / checkedDivisor(right, span), span),
  div: (left, right, span) => Math.trunc(checkedFinite(left / checkedDivisor(right, span), span)) + 0,
  mod: modulo,
  "^": power,
};

type Formula = (values: number[], span: Span, random: SubtractiveRandom) => number;

function numeric(least: number, most: number, formula: Formula): BuiltIn {
  const apply: BuiltIn["apply"] = (operands, span, random) => {
    const values = operands.map((operand) => toNumber(operand, span));
    return checkedFinite(formula(values, span, random), span);
  };
  return { least, most, apply };
}

function unary(
  name: string,
  formula: (value: number) => number,
  isDefined?: (value: number) => boolean,
): [string, BuiltIn] {
  const checked: Formula = ([value], span) =>
    isDefined?.(value) === false ? fail(span, `${name}(${toText(value)}) is undefined.`) : formula(value);
  return [name, numeric(1, 1, checked)];
}

function rounding(toWhole: (value: number) => number): BuiltIn {
  return numeric(1, 2, ([value, places = 0], span) => {
    if (!Number.isInteger(places)) fail(span, `The number of places has to be whole, but is ${toText(places)}.`);
    const scale = 10 ** places;
    if (places > MOST_PLACES || !Number.isFinite(value * scale)) return value;
    const whole = toWhole(value * scale);
    return whole === 0 ? 0 : whole / scale;
  });
}

function drawn(count: number, formula: Formula): BuiltIn {
  return { ...numeric(count, count, formula), varies: true };
}

const uniformBetween: Formula = ([low, high], span, random) => {
  if (low >= high) fail(span, `Uniform(${toText(low)}, ${toText(high)}) needs a first argument below the second.`);
  const share = random.uniform();
  return low * (1 - share) + high * share;
};

function substring(operands: readonly Atom[], span: Span): string {
  const text = toText(operands[0]);
  const from = toNumber(operands[1], span);
  const length = operands.length > 2 ? toNumber(operands[2], span) : text.length - from + 1;
  if (
    !Number.isInteger(from) ||
    !Number.isInteger(length) ||
    from < 1 ||
    length < 0 ||
    from + length - 1 > text.length
  ) {
    const asked = operands.length > 2 ? `${toText(length)} characters from position` : "the rest from position";
    fail(span, `substr asks for ${asked} ${toText(from)}, but the string has the positions 1 to ${text.length}.`);
  }
  return text.slice(from - 1, from - 1 + length);
}

function timeToText([time, format]: readonly Atom[], span: Span): string {
  return checkedText(writeTime(toNumber(time, span), toText(format), span), span);
}

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map([
  unary("abs", Math.abs),
  unary("ceil", Math.ceil),
  unary("floor", Math.floor),
  unary("exp", Math.exp),
  unary("log", Math.log, (value) => value > 0),
  unary("log10", Math.log10, (value) => value > 0),
  unary("sqrt", Math.sqrt, (value) => value >= 0),
  unary("sin", Math.sin),
  unary("cos", Math.cos),
  unary("tan", Math.tan),
  ["atan", numeric(1, 2, ([rise, run]) => (run === undefined ? Math.atan(rise) : Math.atan2(rise, run)))],
  ["round", rounding((value) => Math.floor(value + 0.5))],
  ["trunc", rounding(Math.trunc)],
  ["min", numeric(1, Infinity, (values) => values.reduce((least, value) => Math.min(least, value)))],
  ["max", numeric(1, Infinity, (values) => values.reduce((most, value) => Math.max(most, value)))],
  ["Irand224", drawn(0, (_values, _span, random) => random.bits() % IRAND_RANGE)],
  ["Uniform01", drawn(0, (_values, _span, random) => random.uniform())],
  ["Uniform", drawn(2, uniformBetween)],
  ["Normal01", drawn(0, (_values, _span, random) => random.normal())],
  ["Normal", drawn(2, ([mean, deviation], _span, random) => mean + deviation * random.normal())],
  ["gmtime", drawn(0, () => Math.floor(Date.now() / 1000))],
  ["length", { least: 1, most: 1, apply: ([text]) => toText(text).length }],
  ["substr", { least: 2, most: 3, givesText: true, apply: substring }],
  ["str2time", { least: 2, most: 2, apply: ([text, format], span) => readTime(toText(text), toText(format), span) }],
  ["time2str", { least: 2, most: 2, givesText: true, apply: timeToText }],
]);
