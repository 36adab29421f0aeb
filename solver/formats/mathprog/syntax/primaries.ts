/** Parses the operands of expressions: literals, references, calls, brackets, conditionals and iterated operators. */
import { pastLimit, SYNTAX_LIMITS } from "../limits.ts";
import { counted, fail, type Span } from "../places.ts";
import { BUILT_INS } from "../runtime/built-ins.ts";
import { parseDomain, parseSetInBraces } from "./domains.ts";
import { parseConjunction, parseExpression, parseProduct, parseSetExpression, parseValue } from "./operators.ts";
import type { Parser } from "./parser.ts";
import { indexExpression, ITERATED_OPERATORS, subscriptCount, SUFFIXES } from "./tree.ts";
import type { Atom, Declaration, Expression, IteratedOperator, Suffix, ValueType } from "./tree.ts";
import { asAtom, asLinear, asLogical, asMember, asNumber, asSet, checkedDimension, isEmptyLiteral } from "./typing.ts";

function constant(value: Atom, span: Span): Expression {
  return { kind: "constant", value, span, type: typeof value === "number" ? "number" : "symbol", dimension: 1 };
}

export function parseList<Item>(parser: Parser, parseItem: (parser: Parser) => Item): Item[] {
  const items = [parseItem(parser)];
  while (parser.accept(",")) items.push(parseItem(parser));
  return items;
}

export function parsePrimary(parser: Parser): Expression {
  const { token } = parser;
  if (parser.count > SYNTAX_LIMITS.tokens) fail(token, pastLimit("The model section", SYNTAX_LIMITS.tokens, "tokens"));
  if (token.kind === "number") return constant(Number(parser.advance().text), token);
  if (token.kind === "string") return constant(parser.advance().text, token);
  // MathProg has no true infinity, so that arithmetic on it never gives NaN.
  if (parser.accept("Infinity")) return constant(Number.MAX_VALUE, token);
  if (parser.sees("(")) return parser.nested(() => parseBrackets(parser));
  if (parser.sees("{")) return parser.nested(() => parseSetInBraces(parser));
  if (parser.sees("if")) return parser.nested(() => parseConditional(parser));
  if (token.kind !== "name") parser.expected("an expression");
  const operator = ITERATED_OPERATORS.find((name) => name === token.text);
  if (operator && parser.sees("{", 1)) return parser.nested(() => parser.scoped(() => parseIterated(parser, operator)));
  return parser.sees("(", 1) ? parser.nested(() => parseCall(parser)) : parseReference(parser);
}

function parseBrackets(parser: Parser): Expression {
  const opening = parser.advance();
  const operands = parseList(parser, parseExpression);
  parser.expect(")");
  const span = parser.spanFrom(opening);
  if (operands.length === 1) return { ...operands[0], span };
  for (const operand of operands) asAtom(operand, "A component of a tuple");
  return { kind: "tuple", operands, span, type: "tuple", dimension: checkedDimension(operands.length, span) };
}

function parseConditional(parser: Parser): Expression {
  const opening = parser.advance();
  const condition = asLogical(parseExpression(parser), "The condition after if");
  parser.expect("then");
  const first = parseSetExpression(parser);
  if (first.type === "set") parser.expect("else", "with the other set");
  const second = first.type === "set" || parser.accept("else") ? parseSetExpression(parser) : constant(0, opening);
  const common = { kind: "conditional", condition, span: parser.spanFrom(opening) } as const;
  if (first.type === "set") {
    const { dimension } = isEmptyLiteral(first) ? second : first;
    const [whenFalse, whenTrue] = [second, first].map((set) => asSet(set, "This branch", dimension));
    return { ...common, whenTrue, whenFalse, type: "set", dimension };
  }
  const types = [asLinear(first, "The value after then").type, asLinear(second, "The value after else").type];
  const type = types.includes("linear") ? "linear" : types.includes("symbol") ? "symbol" : "number";
  return { ...common, whenTrue: first, whenFalse: second, type, dimension: 1 };
}

function parseIterated(parser: Parser, operator: IteratedOperator): Expression {
  const opening = parser.advance();
  const domain = parseDomain(parser);
  const role = `The operand of ${operator}`;
  const iterated = (body: Expression, type: ValueType): Expression => {
    return {
      kind: "iterated",
      operator,
      domain,
      body,
      type,
      dimension: body.dimension,
      span: parser.spanFrom(opening),
    };
  };
  if (operator === "setof") return iterated(asMember(parseValue(parser), role), "set");
  if (operator === "forall" || operator === "exists") {
    return iterated(asLogical(parseConjunction(parser), role), "logical");
  }
  const body = (operator === "sum" ? asLinear : asNumber)(parseProduct(parser), role);
  return iterated(body, body.type === "linear" ? "linear" : "number");
}

function parseCall(parser: Parser): Expression {
  const { token } = parser;
  const name = token.text;
  const builtIn = BUILT_INS.get(name);
  if (!builtIn && name !== "card") {
    if (parser.lookUp(name)) fail(token, `${name} is not a function. Subscripts go in square brackets: ${name}[…].`);
    if (ITERATED_OPERATORS.some((operator) => operator === name)) {
      fail(token, `${name} takes its indices in braces: ${name}{i in I} ….`);
    }
    fail(token, `There is no function called ${name}.`);
  }
  parser.advance();
  parser.advance();
  const operands = builtIn && parser.sees(")") ? [] : parseList(parser, parseSetExpression);
  parser.expect(")");
  const span = parser.spanFrom(token);
  const [least, most] = builtIn ? [builtIn.least, builtIn.most] : [1, 1];
  if (operands.length < least || operands.length > most) {
    const wanted = most === Infinity ? "at least " : least < most ? `${least} or ` : "";
    fail(span, `${name} takes ${wanted}${counted(most === Infinity ? least : most, "argument")}.`);
  }
  const role = `An argument of ${name}`;
  if (!builtIn) return { kind: "card", operand: asSet(operands[0], role), span, type: "number", dimension: 1 };
  for (const operand of operands) asAtom(operand, role);
  return { kind: "call", name, operands, span, type: builtIn.givesText ? "symbol" : "number", dimension: 1 };
}

function parseSubscripts(parser: Parser): Expression[] {
  if (!parser.accept("[")) return [];
  const subscripts = parser.nested(() => parseList(parser, () => asAtom(parseValue(parser), "A subscript")));
  parser.expect("]");
  if (parser.sees("[")) fail(parser.token, "Subscripts share one pair of brackets: write [i, j].");
  return subscripts;
}

/** Without a suffix, a variable before `solve` is a term of a linear expression, and anything else is its value. */
function parseSuffix(parser: Parser, declaration: Declaration, reference: Span): Suffix | undefined {
  const { name, kind } = declaration;
  if (kind === "set" || kind === "parameter") {
    if (parser.sees(".")) fail(parser.token, `${name} is a ${kind}. Only variables and rows have suffixes.`);
    return undefined;
  }
  const written = parser.accept(".")
    ? (parser.acceptOneOf(SUFFIXES) ?? parser.expected(`a suffix (${SUFFIXES.join(", ")})`))
    : undefined;
  if (!written && kind === "variable" && !parser.solved) return undefined;
  const suffix = written ?? "val";
  if (parser.solved || suffix === "lb" || suffix === "ub") return suffix;
  fail(parser.spanFrom(reference), `${name}.${suffix} is unknown before solve. Put "solve;" above this statement.`);
}

function parseReference(parser: Parser): Expression {
  const { token } = parser;
  const declaration = parser.resolve();
  const { name } = declaration;
  if (declaration.kind === "dummy") {
    if (parser.sees("[")) fail(token, `${name} is an index and takes no subscripts.`);
    return indexExpression(declaration, token);
  }
  if (declaration === parser.unfinished) fail(token, `${name} cannot be used in its own domain.`);
  const subscripts = parseSubscripts(parser);
  const wanted = subscriptCount(declaration);
  if (subscripts.length !== wanted) {
    fail(parser.spanFrom(token), `${name} takes ${counted(wanted, "subscript")}, but has ${subscripts.length} here.`);
  }
  const suffix = parseSuffix(parser, declaration, token);
  const common = { kind: "reference", declaration, subscripts, suffix, span: parser.spanFrom(token) } as const;
  if (declaration.kind === "set") return { ...common, type: "set", dimension: (declaration.dimension ??= 1) };
  if (declaration.kind !== "parameter") return { ...common, type: suffix ? "number" : "linear", dimension: 1 };
  return { ...common, type: declaration.type === "symbolic" ? "symbol" : "number", dimension: 1 };
}
