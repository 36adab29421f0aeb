/** Reads the numbers of a table as spreadsheets write them, and refuses those that can be read in two ways. */
import { fail, shortened } from "../places.ts";
import { spellsNumber } from "../syntax/lexer.ts";
import type { Cell } from "./csv-reading.ts";

type Mark = "." | ",";

/** By decimal mark. Thousands are set apart by the other mark, a blank or an apostrophe. */
const SPELLINGS: Record<Mark, RegExp> = {
  ".": /^[+-]?(([1-9]\d{0,2}([,\s'’]\d{3})+|\d+)(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/,
  ",": /^[+-]?(([1-9]\d{0,2}([.\s'’]\d{3})+|\d+)(,\d*)?|,\d+)([eE][+-]?\d+)?$/,
};

const FULL_WIDTH = /[\uff0b-\uff19]/g;
/** Accounts write a negative number in brackets, or with its sign behind. */
const ACCOUNTING_NEGATIVE = /^\(([^()]*)\)$|^(.*\d)-$/;

function plainSpelling(text: string): string {
  return text
    .trim()
    .replace(FULL_WIDTH, (character) => character.normalize("NFKC"))
    .replace("−", "-")
    .replace(ACCOUNTING_NEGATIVE, "-$1$2");
}

function readWith(mark: Mark, text: string): number | undefined {
  const plain = plainSpelling(text);
  if (!SPELLINGS[mark].test(plain)) return undefined;
  if (mark === "." && spellsNumber(plain)) return Number(plain);
  return Number(plain.replace(mark === "." ? /[,\s'’]/g : /[.\s'’]/g, "").replace(",", "."));
}

export class CellNumbers {
  /** The decimal marks that some cell leaves no doubt about. */
  private readonly proven = new Set<Mark>();
  private readonly separator: string;

  constructor(separator: string) {
    this.separator = separator;
  }

  /** Has to see every numeric cell before the first is read. */
  observe({ text }: Cell): void {
    if (!/[.,．，]/.test(text)) return;
    const [withPoint, withComma] = [readWith(".", text), readWith(",", text)];
    if ((withPoint === undefined) !== (withComma === undefined)) this.proven.add(withPoint === undefined ? "," : ".");
  }

  /** Undefined for a cell that is no number. */
  read(cell: Cell): number | undefined {
    const { text } = cell;
    const [withPoint, withComma] = [readWith(".", text), readWith(",", text)];
    if (withPoint === undefined || withComma === undefined || withPoint === withComma) {
      const value = withPoint ?? withComma;
      return value === undefined || Number.isFinite(value) ? value : fail(cell, `${shortened(text)} is too large.`);
    }
    if (this.proven.size === 1) return this.proven.has(".") ? withPoint : withComma;
    // Semicolons are what spreadsheets use where the comma is the decimal mark.
    if (this.proven.size === 0 && this.separator !== ";" && text.includes(".")) return withPoint;
    const advice = "Save the table without thousands separators, and with four or more decimals if it has three.";
    fail(cell, `${text} could be ${withPoint} or ${withComma}, and the other numbers do not tell. ${advice}`);
  }
}
