/** Parses a `table` statement, after its keyword. */
import { counted, fail, type Span } from "../places.ts";
import { parseOptionalDomain } from "./domains.ts";
import { parseValue } from "./operators.ts";
import type { Parser } from "./parser.ts";
import { parseList } from "./primaries.ts";
import { subscriptCount } from "./tree.ts";
import type { Expression, Field, ParameterDeclaration, SetDeclaration, Statement, TableInput } from "./tree.ts";
import { asAtom } from "./typing.ts";

/** A string names a column whose heading is not a MathProg name. */
function parseField(parser: Parser): Field {
  const span = parser.token.kind === "string" ? parser.advance() : parser.expectName("the name of a column");
  return { name: span.text, span };
}

function parseFile(parser: Parser): Expression {
  const driver = parser.token;
  if (driver.kind !== "string") parser.expected('the driver, "CSV"');
  if (driver.text !== "CSV") fail(driver, `The table driver "${driver.text}" is not supported. Use "CSV".`);
  parser.advance();
  parser.accept(",");
  const file = asAtom(parseValue(parser), "The name of a file");
  parser.expect(":", "after the name of the file");
  return file;
}

function parseTarget<Target extends SetDeclaration | ParameterDeclaration>(
  parser: Parser,
  kind: Target["kind"],
): Target {
  const { token } = parser;
  const target = parser.resolve();
  if (target.kind !== kind) fail(token, `${token.text} is not a ${kind}.`);
  if ((target as Target).value) fail(token, `${token.text} is defined with := in the model, so it takes no data.`);
  return target as Target;
}

function parseInput(parser: Parser, file: Expression): TableInput {
  const opening = parser.token;
  const set = parser.sees("[") ? undefined : parseTarget<SetDeclaration>(parser, "set");
  if (set && !(parser.accept("<") && parser.accept("-"))) parser.expected('"<-"');
  parser.expect("[", "before the key columns");
  const keys = parseList(parser, parseField);
  parser.expect("]");
  const keyCount = `the table has ${counted(keys.length, "key column")}`;
  if (set?.domain) fail(opening, `${set.name} is indexed, and a table can fill only a plain set.`);
  if (set && set.dimension !== keys.length)
    fail(opening, `${set.name} has dimension ${set.dimension}, but ${keyCount}.`);
  const parseParameter = (): TableInput["parameters"][number] => {
    const span = parser.token;
    const parameter = parseTarget<ParameterDeclaration>(parser, "parameter");
    const wanted = subscriptCount(parameter);
    if (wanted !== keys.length) fail(span, `${parameter.name} takes ${counted(wanted, "subscript")}, but ${keyCount}.`);
    return { parameter, field: parser.accept("~") ? parseField(parser) : { name: parameter.name, span } };
  };
  return { kind: "tableIn", file, set, keys, parameters: parser.accept(",") ? parseList(parser, parseParameter) : [] };
}

function parseOutputColumn(parser: Parser): { value: Expression; name: string } {
  const value = asAtom(parseValue(parser), "A cell of a table");
  if (parser.accept("~")) return { value, name: parseField(parser).name };
  if (value.kind === "index") return { value, name: value.dummy.name };
  if (value.kind === "reference") return { value, name: value.declaration.name };
  return parser.expected('"~" and a name for the column');
}

export function parseTable(parser: Parser, span: Span): Statement {
  parser.expectName("a name for the table");
  if (parser.token.kind === "string") parser.advance();
  const domain = parseOptionalDomain(parser);
  if (!domain) {
    if (!parser.accept("IN")) parser.expected('"IN", or a domain and "OUT"');
    return { ...parseInput(parser, parseFile(parser)), span };
  }
  parser.expect("OUT", "after a table's domain");
  const file = parser.outside(domain, () => parseFile(parser));
  return { kind: "tableOut", span, domain, file, columns: parseList(parser, parseOutputColumn) };
}
