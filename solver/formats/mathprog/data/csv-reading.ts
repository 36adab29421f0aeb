/** Splits CSV text (RFC 4180) into rows, and finds the separator and the headings however a spreadsheet saved them. */
import { pastLimit, SYNTAX_LIMITS } from "../limits.ts";
import { fail, MathProgError, shortened, type NamedText, type Span } from "../places.ts";

export interface Cell extends Span {
  /** Without quotation marks, and without the blanks outside them. */
  readonly text: string;
  readonly quoted: boolean;
}

export interface Sheet {
  readonly separator: string;
  readonly headings: readonly Cell[];
  /** The rows below the headings that are not blank. */
  rows(): Iterable<Cell[]>;
}

const SEPARATORS = [",", ";", "\t", "|"];
/** Titles and notes may stand above the headings. */
const MOST_ROWS_ABOVE_HEADINGS = 20;
/** Excel's own way of naming the separator. */
const SEPARATOR_LINE = /^\ufeff?"?sep=(.)"?[\r\n]/i;

function endsCell(character: string | undefined, separator: string): boolean {
  return character === undefined || character === separator || character === "\n" || character === "\r";
}

/** The cell ends at the separator or line break after it. */
function readCell(file: NamedText, from: number, separator: string): Cell {
  const { text } = file;
  let start = from;
  while (!endsCell(text[start], separator) && text[start].trim() === "") start++;
  let end = start;
  const quoted = text[start] === '"';
  if (quoted) {
    do {
      end = text.indexOf('"', end + 1) + 1;
      if (end === 0) fail({ file, start, end: start + 1 }, "This quotation mark is never closed.");
    } while (text[end] === '"');
  }
  const closed = end;
  while (!endsCell(text[end], separator)) end++;
  const bare = text.slice(closed, end).trim();
  if (quoted && bare !== "") fail({ file, start: closed, end }, "A cell goes on after its closing quotation mark.");
  const cell = {
    file,
    start,
    end,
    quoted,
    text: quoted ? text.slice(start + 1, closed - 1).replaceAll('""', '"') : bare,
  };
  if (cell.text.length > SYNTAX_LIMITS.stringLength)
    fail(cell, pastLimit("This cell", SYNTAX_LIMITS.stringLength, "characters"));
  return cell;
}

function* readRows(file: NamedText, from: number, separator: string): Generator<Cell[]> {
  const { text } = file;
  for (let at = from; at < text.length;) {
    const row: Cell[] = [];
    do {
      const cell = readCell(file, at, separator);
      row.push(cell);
      at = cell.end + 1;
    } while (text[at - 1] === separator);
    if (row.some((cell) => cell.text !== "")) yield row;
  }
}

function loosely(heading: string): string {
  return heading
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, "");
}

/** The cells that head the column `name`. Case, blanks and underscores count only where they tell headings apart. */
export function headingsFor(headings: readonly Cell[], name: string): Cell[] {
  const exact = headings.filter((cell) => cell.text === name);
  return exact.length > 0 ? exact : headings.filter((cell) => loosely(cell.text) === loosely(name));
}

function firstRows(file: NamedText, separator: string): Cell[][] {
  const rows: Cell[][] = [];
  try {
    for (const row of readRows(file, 0, separator)) if (rows.push(row) > MOST_ROWS_ABOVE_HEADINGS) break;
  } catch (error) {
    // Under the wrong separator the quotation marks do not pair up. Under the right one the fault is met again.
    if (!(error instanceof MathProgError)) throw error;
  }
  return rows;
}

/** Takes the separator and the first row under which the most of the `wanted` headings are found. */
export function openSheet(file: NamedText, wanted: readonly string[]): Sheet {
  const declared = SEPARATOR_LINE.exec(file.text)?.[1];
  let best: { separator: string; headings: Cell[]; found: number } | undefined;
  for (const separator of declared ? [declared] : SEPARATORS) {
    for (const headings of firstRows(file, separator).slice(declared ? 1 : 0)) {
      const found = wanted.filter((name) => headingsFor(headings, name).length > 0).length;
      if (found > (best?.found ?? -1)) best = { separator, headings, found };
    }
  }
  if (!best) {
    readRows(file, 0, declared ?? SEPARATORS[0]).next();
    fail({ file, start: 0, end: 0 }, `The table is empty. It needs the headings ${shortened(wanted.join(", "))}.`);
  }
  const { separator, headings } = best;
  return { separator, headings, rows: () => readRows(file, headings[headings.length - 1].end + 1, separator) };
}
