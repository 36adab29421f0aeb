/** Checks that an expression is of the type that its place needs. Each check returns the expression. */
import { pastLimit, SYNTAX_LIMITS } from "../limits.ts";
import { counted, excerptOf, fail, type Span } from "../places.ts";
import type { Expression, ValueType } from "./tree.ts";

const DESCRIPTIONS: Record<ValueType, string> = {
  number: "is a number",
  symbol: "is a single value",
  logical: "is a condition",
  tuple: "is a tuple",
  set: "is a set",
  linear: "contains a variable, whose value is unknown before solve",
};

function ofType(expression: Expression, types: readonly ValueType[], role: string, wanted: string): Expression {
  if (types.includes(expression.type)) return expression;
  const { span, type } = expression;
  fail(span, `${role} has to be ${wanted}, but ${excerptOf(span)} ${DESCRIPTIONS[type]}.`);
}

/** A symbol passes, because only its value shows whether it is a number. */
export function asNumber(expression: Expression, role: string): Expression {
  return ofType(expression, ["number", "symbol"], role, "a number");
}

export function asAtom(expression: Expression, role: string): Expression {
  return ofType(expression, ["number", "symbol"], role, "a number or a string");
}

export function asPrintable(expression: Expression, role: string): Expression {
  return ofType(expression, ["number", "symbol", "logical"], role, "a number, a string or a condition");
}

export function asLinear(expression: Expression, role: string): Expression {
  return ofType(expression, ["number", "symbol", "linear"], role, "a number or a linear expression");
}

export function asLogical(expression: Expression, role: string): Expression {
  return ofType(expression, ["logical", "number", "symbol"], role, "true or false");
}

export function asMember(expression: Expression, role: string): Expression {
  return ofType(expression, ["number", "symbol", "tuple"], role, "a number, a string or a tuple");
}

export function isEmptyLiteral(expression: Expression): boolean {
  return expression.kind === "literalSet" && expression.operands.length === 0;
}

/** `{}` takes on whatever dimension is asked for. */
export function asSet(expression: Expression, role: string, dimension?: number): Expression {
  ofType(expression, ["set"], role, "a set");
  if (dimension === undefined || dimension === expression.dimension) return expression;
  if (isEmptyLiteral(expression)) return { ...expression, dimension };
  const found = `those of ${excerptOf(expression.span)} have ${expression.dimension}`;
  fail(expression.span, `${role} needs members with ${counted(dimension, "component")}, but ${found}.`);
}

export function checkedDimension(dimension: number, span: Span): number {
  if (dimension <= SYNTAX_LIMITS.dimension) return dimension;
  fail(span, pastLimit("The dimension", SYNTAX_LIMITS.dimension, "components"));
}
