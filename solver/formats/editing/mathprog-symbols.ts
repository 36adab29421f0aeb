/** The symbols of a MathProg model, with their uses in its data files. */
import { outlineData, type Outline } from "../mathprog/outline.ts";
import { spanAt, type NamedText } from "../mathprog/places.ts";
import type { ModelSymbol, Occurrence, Symbols } from "./symbols.ts";

export function mathProgSymbols(file: NamedText, outline: Outline, dataFiles: readonly NamedText[]): Symbols {
  const symbols = outline.declarations.map(({ kind, name, position, domain, statement, scope }, index): ModelSymbol => {
    const definition = spanAt(file, position);
    return { kind, name, index, definition, anchor: definition.start, domain, statement, scope };
  });
  const occurrences: Occurrence[] = symbols.map((symbol) => ({ ...symbol.definition, symbol }));
  for (const { declaration, position } of outline.references) {
    if (declaration !== undefined) occurrences.push({ ...spanAt(file, position), symbol: symbols[declaration] });
  }
  const declared = new Map(symbols.filter(({ kind }) => kind !== "index").map((symbol) => [symbol.name, symbol]));
  for (const data of dataFiles) {
    for (const { name, position } of outlineData(data.text)) {
      const symbol = declared.get(name);
      if (symbol) occurrences.push({ ...spanAt(data, position), symbol });
    }
  }
  return {
    headings: [outline.solve, outline.dataSection].flatMap((position) => (position ? spanAt(file, position) : [])),
    list: (from = 0, to = Infinity) => symbols.filter(({ anchor }) => anchor >= from && anchor <= to),
    at: (name, offset) =>
      occurrences.find(({ file: where, start, end }) => where.name === name && start <= offset && offset <= end),
    occurrences: (symbol) => occurrences.filter((occurrence) => occurrence.symbol === symbol),
  };
}
