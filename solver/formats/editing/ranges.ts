/** Places and edits as an editor counts them, in lines and columns from 1, and their offsets in a text. */
import { offsetOf, positionOf, type NamedText, type Span } from "../mathprog/places.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface TextRange {
  readonly startLineNumber: number;
  readonly startColumn: number;
  readonly endLineNumber: number;
  readonly endColumn: number;
}

export interface Location {
  readonly file: string;
  readonly range: TextRange;
}

export interface Edit extends Location {
  readonly text: string;
}

/** An edit by offsets. */
export interface Change extends Span {
  readonly text: string;
}

export function locationOf(span: Span): Location {
  const first = positionOf(span);
  const last = positionOf({ ...span, start: span.end });
  return {
    file: span.file.name,
    range: { startLineNumber: first.line, startColumn: first.column, endLineNumber: last.line, endColumn: last.column },
  };
}

export function editOf(change: Change): Edit {
  return { ...locationOf(change), text: change.text };
}

export function insertion(file: NamedText, offset: number, text: string): Change {
  return { file, start: offset, end: offset, text };
}

/** The line that holds `offset`, without its line break. */
export function lineAround(file: NamedText, offset: number): Span {
  const { line } = positionOf({ file, start: offset, end: offset });
  const start = offsetOf(file, line, 1);
  let end = offsetOf(file, line + 1, 1);
  while (end > start && /[\r\n]/.test(file.text[end - 1])) end--;
  return { file, start, end };
}

/** The file after those of the changes that are in it. They must not overlap. */
export function changed(file: NamedText, changes: readonly Change[]): NamedText {
  const own = changes.filter((change) => change.file.name === file.name);
  let text = "";
  let copied = 0;
  for (const change of own.sort((first, second) => first.start - second.start)) {
    text += file.text.slice(copied, change.start) + change.text;
    copied = change.end;
  }
  return { name: file.name, text: text + file.text.slice(copied) };
}
