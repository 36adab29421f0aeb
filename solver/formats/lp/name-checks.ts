/** LP names may hold nearly any character, so a slip of syntax can pass for a name. These checks catch it. */
import { LP_SOLVE_DIALECT } from "../causes.ts";
import { CLOSE_ROUND, COMMA, OPEN_ROUND, SEMICOLON, SLASH } from "../characters.ts";
import type { Draft } from "../draft.ts";
import { NOT_FOUND } from "../name-table.ts";
import type { Lexer } from "./lexer.ts";

const EXCLAMATION = "!".charCodeAt(0);

/** Looks at the current name, the first time that it appears. */
export function checkNewName(lexer: Lexer, draft: Draft): void {
  const { start, end } = lexer;
  const { codes } = lexer.source;
  let depth = 0;
  let separator = -1;
  for (let at = start; at < end; at++) {
    const code = codes[at];
    if (code === OPEN_ROUND) depth++;
    else if (code === CLOSE_ROUND) depth--;
    else if (separator < 0 && depth === 0 && (code === COMMA || code === SLASH || code === SEMICOLON)) separator = at;
  }
  if (codes[end - 1] === EXCLAMATION && lexer.source.text(end, end + 1) === "=") {
    lexer.fail("A linear model cannot say that two things are not equal.");
  }
  if (depth !== 0 && codes[start] === OPEN_ROUND) lexer.fail("LP format has no parentheses. Multiply them out.");
  if (depth !== 0) {
    const message = `${lexer.quote()} is read as one name. If the parenthesis was meant to group terms, multiply it out.`;
    draft.reporter.warn("parenthesis", message, start, end);
  }
  if (separator < 0) return;
  const startsWithVariable = draft.columns.find(start, separator) !== NOT_FOUND;
  if (codes[separator] === SEMICOLON) {
    if (startsWithVariable) lexer.fail(LP_SOLVE_DIALECT);
  } else if (codes[separator] === COMMA) {
    const message = `${lexer.quote()} is read as one name, not as a list. Give each variable a statement of its own.`;
    if (startsWithVariable) draft.reporter.warn("list", message, start, end);
  } else if (startsWithVariable || /^[\d.]+$/.test(lexer.source.text(separator + 1, end))) {
    const message = `${lexer.quote()} is read as one name, because LP format has no division.`;
    draft.reporter.warn("division", message, start, end);
  }
}

/** Refuses the current number, which stands where a variable belongs. */
export function refuseDigitName(lexer: Lexer): never {
  const { source, start } = lexer;
  if (lexer.value === Infinity && /^[i∞]/i.test(source.text(start, start + 1))) {
    lexer.fail(`${lexer.quote()} means infinity, so it cannot be a variable's name.`);
  }
  const end = lexer.nameEnd(lexer.end);
  if (start === lexer.previousEnd) lexer.fail("This number has a second decimal point.");
  if (end === lexer.end)
    lexer.unexpected("a variable", "A number has no blanks in it, and a name starts with a letter.");
  throw source.error(`${source.quote(start, end)} cannot be a variable: a name cannot start with a digit.`, start, end);
}
