/** What an editor needs to know about MathProg text. Nothing here evaluates an expression, and nothing throws. */
import { complete, WorkMeter } from "../../model/task.ts";
import { positionOf, textOf, type FileDiagnostic, type NamedText, type Position, type Span } from "./places.ts";
import { BUILT_INS } from "./runtime/built-ins.ts";
import { Cursor } from "./syntax/cursor.ts";
import { Lexer, type Token } from "./syntax/lexer.ts";
import { parseModel } from "./syntax/statements.ts";
import { subscriptCount, type Declaration, type Dummy } from "./syntax/tree.ts";

export { RESERVED_WORDS } from "./syntax/lexer.ts";
export { ITERATED_OPERATORS, SUFFIXES } from "./syntax/tree.ts";
export const FUNCTION_NAMES: readonly string[] = ["card", ...BUILT_INS.keys()];

export interface OutlineDeclaration {
  readonly name: string;
  readonly kind: Declaration["kind"] | "index";
  readonly position: Position;
  /** As written: `{i in I, j in J}`, or for an index `i in I`. */
  readonly domain?: string;
  /** The whole declaration as written, unless it has a fault. */
  readonly statement?: string;
  readonly alias?: string;
  readonly subscriptCount: number;
  /** The offsets in the text between which the name can be used. */
  readonly scope: { readonly start: number; readonly end: number };
}

export interface OutlineReference {
  readonly name: string;
  readonly position: Position;
  /** Its index in `declarations`. Missing for a name that is not declared. */
  readonly declaration?: number;
  /** In `table … IN`, a parameter without `~` is read from the column of its own name. */
  readonly namesColumn?: boolean;
}

export interface Outline {
  /** In the order of the text. */
  readonly declarations: readonly OutlineDeclaration[];
  /** Every use of a name outside its declaration, the data section included. */
  readonly references: readonly OutlineReference[];
  /** Faults of syntax, names and types in the model section, at most one a statement, and warnings. */
  readonly diagnostics: readonly FileDiagnostic[];
  /** The words `solve` and `data`. */
  readonly solve?: Position;
  readonly dataSection?: Position;
}

/** The names at the heads of the blocks of a data section. */
function dataNames(file: NamedText, start: number): Token[] {
  const cursor = new Cursor(new Lexer(file, "data", start));
  const names: Token[] = [];
  while (!cursor.atEnd() && !cursor.sees("end")) {
    const keyword = cursor.acceptOneOf(["set", "param"]);
    if (keyword === "param" && cursor.accept("default")) cursor.advance();
    const listsNames = keyword === "param" && cursor.accept(":");
    while (keyword && cursor.token.kind === "name") {
      names.push(cursor.advance());
      if (!listsNames) break;
      cursor.acceptOneOf([":", ","]);
    }
    while (!cursor.atEnd() && !cursor.accept(";")) cursor.advance();
  }
  return names;
}

function describe(target: Declaration | Dummy, extents: ReadonlyMap<Declaration, Span>): OutlineDeclaration {
  const { name, span } = target;
  const position = positionOf(span);
  if (target.kind === "dummy") {
    const scope = { start: target.scopeStart, end: target.scopeEnd };
    return { name, kind: "index", position, domain: textOf(target.entry), subscriptCount: 0, scope };
  }
  const { kind, alias, domain } = target;
  const scope = { start: span.end, end: span.file.text.length };
  const extent = extents.get(target);
  return {
    name,
    kind,
    statement: extent && textOf(extent),
    position,
    domain: domain && textOf(domain.span),
    alias,
    subscriptCount: subscriptCount(target),
    scope,
  };
}

function inTextOrder(diagnostics: FileDiagnostic[]): FileDiagnostic[] {
  return diagnostics.sort((first, second) => first.line - second.line || first.column - second.column);
}

export function outlineMathProg(text: string, fileName = ""): Outline {
  const file = { name: fileName, text };
  const { names, statements, errors, dataSection } = complete(parseModel(file, new WorkMeter()));
  const targets = [...names.declarations.values(), ...names.dummies];
  targets.sort((first, second) => first.span.start - second.span.start);
  const indices = new Map(targets.map((target, index) => [target, index]));
  const inData = dataSection ? dataNames(file, dataSection.start) : [];
  const mentions = [
    ...names.mentions,
    ...inData.map((token) => ({ token, target: names.declarations.get(token.text) })),
  ];
  const columnNames = new Set<Span>(
    statements.flatMap((table) => (table.kind === "tableIn" ? table.parameters.map(({ field }) => field.span) : [])),
  );
  const solve = statements.find(({ kind }) => kind === "solve");
  return {
    declarations: targets.map((target) => describe(target, names.extents)),
    references: mentions.map(({ token, target }) => {
      const declaration = target && indices.get(target);
      return { name: token.text, position: positionOf(token), declaration, namesColumn: columnNames.has(token) };
    }),
    diagnostics: inTextOrder([...errors.map((error) => error.diagnostic), ...names.warnings]),
    solve: solve && positionOf(solve.span),
    dataSection: dataSection && positionOf(dataSection),
  };
}

/** The sets and parameters that a separate data file fills. */
export function outlineData(text: string): OutlineReference[] {
  return dataNames({ name: "", text }, 0).map((token) => ({ name: token.text, position: positionOf(token) }));
}
