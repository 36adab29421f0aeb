/** Tells a data file from a model by its statements: data has nothing but blocks that open with set or param. */
import type { NamedText } from "../places.ts";
import { Cursor } from "../syntax/cursor.ts";
import { Lexer } from "../syntax/lexer.ts";

/** No model has this many tokens before its first domain, variable or report. */
const SAMPLE_TOKENS = 50_000;

export function isDataFile(file: NamedText): boolean {
  const cursor = new Cursor(new Lexer(file, "data"));
  if (cursor.sees("data") && cursor.sees(";", 1)) return true;
  const isNamedAsModel = /\.mod(\.gz)?$/i.test(file.name);
  let hasValues = false;
  while (!cursor.atEnd() && !cursor.sees("end") && cursor.count < SAMPLE_TOKENS) {
    if (!cursor.sees("set") && !cursor.sees("param") && !cursor.sees(";")) return false;
    while (!cursor.atEnd() && !cursor.accept(";") && cursor.count < SAMPLE_TOKENS) {
      hasValues ||= cursor.sees(":=");
      cursor.advance();
    }
  }
  // Declarations alone can be the beginning of a model, so the name decides.
  return !isNamedAsModel && (hasValues || /\.dat(\.gz)?$/i.test(file.name));
}
