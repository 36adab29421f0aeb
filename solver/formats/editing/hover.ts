/** What a name is: its declaration, its data or bounds, and its values in the last solve. All of it is plain text. */
import type { Model } from "../../model/model.ts";
import { counted, shortened } from "../mathprog/places.ts";
import { nameAt, type Analysis } from "./analysis.ts";
import { locationOf, type Place, type TextRange } from "./ranges.ts";
import {
  isOptimised,
  isZero,
  membersNamed,
  shown,
  slackOf,
  solvedMembers,
  type Member,
  type Solved,
} from "./solved.ts";
import type { ModelSymbol } from "./symbols.ts";

export interface Hover {
  readonly range: TextRange;
  /** MathProg's declaration. */
  readonly code?: string;
  /** For a font of fixed width. */
  readonly lines: readonly string[];
}

const MOST_MEMBERS = 10;
const MOST_DECLARATION_LINES = 6;
const LONGEST_DECLARATION = 400;
const COLUMN_GAP = "  ";
const STALE_NOTE = "The values are from before your changes.";

function excerpt(statement: string): string {
  const kept = statement.slice(0, LONGEST_DECLARATION).split("\n").slice(0, MOST_DECLARATION_LINES).join("\n");
  return kept.length < statement.length ? `${kept} …` : kept;
}

/** Names to the left, figures to the right. */
function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column])))
      .join(COLUMN_GAP)
      .trimEnd(),
  );
}

function limits(lower: number, upper: number): string {
  if (lower === upper) return `= ${shown(lower)}`;
  if (upper === Infinity) return lower === -Infinity ? "free" : `≥ ${shown(lower)}`;
  return lower === -Infinity ? `≤ ${shown(upper)}` : `${shown(lower)} to ${shown(upper)}`;
}

function typeOf({ integer, semiContinuous, columnLower, columnUpper }: Model, column: number): string {
  if (semiContinuous[column]) return integer[column] ? "semi-integer" : "semi-continuous";
  if (!integer[column]) return "continuous";
  return columnLower[column] === 0 && columnUpper[column] === 1 ? "binary" : "integer";
}

/** Labelled figures of one column or row. */
type Facts = Record<string, string>;

function writtenFacts(model: Model, isColumn: boolean, index: number): Facts {
  if (!isColumn) return { limits: limits(model.rowLower[index], model.rowUpper[index]) };
  return { bounds: limits(model.columnLower[index], model.columnUpper[index]), cost: shown(model.cost[index]) };
}

function solvedFacts(solved: Solved, isColumn: boolean, index: number): Facts {
  const { values, reducedCosts, activities, duals } = solved.solution;
  const facts: Facts = isColumn
    ? { value: shown(values[index]) }
    : { activity: shown(activities[index]), slack: shown(slackOf(solved, index)) };
  // With integers, prices need the explanation that the Solution tab gives them.
  if (solved.searched) return facts;
  return { ...facts, ...(isColumn ? { "reduced cost": shown(reducedCosts[index]) } : { dual: shown(duals[index]) }) };
}

function writtenMembers(analysis: Analysis, symbol: ModelSymbol): Member[] {
  const { model, format } = analysis;
  if (!model) return [];
  const names = symbol.kind === "variable" ? model.columnNames : model.rowNames;
  return format === "mathprog" ? membersNamed(names, analysis, symbol.name) : [symbol];
}

function memberLines(analysis: Analysis, symbol: ModelSymbol, solved: Solved | undefined): string[] {
  const { model } = analysis;
  const isColumn = symbol.kind === "variable";
  const indicesOf = (members: Member[]): Map<string, number> =>
    new Map(members.map(({ name, index }) => [name, index]));
  const written = indicesOf(writtenMembers(analysis, symbol));
  const found = indicesOf(solved ? solvedMembers(analysis, solved, symbol) : []);
  const names = [...(model ? written : found).keys()];
  if (names.length === 0) return [];
  const matters = (name: string): boolean => {
    const index = found.get(name);
    if (!solved || index === undefined) return false;
    return isColumn ? !isZero(solved.solution.values[index]) : slackOf(solved, index) === 0;
  };
  const factsOf = (name: string): Facts => {
    const [own, then] = [written.get(name), found.get(name)];
    return {
      ...(model && own !== undefined && writtenFacts(model, isColumn, own)),
      ...(solved && then !== undefined && solvedFacts(solved, isColumn, then)),
    };
  };
  const kind = model && isColumn ? `${typeOf(model, written.get(names[0])!)} variable` : symbol.kind;
  const note = solved?.stale && found.size > 0 ? [STALE_NOTE] : [];
  if (symbol.domain === undefined)
    return [`${symbol.name}: ${kind}`, ...aligned(Object.entries(factsOf(names[0]))), ...note];

  const notable = names.filter(matters);
  const ordered = names.length > MOST_MEMBERS ? [...notable, ...names.filter((name) => !matters(name))] : names;
  const listed = ordered.slice(0, MOST_MEMBERS).map((name) => ({ name, facts: factsOf(name) }));
  const labels = [...new Set(listed.flatMap(({ facts }) => Object.keys(facts)))];
  const table = listed.map(({ name, facts }) => [shortened(name), ...labels.map((label) => facts[label] ?? "")]);
  const summary = found.size > 0 ? `, ${notable.length} ${isColumn ? "nonzero" : "tight"}` : "";
  return [
    counted(names.length, kind) + summary,
    ...aligned([["", ...labels], ...table]),
    ...remainder(names.length),
    ...note,
  ];
}

function remainder(count: number): string[] {
  return count > MOST_MEMBERS ? [`and ${count - MOST_MEMBERS} more`] : [];
}

function objectiveLines(analysis: Analysis, symbol: ModelSymbol, solved: Solved | undefined): string[] {
  if (!isOptimised(analysis, symbol)) return [`${symbol.name}: an objective that is not optimised`];
  const sense = analysis.model && (analysis.model.sense === "maximize" ? ", maximised" : ", minimised");
  const value = solved ? [`value${COLUMN_GAP}${shown(solved.solution.objective)}`] : [];
  return [`${symbol.name}: objective${sense ?? ""}`, ...value, ...(solved?.stale ? [STALE_NOTE] : [])];
}

function dataLines({ translation }: Analysis, { name, kind, domain }: ModelSymbol): string[] {
  const sample = translation?.sample(name, MOST_MEMBERS);
  if (!sample) return [];
  const { count, members } = sample;
  if (domain !== undefined) return [...members, ...remainder(count)];
  if (kind === "parameter") return [...members];
  return [counted(count, "member"), [members.join(", "), ...remainder(count)].join(" ")];
}

function linesFor(analysis: Analysis, symbol: ModelSymbol, solved: Solved | undefined): string[] {
  switch (symbol.kind) {
    case "index":
      return [`${symbol.name}: index`];
    case "set":
    case "parameter":
      return dataLines(analysis, symbol);
    case "objective":
      return objectiveLines(analysis, symbol, solved);
    default:
      return memberLines(analysis, symbol, solved);
  }
}

export function hoverAt(analysis: Analysis, place: Place, solved?: Solved): Hover | undefined {
  const occurrence = nameAt(analysis, place);
  if (!occurrence) return undefined;
  const { symbol } = occurrence;
  const code = symbol.kind === "index" ? symbol.domain : symbol.statement;
  const lines = linesFor(analysis, symbol, solved);
  return {
    range: locationOf(occurrence).range,
    code: code && excerpt(code),
    lines: code || lines.length > 0 ? lines : [`${symbol.name}: ${symbol.kind}`],
  };
}
