/** Finding one's way in a model: definitions, uses and the outline. */
import { shortened, textOf } from "../mathprog/places.ts";
import { nameAt, type Analysis } from "./analysis.ts";
import { locationOf, type Location, type Place } from "./ranges.ts";
import type { SymbolKind } from "./symbols.ts";

export interface OutlineEntry extends Location {
  readonly kind: SymbolKind | "section";
  readonly name: string;
  readonly domain?: string;
}

export interface OutlinePage {
  /** In the order of the text. */
  readonly entries: readonly OutlineEntry[];
  readonly omitted: number;
}

const MOST_ENTRIES = 200;
const MOST_USES = 5000;

export function definitionAt(analysis: Analysis, place: Place): Location | undefined {
  const symbol = nameAt(analysis, place)?.symbol;
  return symbol && locationOf(symbol.definition);
}

export function usesAt(analysis: Analysis, place: Place): Location[] {
  const symbol = nameAt(analysis, place)?.symbol;
  return symbol ? analysis.symbols.occurrences(symbol).slice(0, MOST_USES).map(locationOf) : [];
}

/** The sections and names that contain `search`, whatever their case. A large model keeps all its sections. */
export function outlineOf({ symbols }: Analysis, search: string): OutlinePage {
  const wanted = search.trim().toLowerCase();
  const found = symbols.headings
    .map((span) => ({
      span,
      kind: "section" as OutlineEntry["kind"],
      name: textOf(span),
      domain: undefined as string | undefined,
    }))
    .filter(({ name }) => name.toLowerCase().includes(wanted))
    .slice(0, MOST_ENTRIES);
  let omitted = 0;
  for (const { kind, name, definition, domain } of symbols.list()) {
    if (kind === "index" || !name.toLowerCase().includes(wanted)) continue;
    if (found.length < MOST_ENTRIES) found.push({ span: definition, kind, name, domain: domain && shortened(domain) });
    else omitted++;
  }
  found.sort((first, second) => first.span.start - second.span.start);
  return { entries: found.map(({ span, ...entry }) => ({ ...entry, ...locationOf(span) })), omitted };
}
