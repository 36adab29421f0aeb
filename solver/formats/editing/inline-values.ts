/** The solved values that are shown at the ends of lines. */
import { offsetOf, positionOf, shortened } from "../mathprog/places.ts";
import type { Analysis } from "./analysis.ts";
import { isOptimised, isZero, shown, slackOf, solvedMembers, type Member, type Solved } from "./solved.ts";
import type { ModelSymbol } from "./symbols.ts";

export interface InlineValue {
  readonly line: number;
  readonly text: string;
}

/** Of more variables than this, only those that are not zero are listed, and no more of them than this. */
const MOST_LISTED = 5;

function variablesText(members: readonly Member[], { solution: { values } }: Solved): string {
  const candidates = members.length > MOST_LISTED ? members.filter(({ index }) => !isZero(values[index])) : members;
  if (candidates.length === 0) return members.length > 0 ? "all 0" : "";
  const parts = candidates
    .slice(0, MOST_LISTED)
    .map(({ name, index }) => `${shortened(name)} = ${shown(values[index])}`);
  if (candidates.length > MOST_LISTED) parts.push(`${candidates.length - MOST_LISTED} more nonzero`);
  else if (candidates.length < members.length) parts.push("others 0");
  return parts.join(", ");
}

function rowsText(members: readonly Member[], solved: Solved): string {
  if (members.length === 0) return "";
  const tight = members.filter(({ index }) => slackOf(solved, index) === 0);
  if (members.length > 1) return `${tight.length} of ${members.length} tight`;
  const [{ index }] = members;
  if (tight.length === 0) return `slack ${shown(slackOf(solved, index))}`;
  return solved.searched ? "tight" : `tight, dual ${shown(solved.solution.duals[index])}`;
}

function lineText(analysis: Analysis, solved: Solved, symbols: readonly ModelSymbol[]): string {
  const membersOf = (kind: ModelSymbol["kind"]): Member[] =>
    symbols.flatMap((symbol) => (symbol.kind === kind ? solvedMembers(analysis, solved, symbol) : []));
  const variables = membersOf("variable");
  // Beside its own declaration, a member is known by its subscripts.
  const isOneFamily = symbols.length === 1 && symbols[0].domain !== undefined;
  const briefly = (member: Member): Member => ({ ...member, name: member.name.slice(symbols[0].name.length) });
  return [
    symbols.some((symbol) => isOptimised(analysis, symbol)) ? `= ${shown(solved.solution.objective)}` : "",
    rowsText(membersOf("constraint"), solved),
    variablesText(isOneFamily ? variables.map(briefly) : variables, solved),
  ]
    .filter((part) => part !== "")
    .join(" · ");
}

export function inlineValues(analysis: Analysis, solved: Solved, firstLine: number, lastLine: number): InlineValue[] {
  const file = analysis.project.model;
  const byLine = new Map<number, ModelSymbol[]>();
  for (const symbol of analysis.symbols.list(offsetOf(file, firstLine, 1), offsetOf(file, lastLine + 1, 1))) {
    const { line } = positionOf({ file, start: symbol.anchor, end: symbol.anchor });
    if (symbol.kind === "index" || line > lastLine) continue;
    if (!byLine.has(line)) byLine.set(line, []);
    byLine.get(line)?.push(symbol);
  }
  return [...byLine]
    .sort(([first], [second]) => first - second)
    .map(([line, symbols]) => ({ line, text: lineText(analysis, solved, symbols) }))
    .filter(({ text }) => text !== "");
}
