/** Places in the files of a MathProg model, and the errors that name them. */
import { describeDiagnostic, ModelError, type Diagnostic } from "../diagnostic.ts";

export interface NamedText {
  readonly name: string;
  readonly text: string;
}

/** The characters from offset `start` up to `end`. */
export interface Span {
  readonly file: NamedText;
  readonly start: number;
  readonly end: number;
}

export type Position = Pick<Diagnostic, "line" | "column" | "length">;

/** A model is spread over a model file, data files and tables, so a finding says which it is in. */
export interface FileDiagnostic extends Diagnostic {
  readonly file: string;
}

const LONGEST_EXCERPT = 60;
const lineStartsByFile = new WeakMap<NamedText, number[]>();

function lineStartsOf(file: NamedText): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [file.text.startsWith("\ufeff") ? 1 : 0];
    for (const ending of file.text.matchAll(/\r\n?|\n/g)) starts.push(ending.index + ending[0].length);
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

export function positionOf({ file, start, end }: Span): Position {
  const starts = lineStartsOf(file);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= start) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: Math.max(1, start - starts[low] + 1), length: Math.max(1, end - start) };
}

/** The offset of a place, which is first brought within the text. */
export function offsetOf(file: NamedText, line: number, column: number): number {
  return Math.min((lineStartsOf(file)[Math.max(1, line) - 1] ?? Infinity) + column - 1, file.text.length);
}

export function spanAt(file: NamedText, { line, column, length }: Position): Span {
  const start = offsetOf(file, line, column);
  return { file, start, end: Math.min(start + length, file.text.length) };
}

export function diagnosticAt(span: Span, severity: Diagnostic["severity"], message: string): FileDiagnostic {
  return { severity, message, file: span.file.name, ...positionOf(span) };
}

export function describeInFile(diagnostic: FileDiagnostic): string {
  return `${diagnostic.file}: ${describeDiagnostic(diagnostic)}`;
}

export class MathProgError extends ModelError {
  declare readonly diagnostic: FileDiagnostic;
  readonly span: Span;

  constructor(span: Span, cause: string) {
    super(diagnosticAt(span, "error", cause));
    this.span = span;
    this.message = describeInFile(this.diagnostic);
  }
}

export function fail(span: Span, cause: string): never {
  throw new MathProgError(span, cause);
}

export function joinSpans(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** Text on one line, short enough for a message. */
export function shortened(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}…` : line;
}

export function excerptOf(span: Span): string {
  return shortened(textOf(span));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
