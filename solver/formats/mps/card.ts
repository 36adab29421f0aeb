/** Walks through the lines ("cards") of an MPS file and splits each into fields. */
import { decimalComma, NOT_A_NUMBER } from "../causes.ts";
import { ASTERISK, DOLLAR, endsLine, LOWER_CASE_BIT, MINUS, PLUS, SPACE } from "../characters.ts";
import { NumberScanner } from "../number-scanner.ts";
import type { Codes, Source } from "../source.ts";
import { decodeIeee, ENCODED_LENGTH } from "./ieee.ts";

/** More than any valid line has. Further words are not recorded. */
const MOST_FIELDS = 16;
/** The first column, from 0, and the width of each field of fixed MPS. */
export const FIXED_FIELDS = [
  { first: 1, width: 2, isName: false },
  { first: 4, width: 8, isName: true },
  { first: 14, width: 8, isName: true },
  { first: 24, width: 12, isName: false },
  { first: 39, width: 8, isName: true },
  { first: 49, width: 12, isName: false },
];
const FIRST_NUMBER_FIELD = 3;
/** Punched cards kept a sequence number from here on. */
const FIXED_CARD_WIDTH = 72;

/** What CBC calls a model without a name, since the words after the name on its line are flags. */
export const NO_NAME = "BLANK";

export class Card {
  count = 0;
  readonly starts = new Int32Array(MOST_FIELDS);
  readonly ends = new Int32Array(MOST_FIELDS);
  lineStart = 0;
  lineEnd = -1;
  /** Whether a word of the line starts with $, which may open a comment. */
  hasDollar = false;
  /** Whether numbers are in CBC's IEEE encoding. */
  encoded = false;
  /** Set by `splitFixed` where the first name field is blank, which repeats the name above it. */
  repeatsName = false;
  private readonly source: Source;
  private readonly codes: Codes;
  private readonly numbers: NumberScanner;

  constructor(source: Source) {
    this.source = source;
    this.codes = source.codes;
    this.numbers = new NumberScanner(source.codes, true);
  }

  /** Moves to the next line that is not blank and splits it at blanks. False at the end of the text. */
  next(): boolean {
    const { codes, starts, ends } = this;
    const { length } = this.source;
    let at = this.lineEnd;
    let count = 0;
    let hasDollar = false;
    while (count === 0) {
      if (++at >= length) return false;
      this.lineStart = at;
      let code = codes[at];
      for (;;) {
        while (code === SPACE) code = codes[++at];
        if (code > SPACE) {
          const start = at;
          if (code === DOLLAR) hasDollar = true;
          while (code > SPACE) code = codes[++at];
          if (count === MOST_FIELDS) continue;
          starts[count] = start;
          ends[count++] = at;
        } else if (endsLine(code)) break;
        else code = codes[++at];
      }
    }
    this.lineEnd = at;
    this.count = count;
    this.hasDollar = hasDollar;
    return true;
  }

  /** Joins the words that share a name field of fixed MPS, where names may contain blanks. */
  splitFixed(): void {
    const { starts, ends, lineStart } = this;
    let kept = 0;
    let previous = -1;
    this.repeatsName = true;
    for (let word = 0; word < this.count && starts[word] - lineStart < FIXED_CARD_WIDTH; word++) {
      const first = starts[word] - lineStart;
      const field = FIXED_FIELDS.findLastIndex((candidate) => candidate.first <= first);
      const layout = FIXED_FIELDS[field];
      const fits = field >= 0 && ends[word] - lineStart <= layout.first + layout.width;
      // Only a number or a comment may leave its field.
      if (!fits && field < FIRST_NUMBER_FIELD && Number.isNaN(this.tryNumber(word)) && !this.hasDollar) {
        this.fail(`${this.quote(word)} does not keep to the columns of fixed MPS, which names with blanks need.`, word);
      }
      if (field <= 1) this.repeatsName = false;
      if (fits && layout.isName && field === previous) ends[kept - 1] = ends[word];
      else {
        starts[kept] = starts[word];
        ends[kept++] = ends[word];
      }
      previous = field;
    }
    this.count = kept;
  }

  get indentation(): number {
    return this.starts[0] - this.lineStart;
  }

  /** An indented asterisk opens a comment only when it stands alone, since a name may start with one. */
  isComment(): boolean {
    const start = this.starts[0];
    return this.codes[start] === ASTERISK && (start === this.lineStart || this.ends[0] === start + 1);
  }

  firstCode(field: number): number {
    return this.codes[this.starts[field]];
  }

  /** A field of one or two letters as a number, ignoring case, to compare with `typeCode`. Zero if it is longer. */
  type(field: number): number {
    const start = this.starts[field];
    const length = this.ends[field] - start;
    if (length > 2) return 0;
    return ((this.codes[start] | LOWER_CASE_BIT) << 16) | (length === 2 ? this.codes[start + 1] | LOWER_CASE_BIT : 0);
  }

  text(field: number): string {
    return this.source.text(this.starts[field], this.ends[field]);
  }

  keyword(field: number): string {
    return this.text(field).toUpperCase();
  }

  quote(field: number): string {
    return this.source.quote(this.starts[field], this.ends[field]);
  }

  /** The field's value, or NaN if it is not a number. */
  tryNumber(field: number): number {
    const start = this.starts[field];
    if (this.encoded && this.ends[field] - start === ENCODED_LENGTH) return decodeIeee(this.text(field));
    const sign = this.codes[start];
    const first = sign === MINUS || sign === PLUS ? start + 1 : start;
    const end = this.numbers.scan(first);
    if (end > first && end === this.ends[field]) return sign === MINUS ? -this.numbers.value : this.numbers.value;
    if (!/^[+-]?(inf|infinity|∞)$/i.test(this.text(field))) return NaN;
    return sign === MINUS ? -Infinity : Infinity;
  }

  number(field: number): number {
    const value = this.tryNumber(field);
    return Number.isNaN(value) ? this.refuseNumber(field) : value;
  }

  fail(message: string, field: number): never {
    throw this.source.error(message, this.starts[field], this.ends[field]);
  }

  /** Refuses a line with the wrong number of fields. `shape` says what belongs on it. */
  refuseShape(shape: string): never {
    const { count, starts, ends } = this;

    const found = count === 1 ? "1 field" : `${count}${count === MOST_FIELDS ? " or more" : ""} fields`;
    throw this.source.error(`${shape}, but this one has ${found}.`, starts[0], ends[count - 1]);
  }

  private refuseNumber(field: number): never {
    const text = this.text(field);
    if (/^[+-]?(nan(\(\w*\))?|1\.#(qnan|ind)\d*)$/i.test(text)) this.fail(NOT_A_NUMBER, field);
    if (/^[+-]?[\d.]*,\d[\d.,]*([ed][+-]?\d+)?$/i.test(text)) this.fail(decimalComma(this.quote(field)), field);
    const kind = this.encoded ? "an encoded number, as IEEE on the NAME line announces," : "a number";
    this.fail(`Expected ${kind} but found ${this.quote(field)}.`, field);
  }
}

/** What `Card.type` gives for these one or two letters. */
export function typeCode(letters: string): number {
  const lower = letters.toLowerCase();
  return (lower.charCodeAt(0) << 16) | (lower.length === 2 ? lower.charCodeAt(1) : 0);
}
