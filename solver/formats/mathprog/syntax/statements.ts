/** Parses a model section, statement by statement. It reads on after an error, so that an editor sees the rest. */
import type { Task, WorkMeter } from "../../../model/task.ts";
import { fail, MathProgError, type NamedText, type Span } from "../places.ts";
import { parseParameter, parseRow, parseSet, parseVariable } from "./declarations.ts";
import { parseDomain, parseOptionalDomain } from "./domains.ts";
import { parseExpression, parseSetExpression, parseValue } from "./operators.ts";
import { Parser } from "./parser.ts";
import { parseList } from "./primaries.ts";
import { parseTable } from "./table-statement.ts";
import type { Declaration, DisplayItem, Domain, Statement } from "./tree.ts";
import { asAtom, asLogical, asPrintable } from "./typing.ts";

export interface ParsedModel {
  readonly names: Pick<Parser, "declarations" | "extents" | "dummies" | "mentions" | "warnings">;
  readonly statements: readonly Statement[];
  readonly errors: readonly MathProgError[];
  /** The word `data`, where the file has a data section. */
  readonly dataSection?: Span;
}

export const WORK_PER_TOKEN = 200;
const MOST_ERRORS = 100;
const OPENING_WORDS =
  /^(set|param|var|s\.t\.|subject|minimize|maximize|solve|check|display|printf|for|table|data|end)$/;
const AMPL_COMMANDS = /^(option|let|model|include|reset|fix|unfix|drop|restore|repeat|print|expand|problem|node|arc)$/;

function parseDisplayItem(parser: Parser): DisplayItem {
  const span = parser.token;
  const declaration = span.kind === "name" ? parser.lookUp(span.text) : undefined;
  if (declaration && declaration.kind !== "dummy" && (parser.sees(",", 1) || parser.sees(";", 1))) {
    parser.mention();
    if (parser.solved || declaration.kind === "set" || declaration.kind === "parameter") {
      return { kind: "whole", declaration, span };
    }
    fail(span, `${span.text} has no value before solve. Put "solve;" above this statement.`);
  }
  const item = parseExpression(parser);
  return item.type === "linear" ? asPrintable(item, "What is displayed") : item;
}

function parsePrintf(parser: Parser, span: Span, domain: Domain | undefined): Statement {
  const format = asAtom(parseValue(parser), "The format");
  const parseOperand = (): ReturnType<typeof parseValue> => asPrintable(parseSetExpression(parser), "What is printed");
  const operands = parser.accept(",") ? parseList(parser, parseOperand) : [];
  const arrow = parser.acceptOneOf([">", ">>"]);
  const file = arrow && parser.outside(domain, () => asAtom(parseValue(parser), "The name of a file"));
  return { kind: "printf", span, domain, format, operands, file, appends: arrow === ">>" };
}

function parseReport(parser: Parser, span: Span, keyword: "check" | "display" | "printf"): Statement {
  const domain = parseOptionalDomain(parser);
  parser.accept(":");
  if (keyword === "printf") return parsePrintf(parser, span, domain);
  if (keyword === "display") return { kind: keyword, span, domain, items: parseList(parser, parseDisplayItem) };
  return { kind: keyword, span, domain, condition: asLogical(parseExpression(parser), "A check") };
}

function acceptConstraintKeyword(parser: Parser): boolean {
  if (!(parser.sees("subject") || parser.sees("subj")) || !parser.sees("to", 1)) return parser.accept("s.t.");
  parser.advance();
  return parser.accept("to");
}

function parseDeclaration(parser: Parser): Declaration {
  const { token } = parser;
  if (parser.accept("set")) return parseSet(parser);
  if (parser.accept("param")) return parseParameter(parser);
  const keyword = parser.acceptOneOf(["var", "minimize", "maximize"] as const);
  if (!keyword && !acceptConstraintKeyword(parser)) {
    const isConstraint = token.kind === "name" && (parser.sees(":", 1) || parser.sees("{", 1));
    if (!isConstraint && token.kind === "name" && AMPL_COMMANDS.test(token.text)) {
      fail(token, `${token.text} is part of AMPL, but not of MathProg.`);
    }
    if (!isConstraint && !(token.kind === "name" && parser.peek().kind === "string")) {
      parser.expected("a statement", "One starts with a word like set, param, var, minimize, maximize or subject to.");
    }
  }
  if (parser.solved) fail(token, "Variables, constraints and objectives have to come before solve.");
  return keyword === "var" ? parseVariable(parser) : parseRow(parser, keyword);
}

class SectionReader {
  readonly parser: Parser;
  readonly errors: MathProgError[] = [];

  constructor(file: NamedText) {
    this.parser = new Parser(file);
  }

  /** Adds the next statement to `statements`, or its fault to the errors. */
  read(statements: Statement[], insideFor: boolean): void {
    const { parser } = this;
    const [point, before] = [parser.restorePoint(), parser.count];
    try {
      const statement = parser.scoped(() => this.statement(insideFor));
      statements.push(statement);
      if (statement.kind === "declare") parser.extents.set(statement.declaration, parser.spanFrom(statement.span));
    } catch (error) {
      if (!(error instanceof MathProgError)) throw error;
      if (this.errors.length < MOST_ERRORS) this.errors.push(error);
      parser.recover(point, () => parser.count > before && this.seesOpeningWord());
    }
  }

  /** A keyword that starts a line is where the next statement begins, if a semicolon was forgotten. */
  private seesOpeningWord(): boolean {
    const { token, previous } = this.parser;
    const startsLine = (): boolean => /[\r\n]/.test(token.file.text.slice(previous.end, token.start));
    return token.kind !== "string" && OPENING_WORDS.test(token.text) && startsLine();
  }

  private statement(insideFor: boolean): Statement {
    const { parser } = this;
    const span = parser.token;
    if (parser.accept("for")) return parser.nested(() => this.loop(span));
    const statement = this.simpleStatement(span, insideFor);
    if (parser.accept(";")) return statement;
    if (this.seesOpeningWord()) fail(parser.previous, 'A ";" is missing after this statement.');
    return parser.expected('";"');
  }

  private simpleStatement(span: Span, insideFor: boolean): Statement {
    const { parser } = this;
    const keyword = parser.acceptOneOf(["check", "display", "printf"] as const);
    if (keyword) return parseReport(parser, span, keyword);
    if (insideFor) parser.expected("check, display, printf or for", "Only these can stand inside for.");
    if (parser.accept("table")) return parseTable(parser, span);
    if (!parser.accept("solve")) return { kind: "declare", span, declaration: parseDeclaration(parser) };
    if (parser.solved) fail(span, "A model can have only one solve statement.");
    parser.solved = true;
    return { kind: "solve", span };
  }

  private loop(span: Span): Statement {
    const { parser } = this;
    const domain = parseDomain(parser);
    const body: Statement[] = [];
    parser.accept(":");
    const opening = parser.token;
    if (!parser.accept("{")) body.push(this.statement(true));
    else {
      while (!parser.accept("}")) {
        if (parser.atEnd()) fail(opening, 'This "{" is never closed.');
        this.read(body, true);
      }
    }
    return { kind: "for", span, domain, body };
  }
}

export function* parseModel(file: NamedText, meter: WorkMeter): Task<ParsedModel> {
  const reader = new SectionReader(file);
  const { parser, errors } = reader;
  const statements: Statement[] = [];
  const parsed = { names: parser, statements, errors };
  while (!parser.atEnd() && errors.length < MOST_ERRORS) {
    const before = parser.count;
    const mayBeConstraint = (): boolean => parser.sees(":", 1) || parser.sees("{", 1);
    if (parser.sees("data") && !mayBeConstraint()) return { ...parsed, dataSection: parser.token };
    if (parser.sees("end") && !mayBeConstraint()) {
      const rest = parser.peek(parser.sees(";", 1) ? 2 : 1);
      if (rest.kind !== "end") parser.warn(rest, "The text after end is ignored.");
      break;
    }
    if (!parser.accept(";")) reader.read(statements, false);
    if (meter.spend(WORK_PER_TOKEN * (parser.count - before))) yield;
  }
  return parsed;
}
