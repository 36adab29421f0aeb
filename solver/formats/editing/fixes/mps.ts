/** Quick fixes for MPS. */
import { textOf } from "../../mathprog/places.ts";
import { lineAround } from "../ranges.ts";
import { MPS_BOUND_TYPES, MPS_ROW_TYPES, MPS_SECTIONS } from "../vocabulary.ts";
import { addition, DECIMAL_COMMA, lastLine, movedToEnd, namesOf, replacement, respellings } from "./rule.ts";
import type { Fault, FixRule, Proposal } from "./rule.ts";

const TYPES_BY_SIGN = new Map(Object.entries({ "<": "L", "<=": "L", ">": "G", ">=": "G", "=": "E" }));

function aboveSection({ span: { file } }: Fault, section: string, text: string, title: string): Proposal[] {
  const start = file.text.search(new RegExp(String.raw`^[ \t]*${section}[ \t]*$`, "im"));
  return start < 0 ? [] : [addition(file, start, `${text}\n`, title)];
}

export const MPS_FIXES: readonly FixRule[] = [
  {
    cause: /ends before ENDATA/,
    propose({ span: { file } }) {
      const last = lineAround(file, file.text.trimEnd().length);
      const misspelt = respellings(last, ["ENDATA"]);
      return misspelt.length > 0 ? misspelt : [{ title: "Add ENDATA", changes: [lastLine(file, "ENDATA")] }];
    },
  },
  {
    cause: /comes after ENDATA/,
    propose: ({ span }) => movedToEnd(span, /^[ \t]*ENDATA[ \t]*(\r\n?|\n)/gim, "ENDATA"),
  },
  { cause: /is not an MPS section|^Expected an MPS section/, propose: ({ span }) => respellings(span, MPS_SECTIONS) },
  { cause: /is not a bound type/, propose: ({ span }) => respellings(span, Object.keys(MPS_BOUND_TYPES)) },
  {
    cause: /is not a row type/,
    propose({ span }) {
      const type = TYPES_BY_SIGN.get(textOf(span)) ?? textOf(span)[0].toUpperCase();
      return Object.hasOwn(MPS_ROW_TYPES, type)
        ? [replacement(span, type.padEnd(span.end - span.start), `Change to ${type}`)]
        : [];
    },
  },
  {
    cause: /There is no row named/,
    propose: (fault) => [
      ...respellings(
        fault.span,
        namesOf(fault.analysis, ({ kind }) => kind !== "variable"),
      ),
      ...(["L", "G", "E"] as const).flatMap((type) =>
        aboveSection(
          fault,
          "COLUMNS",
          ` ${type}  ${textOf(fault.span)}`,
          `Declare it as a row of type ${type} (${MPS_ROW_TYPES[type]})`,
        ),
      ),
    ],
  },
  {
    cause: /There is no column named|appears under BOUNDS/,
    propose: ({ span, analysis }) =>
      respellings(
        span,
        namesOf(analysis, ({ kind }) => kind === "variable"),
      ),
  },
  {
    cause: /only a comment, so the model is minimised/,
    propose: (fault) => aboveSection(fault, "ROWS", "OBJSENSE\n    MAX", "Maximise, with an OBJSENSE section"),
  },
  DECIMAL_COMMA,
];
