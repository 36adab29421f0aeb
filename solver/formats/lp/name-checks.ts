/** LP names may hold nearly any character, so a slip of syntax can pass for a name. These checks catch it. */
import { LP_SOLVE_DIALECT, NO_DIVISION, NOT_EQUAL } from "../causes.ts";
import { FIRST_NON_ASCII } from "../characters.ts";
import type { Draft } from "../draft.ts";
import { NOT_FOUND } from "../name-table.ts";
import type { Lexer } from "./lexer.ts";

/** 1 for the ASCII characters that make a name worth a second look. */
const SUSPECT = new Uint8Array(FIRST_NON_ASCII);
for (const character of "!#$%(),/;") SUSPECT[character.charCodeAt(0)] = 1;

/** What follows the first term in parentheses: more terms, and the closing one. */
const GROUP_TAIL = /^[^<>=:(\r\n]*\)/;
const LONGEST_GROUP = 200;
const NO_PARENTHESES = "LP format has no parentheses. Multiply them out.";

/** Looks at the current name, the first time that it appears. */
export function checkNewName(lexer: Lexer, draft: Draft): void {
  const { codes } = lexer.source;
  for (let at = lexer.start; at < lexer.end; at++) {
    if (codes[at] >= FIRST_NON_ASCII || SUSPECT[codes[at]]) return checkSuspectName(lexer, draft);
  }
}

function checkSuspectName(lexer: Lexer, draft: Draft): void {
  const { source, start, end } = lexer;
  const name = source.text(start, end);
  // The common case: letters and one subscript.
  if (/^\w+(\([^()]*\)|\[[^()]*\])$/.test(name)) return;
  const isVariable = (from: number, to: number): boolean => draft.columns.find(from, to) !== NOT_FOUND;
  const warn = (kind: string, advice: string): void =>
    draft.reporter.warn(kind, `${lexer.quote()} is read as one name. ${advice}`, start, end);

  if (name === "%" && start === lexer.previousEnd) lexer.fail("Write a percentage as a fraction: 0.5 for 50%.");
  if (/^(#(?!\d)|%)/.test(name)) lexer.refuseComment();
  if (/^\p{Sc}[\d.,]*$/u.test(name)) lexer.fail("Write an amount as a plain number, without a currency sign.");
  if (name.endsWith("!") && source.text(end, end + 1) === "=") lexer.fail(NOT_EQUAL);

  const depth = name.split("(").length - name.split(")").length;
  const opensGroup = depth > 0 && GROUP_TAIL.test(source.text(end, Math.min(end + LONGEST_GROUP, source.length)));
  if (opensGroup || (/^\(.*\)$/.test(name) && isVariable(start + 1, end - 1))) lexer.fail(NO_PARENTHESES);
  if (depth !== 0) warn("parenthesis", NO_PARENTHESES);

  const parts = /^([^([,/;]+)([,/;])(.*)$/s.exec(name);
  if (!parts) return;
  const [, head, separator, tail] = parts;
  const headIsVariable = isVariable(start, start + head.length);
  if (separator === ";" && headIsVariable) lexer.fail(LP_SOLVE_DIALECT);
  if (separator === "," && headIsVariable) {
    const advice = "Give each variable its own constraint or bound, and separate listed names with blanks.";
    const secondStart = start + head.length + 1;
    if (isVariable(secondStart, secondStart + tail.split(",", 1)[0].length)) lexer.fail(advice);
    warn("list", advice);
  }
  if (separator === "/") {
    const dividesByNumber = /^[\d.]+$/.test(tail);
    if (headIsVariable && dividesByNumber) lexer.fail(NO_DIVISION);
    if (headIsVariable || dividesByNumber) warn("division", NO_DIVISION);
  }
}

/** Refuses the current number, which stands where a variable belongs. */
export function refuseDigitName(lexer: Lexer): never {
  const { source, start } = lexer;
  if (/^[i∞]/i.test(source.text(start, start + 1))) {
    lexer.fail(`${lexer.quote()} means infinity, so it cannot be a variable's name.`);
  }
  const end = lexer.nameEnd(lexer.end);
  if (start === lexer.previousEnd && source.text(start, start + 1) === ".") {
    lexer.fail("This number has a second decimal point.");
  }
  if (end === lexer.end)
    lexer.unexpected("a variable", "A number has no blanks in it, and a name starts with a letter.");
  throw source.error(`${source.quote(start, end)} cannot be a variable: a name cannot start with a digit.`, start, end);
}
