/** The syntax tree of a model section. Names are resolved and expressions are typed. */
import type { Span } from "../places.ts";

/** A member of a one-dimensional set, a subscript, or a parameter's value. */
export type Atom = number | string;

/** A "symbol" is a number or a string. A "linear" expression contains variables. */
export type ValueType = "number" | "symbol" | "logical" | "tuple" | "set" | "linear";

export const COMPARISONS = ["<", "<=", "=", ">=", ">", "<>"] as const;
export type Comparison = (typeof COMPARISONS)[number];
export const SUFFIXES = ["lb", "ub", "val", "dual", "status"] as const;
export type Suffix = (typeof SUFFIXES)[number];
export const ITERATED_OPERATORS = ["sum", "prod", "min", "max", "forall", "exists", "setof"] as const;
export type IteratedOperator = (typeof ITERATED_OPERATORS)[number];
export type Arithmetic = "+" | "-" | "less" | "*" | "/" | "div" | "mod" | "^";
export type SetOperator = "union" | "diff" | "symdiff" | "inter";

/** A dummy index. The components of a set that stands alone in a domain get dummies with an empty name. */
export interface Dummy {
  readonly kind: "dummy";
  readonly name: string;
  readonly span: Span;
  /** The entry of the domain that introduces it. */
  entry: Span;
  /** The offsets between which the name is known. */
  scopeStart: number;
  scopeEnd: number;
}

/** `(i, j + 1) in S`: a dummy takes the values of its component, and an expression selects by its component. */
export interface DomainEntry {
  readonly pattern: readonly (Dummy | Expression)[];
  readonly set: Expression;
}

export interface Domain {
  readonly span: Span;
  readonly entries: readonly DomainEntry[];
  readonly dummies: readonly Dummy[];
  readonly condition?: Expression;
}

/** An operator and its right operand. Chains are lists, so that a long sum is not a deep tree. */
export interface Link<Operator> {
  readonly operator: Operator;
  readonly span: Span;
  readonly operand: Expression;
}

export type Form =
  | { kind: "constant"; value: Atom }
  | { kind: "index"; dummy: Dummy }
  | { kind: "reference"; declaration: Declaration; subscripts: Expression[]; suffix?: Suffix }
  | { kind: "call"; name: string; operands: Expression[] }
  | { kind: "card" | "negate" | "not"; operand: Expression }
  | { kind: "arithmetic"; first: Expression; links: Link<Arithmetic>[] }
  | { kind: "setChain"; first: Expression; links: Link<SetOperator>[] }
  | { kind: "concatenate" | "and" | "or" | "cross" | "tuple" | "literalSet"; operands: Expression[] }
  | { kind: "compare"; operator: Comparison; left: Expression; right: Expression }
  | { kind: "in" | "within"; left: Expression; right: Expression }
  | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "iterated"; operator: IteratedOperator; domain: Domain; body: Expression }
  | { kind: "range"; from: Expression; to: Expression; step?: Expression }
  | { kind: "domainSet"; domain: Domain };

/** `dimension` counts the components of a tuple or of a set's members, and is 1 otherwise. */
export type Expression = Readonly<Form & { span: Span; type: ValueType; dimension: number }>;
export type ExpressionOf<Kind extends Form["kind"]> = Expression & { kind: Kind };

/** A declaration is filled in as it is read, because its own attributes may refer to it. */
interface Named {
  readonly name: string;
  readonly span: Span;
  alias?: string;
  domain?: Domain;
}

export interface SetDeclaration extends Named {
  readonly kind: "set";
  dimension?: number;
  readonly supersets: Expression[];
  value?: Expression;
  fallback?: Expression;
}

export interface ParameterDeclaration extends Named {
  readonly kind: "parameter";
  type: "number" | "integer" | "binary" | "symbolic";
  readonly conditions: Link<Comparison | "in">[];
  value?: Expression;
  fallback?: Expression;
}

export interface VariableDeclaration extends Named {
  readonly kind: "variable";
  type: "number" | "integer" | "binary";
  lower?: Expression;
  upper?: Expression;
  fixed?: Expression;
}

export type RowForm =
  | { readonly relation: "<=" | ">=" | "="; readonly body: Expression; readonly right: Expression }
  | { readonly relation: "range"; readonly body: Expression; readonly lower: Expression; readonly upper: Expression }
  | { readonly relation: "minimize" | "maximize"; readonly body: Expression };

export interface RowDeclaration extends Named {
  readonly kind: "constraint" | "objective";
  form?: RowForm;
}

export type Declaration = SetDeclaration | ParameterDeclaration | VariableDeclaration | RowDeclaration;

export interface Field {
  readonly name: string;
  readonly span: Span;
}

export interface TableInput {
  readonly kind: "tableIn";
  readonly file: Expression;
  readonly set?: SetDeclaration;
  readonly keys: readonly Field[];
  readonly parameters: readonly { readonly parameter: ParameterDeclaration; readonly field: Field }[];
}

/** A whole set, parameter, variable or row family, or one expression. */
export type DisplayItem =
  { readonly kind: "whole"; readonly declaration: Declaration; readonly span: Span } | Expression;

export type Action =
  | { kind: "declare"; declaration: Declaration }
  | { kind: "solve" }
  | { kind: "check"; condition: Expression }
  | { kind: "display"; items: DisplayItem[] }
  | { kind: "printf"; format: Expression; operands: Expression[]; file?: Expression; appends: boolean }
  | { kind: "for"; body: Statement[] }
  | { kind: "tableOut"; file: Expression; columns: { value: Expression; name: string }[] }
  | TableInput;

/** `span` is the first word. The action is repeated over `domain`. */
export type Statement = Readonly<Action & { span: Span; domain?: Domain }>;
export type StatementOf<Kind extends Action["kind"]> = Statement & { kind: Kind };

export function subscriptCount(declaration: Declaration): number {
  return declaration.domain?.dummies.length ?? 0;
}

export function componentsOf(expression: Expression): readonly Expression[] {
  return expression.kind === "tuple" ? expression.operands : [expression];
}

export function indexExpression(dummy: Dummy, span: Span = dummy.span): Expression {
  return { kind: "index", dummy, span, type: "symbol", dimension: 1 };
}
