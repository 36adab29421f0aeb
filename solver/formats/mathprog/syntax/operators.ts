/** Parses expressions by recursive descent, a function for each level of precedence, loosest first. */
import { excerptOf, fail } from "../places.ts";
import type { Parser } from "./parser.ts";
import { parsePrimary } from "./primaries.ts";
import { COMPARISONS, type Arithmetic, type Expression, type Link, type SetOperator } from "./tree.ts";
import { asAtom, asLinear, asLogical, asMember, asNumber, asSet, checkedDimension, isEmptyLiteral } from "./typing.ts";

const ATTRIBUTE = /^(integer|binary|symbolic|logical|default|dimen)$/;
type Level = (parser: Parser) => Expression;

const LOGICAL = { type: "logical", dimension: 1 } as const;

function parseLinks<Operator extends string>(
  parser: Parser,
  operators: readonly Operator[],
  level: Level,
): Link<Operator>[] {
  const links: Link<Operator>[] = [];
  for (let operator = parser.acceptOneOf(operators); operator; operator = parser.acceptOneOf(operators)) {
    links.push({ operator, span: parser.previous, operand: level(parser) });
  }
  return links;
}

function parseOperands(parser: Parser, operator: string, level: Level): Expression[] {
  const operands = [level(parser)];
  while (parser.accept(operator)) operands.push(level(parser));
  return operands;
}

function parseConnective(parser: Parser, kind: "and" | "or", level: Level): Expression {
  const operands = parseOperands(parser, kind, level);
  if (operands.length === 1) return operands[0];
  for (const operand of operands) asLogical(operand, `An operand of ${kind}`);
  return { kind, operands, span: parser.spanFrom(operands[0].span), ...LOGICAL };
}

export function parseExpression(parser: Parser): Expression {
  return parseConnective(parser, "or", parseConjunction);
}

export function parseConjunction(parser: Parser): Expression {
  return parseConnective(parser, "and", parseNegation);
}

function parseNegation(parser: Parser): Expression {
  const { token } = parser;
  if (!parser.accept("not")) return parseRelation(parser);
  const operand = parser.nested(() => asLogical(parseNegation(parser), "The operand of not"));
  return { kind: "not", operand, span: parser.spanFrom(token), ...LOGICAL };
}

function parseRelation(parser: Parser): Expression {
  const left = parseSetExpression(parser);
  const operator = parser.acceptOneOf(COMPARISONS);
  if (operator) {
    const role = `In a condition, an operand of ${operator}`;
    asAtom(left, role);
    const right = asAtom(parseSetExpression(parser), role);
    return { kind: "compare", operator, left, right, span: parser.spanFrom(left.span), ...LOGICAL };
  }
  const negated = parser.accept("not");
  const kind = parser.acceptOneOf(["in", "within"] as const);
  if (!kind) return negated ? parser.expected('"in" or "within" after "not"') : left;
  (kind === "in" ? asMember : asSet)(left, `The left operand of ${kind}`);
  const right = asSet(parseSetExpression(parser), `The right operand of ${kind}`, left.dimension);
  const relation: Expression = { kind, left, right, span: parser.spanFrom(left.span), ...LOGICAL };
  return negated ? { kind: "not", operand: relation, span: relation.span, ...LOGICAL } : relation;
}

function parseSetChain(parser: Parser, operators: readonly SetOperator[], level: Level): Expression {
  const first = level(parser);
  const links = parseLinks(parser, operators, level);
  if (links.length === 0) return first;
  const { dimension } = [first, ...links.map((link) => link.operand)].find((set) => !isEmptyLiteral(set)) ?? first;
  return {
    kind: "setChain",
    first: asSet(first, `An operand of ${links[0].operator}`, dimension),
    links: links.map((link) => ({
      ...link,
      operand: asSet(link.operand, `An operand of ${link.operator}`, dimension),
    })),
    span: parser.spanFrom(first.span),
    type: "set",
    dimension,
  };
}

/** Everything but comparisons and logical operators. */
export function parseSetExpression(parser: Parser): Expression {
  return parseSetChain(parser, ["union", "diff", "symdiff"], parseIntersection);
}

function parseIntersection(parser: Parser): Expression {
  return parseSetChain(parser, ["inter"], parseCross);
}

function parseCross(parser: Parser): Expression {
  const operands = parseOperands(parser, "cross", parseRange);
  if (operands.length === 1) return operands[0];
  const span = parser.spanFrom(operands[0].span);
  const dimension = operands.reduce((sum, operand) => sum + asSet(operand, "An operand of cross").dimension, 0);
  return { kind: "cross", operands, span, type: "set", dimension: checkedDimension(dimension, span) };
}

function parseRange(parser: Parser): Expression {
  const from = parseValue(parser);
  if (!parser.accept("..")) return from;
  asNumber(from, "The start of a range");
  const to = asNumber(parseValue(parser), "The end of a range");
  const step = parser.accept("by") ? asNumber(parseValue(parser), "The step of a range") : undefined;
  return { kind: "range", from, to, step, span: parser.spanFrom(from.span), type: "set", dimension: 1 };
}

/** Arithmetic and concatenation, without set operators and comparisons. */
export function parseValue(parser: Parser): Expression {
  const operands = parseOperands(parser, "&", parseSum);
  if (operands.length === 1) return operands[0];
  for (const operand of operands) asAtom(operand, "An operand of &");
  return { kind: "concatenate", operands, span: parser.spanFrom(operands[0].span), type: "symbol", dimension: 1 };
}

function keepsLinear(operator: Arithmetic, leftVaries: boolean, rightVaries: boolean): boolean {
  if (operator === "+" || operator === "-") return true;
  if (operator === "*") return !(leftVaries && rightVaries);
  return !rightVaries && (operator === "/" || !leftVaries);
}

function arithmetic(parser: Parser, first: Expression, links: Link<Arithmetic>[]): Expression {
  if (links.length === 0) return first;
  const span = parser.spanFrom(first.span);
  let varies = asLinear(first, `An operand of ${links[0].operator}`).type === "linear";
  for (const link of links) {
    const rightVaries = asLinear(link.operand, `An operand of ${link.operator}`).type === "linear";
    if (!keepsLinear(link.operator, varies, rightVaries)) {
      const cause =
        link.operator === "*"
          ? "multiplies variables by each other"
          : link.operator === "/"
            ? "divides by a variable"
            : `applies ${link.operator} to a variable`;
      fail(link.span, `${excerptOf(span)} ${cause}, which is not linear.`);
    }
    varies ||= rightVaries;
  }
  return { kind: "arithmetic", first, links, span, type: varies ? "linear" : "number", dimension: 1 };
}

function parseSum(parser: Parser): Expression {
  return arithmetic(parser, parseProduct(parser), parseLinks(parser, ["+", "-", "less"], parseProduct));
}

export function parseProduct(parser: Parser): Expression {
  return arithmetic(parser, parseSigned(parser), parseLinks(parser, ["*", "/", "div", "mod"], parseSigned));
}

function parseSigned(parser: Parser): Expression {
  const { token } = parser;
  const sign = parser.acceptOneOf(["+", "-"]);
  if (!sign) return parsePower(parser);
  const operand = parser.nested(() => asLinear(parseSigned(parser), `The operand of ${sign}`));
  const span = parser.spanFrom(token);
  if (sign === "-") {
    return { kind: "negate", operand, span, type: operand.type === "linear" ? "linear" : "number", dimension: 1 };
  }
  // Adding to zero turns a symbol into a number.
  const zero: Expression = { kind: "constant", value: 0, span: token, type: "number", dimension: 1 };
  return arithmetic(parser, zero, [{ operator: "+", span: token, operand }]);
}

/** After a number: `3x`, or `3 x` as in LP format. A declared name may also be spelt like an attribute. */
function seesFactor(parser: Parser): boolean {
  const { token, previous } = parser;
  const gap = token.file.text.slice(previous.end, token.start);
  return gap === "" || (/^[ \t]+$/.test(gap) && !!parser.lookUp(token.text) && !ATTRIBUTE.test(token.text));
}

function parsePower(parser: Parser): Expression {
  const base = parsePrimary(parser);
  const { token } = parser;
  if (parser.previous.kind === "number" && token.kind === "name" && seesFactor(parser)) {
    fail(token, `A product needs its sign: write ${parser.previous.text} * ${token.text}.`);
  }
  if (!parser.accept("^")) return base;
  return arithmetic(parser, base, [{ operator: "^", span: token, operand: parser.nested(() => parseSigned(parser)) }]);
}
