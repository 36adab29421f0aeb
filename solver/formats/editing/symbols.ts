/** The names of a model and where they stand, in one shape for all formats. */
import type { Span } from "../mathprog/places.ts";

export type SymbolKind = "set" | "parameter" | "variable" | "constraint" | "objective" | "index";

export interface ModelSymbol {
  readonly kind: SymbolKind;
  readonly name: string;
  /** Its column or row in an LP or MPS model, and the number of its declaration in MathProg. */
  readonly index: number;
  readonly definition: Span;
  /** An offset on the line that shows its solved value. */
  readonly anchor: number;
  /** A row that the file gives no name, and that is known by its position alone. */
  readonly unnamed?: boolean;
  /** MathProg's, as written: `{i in I}`, or `i in I` for an index. */
  readonly domain?: string;
  readonly statement?: string;
  /** The offsets between which it can be used, where that is not the whole file. */
  readonly scope?: { readonly start: number; readonly end: number };
}

export interface Occurrence extends Span {
  readonly symbol: ModelSymbol;
}

export interface Symbols {
  /** The words that divide the model's file into sections. */
  readonly headings: readonly Span[];
  /** Those whose anchor lies between two offsets. Without them, all. */
  list(from?: number, to?: number): Iterable<ModelSymbol>;
  /** The name at an offset, or just before it. */
  at(file: string, offset: number): Occurrence | undefined;
  /** With the definition. */
  occurrences(symbol: ModelSymbol): Span[];
}

export const NO_SYMBOLS: Symbols = { headings: [], list: () => [], at: () => undefined, occurrences: () => [] };
