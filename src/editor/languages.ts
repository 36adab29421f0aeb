/** Colouring for the LP and MPS formats. */
import type { languages } from "monaco-editor/editor";

interface Language {
  readonly tokens: languages.IMonarchLanguage;
  readonly configuration: languages.LanguageConfiguration;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/;
const LP_NAME = /[^\s\d.+\-<>=:\\][^\s+\-<>=:\\]*/;
const LP_SECTIONS = [
  "max(?:imi[sz]e|imum)?",
  "min(?:imi[sz]e|imum)?",
  "subject\\s+to",
  "such\\s+that",
  "s\\.t\\.",
  "st\\.?",
  "bounds?",
  "gen(?:erals?)?",
  "integers?",
  "bin(?:ary|aries)?",
  "semi(?:s|-continuous)?",
  "sos",
  "end",
];

const lp: Language = {
  configuration: { comments: { lineComment: "\\" } },
  tokens: {
    ignoreCase: true,
    defaultToken: "",
    tokenizer: {
      root: [
        [new RegExp(`^\\s*(?:${LP_SECTIONS.join("|")})(?=\\s|$)(?!\\s*[:<>=])`), "keyword"],
        [/\\.*/, "comment"],
        [new RegExp(`${LP_NAME.source}\\s*::?`), "label"],
        [/(?:free|inf|infinity)(?=\s|$)/, "keyword"],
        [NUMBER, "number"],
        [LP_NAME, ""],
        [/->|[<>=]+/, "keyword"],
        [/[+\-:]/, "operator"],
      ],
    },
  },
};

const mps: Language = {
  configuration: { comments: { lineComment: "*" } },
  tokens: {
    ignoreCase: true,
    defaultToken: "",
    tokenizer: {
      root: [
        [/^\*.*/, "comment"],
        [/^(?:NAME|OBJSENSE|OBJNAME|ROWS|COLUMNS|RHS|RANGES|BOUNDS|SOS|INDICATORS|ENDATA)\b/, "keyword"],
        [/^\s{1,2}(?:[NLGE]|UP|LO|FX|FR|MI|PL|BV|LI|UI|SC|S1|S2|IF)(?=\s)/, "label"],
        [/'(?:MARKER|INTORG|INTEND)'/, "label"],
        [new RegExp(`[+-]?${NUMBER.source}(?=\\s|$)`), "number"],
        [/\S+/, ""],
      ],
    },
  },
};

export const LANGUAGES = { lp, mps };
