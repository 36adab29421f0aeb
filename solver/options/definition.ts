export type OptionGroup = "preprocessing" | "lp" | "branching" | "cuts" | "heuristics" | "limits" | "output";

interface Described {
  /** The shortest prefix of the name that the command line accepts. */
  readonly shortest: string;
  /** Other spellings, such as the guide's. */
  readonly aliases?: readonly string[];
  readonly group: OptionGroup;
  /** A few words for the forms: "Gomory cuts". */
  readonly label: string;
  /** One line. */
  readonly summary: string;
  readonly help: string;
  /** Where the option comes from: the guide, the rest of CBC, or Fathom alone. */
  readonly origin: "guide" | "cbc" | "fathom";
}

export interface KeywordOption<Keyword extends string = string> extends Described {
  readonly kind: "keyword";
  /** Each keyword with its meaning, in the order in which they are offered. */
  readonly keywords: Readonly<Record<Keyword, string>>;
  readonly default: Keyword;
}

/** One field of an integer that packs several settings. */
export interface PackedPart {
  readonly name: string;
  readonly label: string;
  readonly help: string;
  readonly minimum: number;
  readonly maximum: number;
  /** Where only some values have a meaning. */
  readonly choices?: readonly { readonly value: number; readonly label: string }[];
}

export interface Packing {
  readonly parts: readonly PackedPart[];
  unpack(value: number): Readonly<Record<string, number>>;
  pack(parts: Readonly<Record<string, number>>): number;
}

export interface NumberOption extends Described {
  readonly kind: "integer" | "double";
  readonly minimum: number;
  readonly maximum: number;
  /** Infinity stands for "no limit". */
  readonly default: number;
  readonly packing?: Packing;
}

export interface TextOption extends Described {
  readonly kind: "text";
  readonly default: string;
}

export type OptionDefinition = KeywordOption | NumberOption | TextOption;
