/** Parses what stands in braces: a domain such as `{(i, j) in E: i < j}`, or a set written out, `{1, 2, 3}`. */
import { SYNTAX_LIMITS } from "../limits.ts";
import { counted, fail, type Span } from "../places.ts";
import { parseExpression, parseSetExpression, parseValue } from "./operators.ts";
import type { Parser } from "./parser.ts";
import { parseList } from "./primaries.ts";
import type { Domain, DomainEntry, Dummy, Expression } from "./tree.ts";
import { asAtom, asLogical, asMember, asSet, checkedDimension } from "./typing.ts";

function newDummy(name: string, span: Span): Dummy {
  return { kind: "dummy", name, span, entry: span, scopeStart: 0, scopeEnd: 0 };
}

/** Whether the bracket that opens here is followed by `in` when it closes. */
function seesPattern(parser: Parser): boolean {
  if (!parser.sees("(")) return false;
  let open = 1;
  for (let distance = 1; distance < SYNTAX_LIMITS.tokens && open <= SYNTAX_LIMITS.nesting; distance++) {
    if (parser.peek(distance).kind === "end" || parser.sees(";", distance)) break;
    if (parser.sees("(", distance)) open++;
    if (parser.sees(")", distance) && --open === 0) return parser.sees("in", distance + 1);
  }
  return false;
}

function parseComponent(parser: Parser): Dummy | Expression {
  const { token } = parser;
  const isNew = token.kind === "name" && !parser.lookUp(token.text) && (parser.sees(",", 1) || parser.sees(")", 1));
  return isNew ? newDummy(parser.advance().text, token) : asAtom(parseValue(parser), "A component of a tuple");
}

function parsePattern(parser: Parser): (Dummy | Expression)[] | undefined {
  if (parser.token.kind === "name" && parser.sees("in", 1)) {
    const token = parser.newName("an index");
    return [newDummy(token.text, token)];
  }
  if (!seesPattern(parser)) return undefined;
  parser.advance();
  const pattern = parseList(parser, parseComponent);
  parser.expect(")");
  return pattern;
}

function bareEntry(set: Expression): DomainEntry {
  return { set, pattern: Array.from({ length: set.dimension }, () => newDummy("", set.span)) };
}

/** The values up to the end of the braces, or up to a condition. */
function parseLiteral(parser: Parser, first: Expression): Expression {
  const operands = [first, ...(parser.accept(",") ? parseList(parser, parseSetExpression) : [])];
  const { dimension } = first;
  for (const member of operands) {
    if (asMember(member, "A member of a set").dimension === dimension) continue;
    fail(member.span, `This member has ${counted(member.dimension, "component")}, but the first has ${dimension}.`);
  }
  return { kind: "literalSet", operands, span: parser.spanFrom(first.span), type: "set", dimension };
}

/** An entry that is not a set begins one that is written out, so `{1, 2}` is a domain, and so is `{I, 1, 2}`. */
function parseEntry(parser: Parser): DomainEntry {
  const { token } = parser;
  const pattern = parsePattern(parser);
  if (!pattern) {
    const expression = parseSetExpression(parser);
    return bareEntry(expression.type === "set" ? expression : parseLiteral(parser, expression));
  }
  parser.expect("in");
  const set = asSet(parseSetExpression(parser), "What follows in", pattern.length);
  for (const component of pattern) {
    if (component.kind !== "dummy") continue;
    component.entry = parser.spanFrom(token);
    parser.open(component);
  }
  return { pattern, set };
}

/** The dummies stay in scope until the caller's scope ends. */
export function parseDomain(parser: Parser): Domain {
  const opening = parser.expect("{");
  const entries = parser.sees("}")
    ? [bareEntry({ kind: "literalSet", operands: [], span: opening, type: "set", dimension: 1 })]
    : parseList(parser, parseEntry);
  const condition = parser.accept(":") ? asLogical(parseExpression(parser), "The condition of a domain") : undefined;
  if (!parser.accept("}")) parser.expected(condition ? '"}"' : '",", ":" or "}"');
  const span = parser.spanFrom(opening);
  const dummies = entries.flatMap((entry) => entry.pattern.filter((component) => component.kind === "dummy"));
  checkedDimension(dummies.length, span);
  return { span, entries, dummies, condition };
}

export function parseOptionalDomain(parser: Parser): Domain | undefined {
  return parser.sees("{") ? parseDomain(parser) : undefined;
}

export function parseSetInBraces(parser: Parser): Expression {
  const domain = parser.scoped(() => parseDomain(parser));
  const { span, entries, dummies, condition } = domain;
  if (dummies.length === 0) fail(span, "This set has no components, because all its indices are in use already.");
  const isWhole = entries.length === 1 && !condition && dummies.length === entries[0].pattern.length;
  if (isWhole) return { ...entries[0].set, span };
  return { kind: "domainSet", domain, span, type: "set", dimension: dummies.length };
}
