/** A quick fix knows its fault by the reader's message. Each has a test that starts from a faulty model. */
import { shortened, textOf, type NamedText, type Span } from "../../mathprog/places.ts";
import type { Analysis } from "../analysis.ts";
import { insertion, lineAround, type Change } from "../ranges.ts";
import type { ModelSymbol } from "../symbols.ts";
import { nearestWords } from "./spelling.ts";

export interface Proposal {
  readonly title: string;
  readonly changes: readonly Change[];
}

export interface Fault {
  readonly span: Span;
  /** The match of the rule's `cause` in the message. */
  readonly match: RegExpExecArray;
  readonly analysis: Analysis;
}

export interface FixRule {
  readonly cause: RegExp;
  propose(fault: Fault): Proposal[];
}

/** A generated model has more names than anyone misspells by hand. */
const MOST_NAMES_COMPARED = 20_000;

export function replacement(
  { file, start, end }: Span,
  text: string,
  title = `Change to ${shortened(text)}`,
): Proposal {
  return { title, changes: [{ file, start, end, text }] };
}

export function addition(file: NamedText, offset: number, text: string, title: string): Proposal {
  return { title, changes: [insertion(file, offset, text)] };
}

export function lineAbove({ file, start }: Span, text: string, title: string): Proposal {
  return addition(file, lineAround(file, start).start, `${text}\n`, title);
}

export function lastLine(file: NamedText, text: string): Change {
  return insertion(file, file.text.length, `${/[\r\n]$/.test(file.text) ? "" : "\n"}${text}\n`);
}

export function namesOf({ symbols }: Analysis, isWanted: (symbol: ModelSymbol) => boolean): string[] {
  const names: string[] = [];
  for (const symbol of symbols.list()) if (isWanted(symbol) && names.push(symbol.name) === MOST_NAMES_COMPARED) break;
  return names;
}

export function respellings(span: Span, words: Iterable<string>): Proposal[] {
  return nearestWords(textOf(span), words).map((word) => replacement(span, word));
}

/** The last match of a global pattern before `span` moves to a line of its own at the end of the file. */
export function movedToEnd({ file, start }: Span, pattern: RegExp, word: string): Proposal[] {
  const found = [...file.text.slice(0, start).matchAll(pattern)].at(-1);
  if (!found) return [];
  const removal = { file, start: found.index, end: found.index + found[0].length, text: "" };
  const endsAlready = file.text.slice(start).trimEnd().split(/\s/).at(-1)?.toLowerCase() === word.toLowerCase();
  if (endsAlready) return [{ title: `Remove the earlier ${word}`, changes: [removal] }];
  return [{ title: `Move ${word} to the last line`, changes: [removal, lastLine(file, word)] }];
}

/** 1,500 can be either, so both are offered. */
export const DECIMAL_COMMA: FixRule = {
  cause: /has a comma in it/,
  propose({ span }) {
    const text = textOf(span);
    const readings = [
      /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) && text.replaceAll(",", ""),
      /^[^,]*,[^,.]*$/.test(text) && text.replaceAll(".", "").replace(",", "."),
    ];
    return readings.flatMap((reading) => (reading ? replacement(span, reading) : []));
  },
};
