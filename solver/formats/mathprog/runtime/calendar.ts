/** time2str and str2time. A time is the number of seconds since 1970 began, in UTC, between the years 1 and 4000. */
import { fail, shortened, type Span } from "../places.ts";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const ABBREVIATION = 3;
const DAY_MILLISECONDS = 86_400_000;
const LAST_YEAR = 4000;
/** A two-digit year from here on is in the 1900s, as in POSIX. */
const CENTURY_PIVOT = 69;
const COMPOSITES: Readonly<Record<string, string>> = { D: "%m/%d/%y", F: "%Y-%m-%d", R: "%H:%M", T: "%H:%M:%S" };

/** Unlike Date.UTC, this takes the years below 100 as they are. */
function midnight(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  return date;
}

function daysIntoYear(date: Date): number {
  return Math.floor((date.getTime() - midnight(date.getUTCFullYear(), 0, 1).getTime()) / DAY_MILLISECONDS);
}

function daysSinceMonday(date: Date): number {
  return (date.getUTCDay() + 6) % 7;
}

/** An ISO 8601 week belongs to the year of its Thursday. */
function thursdayOf(date: Date): Date {
  return new Date(date.getTime() + (3 - daysSinceMonday(date)) * DAY_MILLISECONDS);
}

function padded(value: number, width = 2, filler = "0"): string {
  return String(Math.floor(value)).padStart(width, filler);
}

const WRITERS: Readonly<Record<string, (date: Date) => string>> = {
  a: (date) => WRITERS.A(date).slice(0, ABBREVIATION),
  A: (date) => WEEKDAYS[date.getUTCDay()],
  b: (date) => WRITERS.B(date).slice(0, ABBREVIATION),
  B: (date) => MONTHS[date.getUTCMonth()],
  C: (date) => padded(date.getUTCFullYear() / 100),
  d: (date) => padded(date.getUTCDate()),
  e: (date) => padded(date.getUTCDate(), 2, " "),
  g: (date) => WRITERS.y(thursdayOf(date)),
  G: (date) => WRITERS.Y(thursdayOf(date)),
  h: (date) => WRITERS.b(date),
  H: (date) => padded(date.getUTCHours()),
  I: (date) => padded(date.getUTCHours() % 12 || 12),
  j: (date) => padded(daysIntoYear(date) + 1, 3),
  k: (date) => padded(date.getUTCHours(), 2, " "),
  l: (date) => padded(date.getUTCHours() % 12 || 12, 2, " "),
  m: (date) => padded(date.getUTCMonth() + 1),
  M: (date) => padded(date.getUTCMinutes()),
  p: (date) => (date.getUTCHours() < 12 ? "AM" : "PM"),
  P: (date) => WRITERS.p(date).toLowerCase(),
  S: (date) => padded(date.getUTCSeconds()),
  u: (date) => String(daysSinceMonday(date) + 1),
  U: (date) => padded((daysIntoYear(date) + 7 - date.getUTCDay()) / 7),
  V: (date) => padded(daysIntoYear(thursdayOf(date)) / 7 + 1),
  w: (date) => String(date.getUTCDay()),
  W: (date) => padded((daysIntoYear(date) + 7 - daysSinceMonday(date)) / 7),
  y: (date) => padded(date.getUTCFullYear() % 100),
  Y: (date) => padded(date.getUTCFullYear(), 4),
  "%": () => "%",
};

export function writeTime(seconds: number, format: string, span: Span): string {
  const date = new Date(Math.round(seconds) * 1000);
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= LAST_YEAR)) fail(span, `The time ${seconds} is outside the years 1 to ${LAST_YEAR}.`);
  return format.replace(/%(.?)/gs, (whole, letter: string) => {
    if (letter in COMPOSITES) return writeTime(seconds, COMPOSITES[letter], span);
    return letter in WRITERS ? WRITERS[letter](date) : fail(span, `time2str has no conversion ${whole}.`);
  });
}

type Part = "year" | "month" | "day" | "hour" | "minute" | "second" | "zoneMinutes";

interface Reader {
  readonly part: Part;
  readonly pattern: RegExp;
  /** NaN for a value that is out of range. */
  readonly value: (text: string) => number;
}

function numberReader(part: Part, lowest: number, highest: number): Reader {
  const value = (text: string): number => (Number(text) >= lowest && Number(text) <= highest ? Number(text) : NaN);
  return { part, pattern: new RegExp(`^\\d{1,${String(highest).length}}`), value };
}

const MONTH_READER: Reader = {
  part: "month",
  pattern: new RegExp(`^(${[...MONTHS, ...MONTHS.map((month) => month.slice(0, ABBREVIATION))].join("|")})`, "i"),
  value: (text) => MONTHS.findIndex((month) => month.toLowerCase().startsWith(text.toLowerCase())) + 1,
};

function zoneMinutes(text: string): number {
  if (text === "Z") return 0;
  return (text[0] === "-" ? -1 : 1) * (60 * Number(text.slice(1, 3)) + Number(text.slice(-2)));
}

const READERS: Readonly<Record<string, Reader>> = {
  b: MONTH_READER,
  h: MONTH_READER,
  d: numberReader("day", 1, 31),
  H: numberReader("hour", 0, 23),
  m: numberReader("month", 1, 12),
  M: numberReader("minute", 0, 59),
  S: numberReader("second", 0, 60),
  y: { part: "year", pattern: /^\d\d?/, value: (text) => Number(text) + (Number(text) >= CENTURY_PIVOT ? 1900 : 2000) },
  Y: numberReader("year", 1, LAST_YEAR),
  z: { part: "zoneMinutes", pattern: /^(Z|[+-]([01]\d|2[0-3]):?[0-5]\d)/, value: zoneMinutes },
};

export function readTime(text: string, format: string, span: Span): number {
  const parts: Record<Part, number> = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0, zoneMinutes: 0 };
  const mismatch = (): never => fail(span, `"${shortened(text)}" is not a time of the form "${shortened(format)}".`);
  let rest = text;
  for (const [piece] of format.matchAll(/%.?|[^ ]/gs)) {
    rest = rest.trimStart();
    if (piece[0] !== "%" || piece === "%%") {
      rest = rest[0] === piece[0] ? rest.slice(1) : mismatch();
      continue;
    }
    const reader = READERS[piece.slice(1)] ?? fail(span, `str2time has no conversion ${piece}.`);
    const found = reader.pattern.exec(rest)?.[0] ?? mismatch();
    parts[reader.part] = reader.value(found);
    rest = rest.slice(found.length);
  }
  const date = midnight(parts.year, parts.month - 1, parts.day);
  const seconds = date.getTime() / 1000 + 60 * (60 * parts.hour + parts.minute - parts.zoneMinutes) + parts.second;
  return rest.trim() === "" && date.getUTCDate() === parts.day && !Number.isNaN(seconds) ? seconds : mismatch();
}
