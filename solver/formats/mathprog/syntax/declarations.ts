/** Parses the declarations of sets, parameters, variables, constraints and objectives, after their keyword. */
import { SYNTAX_LIMITS } from "../limits.ts";
import { fail, type Span } from "../places.ts";
import { parseOptionalDomain } from "./domains.ts";
import { parseSetExpression, parseValue } from "./operators.ts";
import type { Parser } from "./parser.ts";
import { COMPARISONS } from "./tree.ts";
import type { Declaration, Expression, ParameterDeclaration, RowDeclaration, RowForm } from "./tree.ts";
import type { SetDeclaration, VariableDeclaration } from "./tree.ts";
import { asAtom, asLinear, asNumber, asSet } from "./typing.ts";

const RELATIONS = ["<=", ">=", "="] as const;
const AMPL_DECLARATIONS = /^(ordered|circular)$/;

function parseHead<Declared extends Declaration>(
  parser: Parser,
  create: (named: { name: string; span: Span }) => Declared,
): Declared {
  const span = parser.newName("a name");
  const declaration = create({ name: span.text, span });
  parser.declarations.set(declaration.name, declaration);
  if (parser.token.kind === "string") declaration.alias = parser.advance().text;
  if (parser.sees("[")) parser.expected("a domain in braces", `Write ${declaration.name}{i in I}.`);
  parser.unfinished = declaration;
  declaration.domain = parseOptionalDomain(parser);
  parser.unfinished = undefined;
  return declaration;
}

/** Commas between attributes are optional. `parseAttribute` says whether it found one. */
function parseAttributes(parser: Parser, choices: string, parseAttribute: (keyword: Span) => boolean): void {
  while (!parser.sees(";")) {
    parser.accept(",");
    if (parseAttribute(parser.token)) continue;
    const advice = AMPL_DECLARATIONS.test(parser.token.text)
      ? "Ordered sets are part of AMPL, but not of MathProg."
      : "";
    parser.expected(`";" or an attribute (${choices})`, advice);
  }
}

function parseDefinition(
  parser: Parser,
  declaration: SetDeclaration | ParameterDeclaration,
  parseOperand: () => Expression,
): boolean {
  const keyword = parser.acceptOneOf([":=", "default"]);
  if (!keyword) return false;
  if (declaration.value ?? declaration.fallback) {
    fail(parser.previous, `${declaration.name} can have only one := or default.`);
  }
  declaration[keyword === ":=" ? "value" : "fallback"] = parseOperand();
  return true;
}

function parseDimension(parser: Parser, set: SetDeclaration): void {
  const { token } = parser;
  const dimension = token.kind === "number" ? Number(token.text) : 0;
  if (!Number.isInteger(dimension) || dimension < 1 || dimension > SYNTAX_LIMITS.dimension) {
    parser.expected(`a whole number from 1 to ${SYNTAX_LIMITS.dimension}`);
  }
  if ((set.dimension ??= dimension) !== dimension) fail(token, `${set.name} already has dimension ${set.dimension}.`);
  parser.advance();
}

export function parseSet(parser: Parser): Declaration {
  const set = parseHead<SetDeclaration>(parser, (named) => ({ ...named, kind: "set", supersets: [] }));
  const parseOperand = (): Expression => {
    const operand = asSet(parseSetExpression(parser), `An attribute of ${set.name}`, set.dimension);
    set.dimension = operand.dimension;
    return operand;
  };
  parseAttributes(parser, "dimen, within, := or default", (keyword) => {
    if (parser.sees("in")) parser.warn(keyword, `"in" is taken to mean "within" here.`);
    if (parser.sees("data")) fail(keyword, "The data attribute of a set is not supported. Define the set with setof.");
    if (parser.accept("dimen")) parseDimension(parser, set);
    else if (parser.acceptOneOf(["within", "in"])) set.supersets.push(parseOperand());
    else return parseDefinition(parser, set, parseOperand);
    return true;
  });
  set.dimension ??= 1;
  return set;
}

function parseType(parser: Parser, declaration: ParameterDeclaration | VariableDeclaration): boolean {
  if (parser.sees("logical")) parser.warn(parser.token, `"logical" is taken to mean "binary".`);
  const word = parser.acceptOneOf(["integer", "binary", "logical"]);
  if (!word) return false;
  if (declaration.type === "symbolic") fail(parser.previous, `A symbolic parameter cannot be ${word}.`);
  if (declaration.type !== "binary") declaration.type = word === "integer" ? "integer" : "binary";
  return true;
}

export function parseParameter(parser: Parser): Declaration {
  const parameter = parseHead<ParameterDeclaration>(parser, (named) => {
    return { ...named, kind: "parameter", type: "number", conditions: [] };
  });
  const role = `An attribute of ${parameter.name}`;
  const parseOperand = (): Expression => (parameter.type === "symbolic" ? asAtom : asNumber)(parseValue(parser), role);
  parseAttributes(parser, "integer, binary, symbolic, a comparison, in, := or default", (span) => {
    const operator = parser.acceptOneOf([...COMPARISONS, "in"] as const);
    if (operator) {
      const operand = operator === "in" ? asSet(parseSetExpression(parser), role, 1) : parseOperand();
      parameter.conditions.push({ operator, span: parser.spanFrom(span), operand });
    } else if (parser.accept("symbolic")) {
      if (parameter.type !== "number" || parameter.value || parameter.fallback) {
        fail(span, "symbolic has to come before := and default, and does not go with integer or binary.");
      }
      parameter.type = "symbolic";
    } else return parseType(parser, parameter) || parseDefinition(parser, parameter, parseOperand);
    return true;
  });
  return parameter;
}

export function parseVariable(parser: Parser): Declaration {
  const variable = parseHead<VariableDeclaration>(parser, (named) => ({ ...named, kind: "variable", type: "number" }));
  parseAttributes(parser, "integer, binary, >=, <= or =", (span) => {
    const relation = parser.acceptOneOf(RELATIONS);
    if (!relation) return parseType(parser, variable);
    const bound = relation === "=" ? "fixed" : relation === ">=" ? "lower" : "upper";
    if (variable[bound] ?? variable.fixed ?? (bound === "fixed" && (variable.lower ?? variable.upper))) {
      fail(span, `${variable.name} can have one lower and one upper bound, or else one fixed value.`);
    }
    variable[bound] = asNumber(parseValue(parser), `A bound of ${variable.name}`);
    return true;
  });
  return variable;
}

function parseRelation(parser: Parser): (typeof RELATIONS)[number] | undefined {
  parser.accept(",");
  if (parser.sees("<") || parser.sees(">") || parser.sees("<>")) {
    fail(parser.token, `A linear constraint cannot use ${parser.token.text}. Use <=, >= or =.`);
  }
  return parser.acceptOneOf(RELATIONS);
}

function parseConstraintForm(parser: Parser): RowForm {
  const parseSide = (): Expression => asLinear(parseValue(parser), "A side of a constraint");
  const left = parseSide();
  const relation = parseRelation(parser) ?? parser.expected("<=, >= or =");
  const middle = parseSide();
  const second = parseRelation(parser);
  if (!second) return { relation, body: left, right: middle };
  if (second !== relation || relation === "=") fail(parser.previous, "A double inequality needs <= twice or >= twice.");
  const ends = [left, parseSide()].map((end) => asNumber(end, "An end of a double inequality"));
  const [lower, upper] = relation === "<=" ? ends : ends.reverse();
  return { relation: "range", body: middle, lower, upper };
}

/** An objective if `sense` is given, and otherwise a constraint. */
export function parseRow(parser: Parser, sense?: "minimize" | "maximize"): Declaration {
  const kind = sense ? "objective" : "constraint";
  if (parser.token.kind !== "name" || parser.lookUp(parser.token.text)?.kind === "variable") {
    parser.expected(`a new name for the ${kind}`, `Every ${kind} starts with a name and a colon.`);
  }
  const row = parseHead<RowDeclaration>(parser, (named) => ({ ...named, kind }));
  parser.expect(":", `after the name of the ${kind}`);
  row.form = sense
    ? { relation: sense, body: asLinear(parseValue(parser), "An objective") }
    : parseConstraintForm(parser);
  return row;
}
