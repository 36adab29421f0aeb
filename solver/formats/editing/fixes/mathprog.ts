/** Quick fixes for MathProg models and data. */
import { FUNCTION_NAMES } from "../../mathprog/outline.ts";
import { textOf, type Span } from "../../mathprog/places.ts";
import { Lexer, type Token } from "../../mathprog/syntax/lexer.ts";
import { lineAround } from "../ranges.ts";
import { DATA_STATEMENTS, MATHPROG_ATTRIBUTES, MATHPROG_STATEMENTS } from "../vocabulary.ts";
import {
  addition,
  lineAbove,
  namesOf,
  replacement,
  respellings,
  type Fault,
  type FixRule,
  type Proposal,
} from "./rule.ts";

/** The tokens of the statement that leads up to the fault. */
function tokensBefore({ file, start }: Span): Token[] {
  const lexer = new Lexer(file, "model");
  let tokens: Token[] = [];
  let depth = 0;
  for (let token = lexer.next(); token.kind !== "end" && token.start < start; token = lexer.next()) {
    tokens.push(token);
    if (token.kind !== "sign") continue;
    depth += Number(token.text === "{") - Number(token.text === "}");
    if (token.text === ";" && depth <= 0) [tokens, depth] = [[], 0];
  }
  return tokens;
}

function statementStart(span: Span): Span {
  return tokensBefore(span).at(0) ?? span;
}

function afterPreviousToken(span: Span, text: string): Proposal[] {
  const previous = tokensBefore(span).at(-1);
  return previous ? [addition(span.file, previous.end, text, `Insert "${text.trim()}"`)] : [];
}

function opensLine({ file, start }: Span): boolean {
  return file.text.slice(lineAround(file, start).start, start).trim() === "";
}

/** A name with subscripts needs a domain, which only its author knows. */
function declarations({ span }: Fault): Proposal[] {
  const name = textOf(span);
  if (new Lexer(span.file, "model", span.end).next().text === "[") return [];
  const isSet = ["in", "within", "{", "cross", "union"].includes(tokensBefore(span).at(-1)?.text ?? "");
  const forms = isSet ? { set: `set ${name};` } : { parameter: `param ${name};`, variable: `var ${name} >= 0;` };
  return Object.entries(forms).map(([kind, text]) => lineAbove(statementStart(span), text, `Declare as a ${kind}`));
}

function straightQuotes({ span }: Fault): Proposal[] {
  const line = lineAround(span.file, span.start);
  const text = textOf(line).replace(/[“”„]/g, '"').replace(/[‘’]/g, "'");
  return [replacement(line, text, "Straighten the quotation marks on this line")];
}

export const MATHPROG_FIXES: readonly FixRule[] = [
  {
    cause: /^A ";" is missing|^Expected ";".*the file ends here/,
    propose: ({ span }) => [addition(span.file, span.end, ";", 'Insert ";"')],
  },
  {
    cause: /^Expected ";" or an attribute.*but found/,
    propose: ({ span }) => (opensLine(span) ? [] : respellings(span, MATHPROG_ATTRIBUTES)),
  },
  {
    cause: /^Expected ";".*but found/,
    propose: ({ span }) => (opensLine(span) ? afterPreviousToken(span, ";") : []),
  },
  {
    cause: /^Expected (?:",", ":" or )?"([)\]}]|:(?=" after the name))"[^,]*, but found/,
    propose: ({ span, match }) => afterPreviousToken(span, match[1]),
  },
  { cause: /^Expected a statement/, propose: ({ span }) => respellings(span, [...MATHPROG_STATEMENTS, "subject"]) },
  { cause: /^Expected set, param or end/, propose: ({ span }) => respellings(span, DATA_STATEMENTS) },
  {
    cause: /is not declared\./,
    propose(fault) {
      const { span, analysis } = fault;
      const known = namesOf(analysis, ({ scope }) => !scope || (scope.start <= span.start && span.start <= scope.end));
      const isDeclaredLater =
        namesOf(analysis, ({ kind, name }) => kind !== "index" && name === textOf(span)).length > 0;
      return [...respellings(span, known), ...(isDeclaredLater ? [] : declarations(fault))];
    },
  },
  {
    cause: /is not declared in the model/,
    propose: ({ span, analysis }) =>
      respellings(
        span,
        namesOf(analysis, ({ kind }) => kind === "set" || kind === "parameter"),
      ),
  },
  {
    cause: /There is no function called/,
    propose: ({ span }) => respellings(span, FUNCTION_NAMES),
  },
  { cause: /Write a straight quotation mark instead/, propose: straightQuotes },
  {
    cause: /is not allowed here\. Write (\S+) instead/,
    propose: ({ span, match }) => [replacement(span, match[1] === "in" ? " in " : match[1], `Change to ${match[1]}`)],
  },
  {
    cause: /A linear constraint cannot use ([<>])\./,
    propose: ({ span, match }) => [replacement(span, `${match[1]}=`)],
  },
  {
    cause: /A product needs its sign/,
    propose: ({ span }) => {
      const previous = tokensBefore(span).at(-1);
      return previous
        ? [addition(span.file, previous.end, previous.end === span.start ? " * " : " *", 'Insert "*"')]
        : [];
    },
  },
  {
    cause: /Subscripts share one pair of brackets/,
    propose: ({ span }) => {
      const closing = tokensBefore(span).at(-1);
      return closing ? [replacement({ ...span, start: closing.start }, ", ", "Join the subscripts")] : [];
    },
  },
  {
    cause: /Put "solve;" above this statement/,
    propose: ({ span, analysis }) =>
      analysis.outline?.solve ? [] : [lineAbove(statementStart(span), "solve;", 'Add "solve;" above this statement')],
  },
  {
    cause: /^\w+ is part of AMPL/,
    propose: ({ span }) => [addition(span.file, span.start, "# ", "Comment out this line")],
  },
];
