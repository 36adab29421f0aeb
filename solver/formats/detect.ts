/** Tells LP from MPS by the first word that is not in a comment. */
import { ASTERISK, BACKSLASH, endsLine, SPACE } from "./characters.ts";
import { openSource, type Source } from "./source.ts";

export type ModelFormat = "lp" | "mps";

const MPS_OPENING = /^(NAME|ROWS|OBJSENSE?|OBJNAME)(?![\w:])/i;
/** A slash opens one of lp_solve's comments, which the LP reader recognises and explains. */
const LP_OPENING = /^\/|^((max|min)(imi[sz]e|imum)?|subject|such|st|s\.t)(?![a-z])/i;
const LONGEST_OPENING = 10;
/** No file has this much comment before its first word. */
const SAMPLE_LENGTH = 1 << 16;

/** The content decides. The file's name counts only where the content is neither format. */
export function detectFormat(text: string, fileName?: string): ModelFormat {
  return formatOf(openSource(text.slice(0, SAMPLE_LENGTH).replaceAll("\0", " ")), fileName);
}

export function formatOf(source: Source, fileName = ""): ModelFormat {
  const { codes } = source;
  let commentStyle: ModelFormat | undefined;
  let at = 0;
  while (at < source.length) {
    if (codes[at] <= SPACE) at++;
    else if (codes[at] === ASTERISK || codes[at] === BACKSLASH) {
      commentStyle ??= codes[at] === ASTERISK ? "mps" : "lp";
      while (!endsLine(codes[at])) at++;
    } else break;
  }
  const opening = source.text(at, Math.min(at + LONGEST_OPENING, source.length));
  if (commentStyle === "lp" || LP_OPENING.test(opening)) return "lp";
  if (MPS_OPENING.test(opening)) return "mps";
  if (/\.lp(\.gz)?$/i.test(fileName)) return "lp";
  return /\.(mps|qps|fixed|free)(\.gz)?$/i.test(fileName) ? "mps" : (commentStyle ?? "lp");
}
