/** Renames a symbol everywhere. The new text is read again, and the renaming is refused unless it is the same model. */
import type { Model } from "../../model/model.ts";
import { spanAt, textOf, type Span } from "../mathprog/places.ts";
import { quoted } from "../source.ts";
import { analyse, firstError, nameAt, type Analysis } from "./analysis.ts";
import { changed, editOf, locationOf, type Change, type Edit, type Place, type TextRange } from "./ranges.ts";
import type { ModelSymbol, Occurrence } from "./symbols.ts";

export interface Refusal {
  readonly refusal: string;
}

const MATHPROG_NAME = /^[\p{L}_][\p{L}\p{M}\d_]*$/u;
const BLANKS_BEFORE_FIELD = / +(?=\S)/y;
const NUMERIC_PARTS = [
  "cost",
  "columnLower",
  "columnUpper",
  "rowLower",
  "rowUpper",
  "integer",
  "semiContinuous",
] as const;

function renamable(analysis: Analysis, place: Place): Occurrence | Refusal {
  // An error hides the names around it. One that translating found hides none.
  const error = (analysis.outline?.diagnostics ?? analysis.findings).find(({ severity }) => severity === "error");
  if (error) return { refusal: `Fix the error on line ${error.line} of ${error.file} first.` };
  return nameAt(analysis, place) ?? { refusal: "There is no name of the model here." };
}

export function nameToRename(analysis: Analysis, place: Place): { range: TextRange; text: string } | Refusal {
  const found = renamable(analysis, place);
  return "refusal" in found ? found : { range: locationOf(found).range, text: textOf(found) };
}

/** The next field stays in its column while there is room, as fixed MPS needs. */
function keepingColumns(span: Span, name: string): Change {
  BLANKS_BEFORE_FIELD.lastIndex = span.end;
  const blanks = BLANKS_BEFORE_FIELD.exec(span.file.text)?.[0].length ?? 0;
  const end = span.end + blanks;
  return { ...span, end, text: blanks === 0 ? name : `${name} `.padEnd(blanks > 1 ? end - span.start : 0) };
}

function changesFor(analysis: Analysis, symbol: ModelSymbol, name: string): Change[] {
  const { format, outline, project, symbols } = analysis;
  const columnNames = new Set(
    outline?.references
      .filter(({ namesColumn }) => namesColumn)
      .map(({ position }) => spanAt(project.model, position).start),
  );
  return symbols.occurrences(symbol).map((span) => {
    if (format === "mps") return keepingColumns(span, name);
    const namesColumn = span.file === project.model && columnNames.has(span.start);
    return { ...span, text: namesColumn ? `${name} ~ ${symbol.name}` : name };
  });
}

function areEqual(first: ArrayLike<unknown>, second: ArrayLike<unknown>): boolean {
  return first.length === second.length && Array.from(first).every((item, index) => item === second[index]);
}

function haveSameNumbers(first: Model, second: Model): boolean {
  return (
    first.offset === second.offset &&
    NUMERIC_PARTS.every((part) => areEqual(first[part], second[part])) &&
    (["start", "index", "value"] as const).every((part) => areEqual(first.matrix[part], second.matrix[part]))
  );
}

function isSameModel(before: Analysis, after: Analysis, symbol: ModelSymbol, name: string): boolean {
  if (after.format !== before.format || firstError(after)) return false;
  const counts = [before, after].map(({ symbols }) => symbols.headings.length);
  const renamed = [...after.symbols.list()].find(({ kind, index }) => kind === symbol.kind && index === symbol.index);
  if (renamed?.name !== name || counts[0] !== counts[1]) return false;
  if (!before.outline) return haveSameNumbers(before.model!, after.model!);
  const [first, second] = [before, after].map(({ outline }) =>
    outline!.references.map(({ declaration }) => declaration),
  );
  return areEqual(first, second) && before.outline.declarations.length === after.outline!.declarations.length;
}

function clashes({ format }: Analysis, first: ModelSymbol, second: ModelSymbol): boolean {
  if (format !== "mathprog") return (first.kind === "variable") === (second.kind === "variable");
  return first.scope!.start <= second.scope!.end && second.scope!.start <= first.scope!.end;
}

export function renameAt(analysis: Analysis, place: Place, newName: string): { edits: Edit[] } | Refusal {
  const found = renamable(analysis, place);
  if ("refusal" in found) return found;
  const { symbol } = found;
  const name = newName.trim();
  if (name === symbol.name && name === textOf(found)) return { edits: [] };
  if (analysis.format === "mathprog" && !MATHPROG_NAME.test(name))
    return { refusal: "A name is letters, digits and underscores, and does not start with a digit." };
  for (const other of analysis.symbols.list()) {
    const isOther = other.kind !== symbol.kind || other.index !== symbol.index;
    if (isOther && other.name === name && !other.unnamed && clashes(analysis, symbol, other))
      return {
        refusal: `${quoted(name)} is already the name of the ${other.kind} on line ${locationOf(other.definition).range.startLineNumber}.`,
      };
  }
  const changes = changesFor(analysis, symbol, name);
  const after = analyse({ ...analysis.project, model: changed(analysis.project.model, changes) });
  if (isSameModel(analysis, after, symbol, name)) return { edits: changes.map(editOf) };
  return { refusal: `${quoted(name)} would not be read as a name here, and the model would change.` };
}
