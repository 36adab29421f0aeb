/** Splits model and data sections into tokens. The two share comments and strings, but differ in what a word is. */
import { ESCAPE } from "../../characters.ts";
import { pastLimit, SYNTAX_LIMITS } from "../limits.ts";
import { shortened, type NamedText, type Span } from "../places.ts";

export interface Token extends Span {
  /** A "sign" is punctuation, an operator or a reserved word. */
  readonly kind: "name" | "number" | "string" | "sign" | "invalid" | "end";
  /** For a string its content, for an operator its usual spelling, and for an invalid token the cause. */
  readonly text: string;
}

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  "and by cross diff div else if in Infinity inter less mod not or symdiff then union within".split(" "),
);

const USUAL_SPELLINGS = new Map([
  ["**", "^"],
  ["==", "="],
  ["!=", "<>"],
  ["&&", "and"],
  ["||", "or"],
  ["!", "not"],
]);

/** What word processors and PDF files put in place of a plain character. */
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[‘’“”„]/, "a straight quotation mark"],
  [/[−–—]/, "-"],
  [/[≤⩽]/, "<="],
  [/[≥⩾]/, ">="],
  [/≠/, "<>"],
  [/[×·∗]/, "*"],
  [/∈/, "in"],
  [/…/, ".."],
];

const BLANKS = /[\s\u200b\x1a]+|#[^\r\n]*/y; // eslint-disable-line no-control-regex -- DOS ends a file with 0x1a.
const MODEL_NAME = /[\p{L}_][\p{L}\p{M}\d_]*/uy;
const MODEL_NUMBER = /(\d+(\.(?!\.)\d*)?|\.\d+)([eE][+-]?\d+)?/y;
const MODEL_SIGN = /s\.t\.|\*\*|<=|>=|<>|==|!=|&&|\|\||:=|\.\.|>>|[-+*/^&<>=!.,:;()[\]{}~]/y;
const DATA_WORD = /[\p{L}\p{M}\d_+.-]+/uy;
const DATA_SIGN = /:=|[*,:;()[\]]/y;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const NO_BREAK_SPACES = /[\u00a0\u2007\u202f]/g;

/** Keys that look alike have to match, whichever program wrote their accents and blanks. */
export function plainSymbol(text: string): string {
  return /[^ -~]/.test(text) ? text.normalize().replace(NO_BREAK_SPACES, " ") : text;
}

export function spellsNumber(text: string): boolean {
  return NUMBER.test(text);
}

export class Lexer {
  private readonly file: NamedText;
  private readonly section: "model" | "data";
  private at: number;

  constructor(file: NamedText, section: "model" | "data", start = 0) {
    this.file = file;
    this.section = section;
    this.at = start;
  }

  /** Never throws: a fault becomes an invalid token, so that an editor can read on. */
  next(): Token {
    const { text } = this.file;
    for (;;) {
      const blanks = this.match(BLANKS);
      if (blanks) this.at += blanks.length;
      else if (text.startsWith("/*", this.at)) {
        const close = text.indexOf("*/", this.at + 2);
        if (close < 0) return this.unclosedComment();
        this.at = close + 2;
      } else break;
    }
    if (this.at >= text.length) return this.take("end", 0, "");
    const first = text[this.at];
    if (first === '"' || first === "'") return this.quoted(first);
    return (this.section === "model" ? this.modelToken() : this.dataToken()) ?? this.stray();
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.file.text) ? this.file.text.slice(this.at, pattern.lastIndex) : undefined;
  }

  private take(kind: Token["kind"], length: number, text: string): Token {
    const start = this.at;
    this.at += length;
    if (text.length <= SYNTAX_LIMITS.stringLength) return { file: this.file, start, end: this.at, kind, text };
    const cause = pastLimit("This text", SYNTAX_LIMITS.stringLength, "characters");
    return { file: this.file, start, end: this.at, kind: "invalid", text: cause };
  }

  private unclosedComment(): Token {
    const token = this.take("invalid", 2, "This comment is never closed with */.");
    this.at = this.file.text.length;
    return token;
  }

  private number(digits: string): Token {
    if (Number.isFinite(Number(digits))) return this.take("number", digits.length, digits);
    return this.take("invalid", digits.length, `The number ${shortened(digits)} is too large.`);
  }

  private modelToken(): Token | undefined {
    const digits = this.match(MODEL_NUMBER);
    if (digits) return this.number(digits);
    const sign = this.match(MODEL_SIGN);
    if (sign) return this.take("sign", sign.length, USUAL_SPELLINGS.get(sign) ?? sign);
    const name = this.match(MODEL_NAME);
    return name ? this.take(RESERVED_WORDS.has(name) ? "sign" : "name", name.length, name) : undefined;
  }

  private dataToken(): Token | undefined {
    const word = this.match(DATA_WORD);
    if (word) return spellsNumber(word) ? this.number(word) : this.take("name", word.length, plainSymbol(word));
    const sign = this.match(DATA_SIGN);
    return sign ? this.take("sign", sign.length, sign) : undefined;
  }

  /** A quotation mark inside a string is doubled. */
  private quoted(mark: string): Token {
    const { text } = this.file;
    let end = this.at + 1;
    for (; end < text.length && text[end] !== "\n" && text[end] !== "\r"; end++) {
      if (text[end] !== mark) continue;
      if (text[end + 1] === mark) end++;
      else
        return this.take(
          "string",
          end + 1 - this.at,
          plainSymbol(text.slice(this.at + 1, end).replaceAll(mark + mark, mark)),
        );
    }
    return this.take("invalid", end - this.at, `This string is not closed with ${mark} on its line.`);
  }

  private stray(): Token {
    const code = this.file.text.codePointAt(this.at) ?? 0;
    const character = String.fromCodePoint(code);
    if (code === ESCAPE) return this.take("invalid", 1, "This is a terminal's colour code. Copy the text without it.");
    const shown = /\p{C}/u.test(character) ? `U+${code.toString(16).toUpperCase().padStart(4, "0")}` : character;
    const plain = LOOK_ALIKES.find(([pattern]) => pattern.test(character))?.[1];
    const inData = character === "=" ? " Write := instead." : " Put a symbol that contains it in quotation marks.";
    const advice = plain ? ` Write ${plain} instead.` : this.section === "data" ? inData : "";
    return this.take("invalid", character.length, `The character ${shown} is not allowed here.${advice}`);
  }
}
