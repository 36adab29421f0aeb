/** Splits a line into words as a Unix shell would, and quotes words for one. */

/** A quoted stretch, or a run of other visible characters. An unpaired quote is an ordinary character. */
const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const QUOTED = /"([^"]*)"|'([^']*)'/g;
/** Standing alone, it joins the lines of a pasted command. */
const CONTINUATION = "\\";
const PROGRAM = /^(.*[\\/])?(cbc|fathom|fathom-mip)(\.exe)?$/i;
const PROMPT = /^(\$|>|coin:)$/i;

export function splitWords(line: string): string[] {
  const words = line.match(WORD) ?? [];
  return words.filter((word) => word !== CONTINUATION).map((word) => word.replace(QUOTED, "$1$2"));
}

export function quoteWord(word: string): string {
  return /^[\p{L}\p{N}_.,:+/@%-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}

/** Takes a pasted prompt and the program's name off the front. `isInvocation` tells whether the name was there. */
export function withoutProgram(pasted: readonly string[]): { words: readonly string[]; isInvocation: boolean } {
  const words = pasted.slice(PROMPT.test(pasted[0] ?? "") ? 1 : 0);
  const position = words[0] === "npx" ? 1 : 0;
  const isInvocation = PROGRAM.test(words[position] ?? "");
  return { words: isInvocation ? words.slice(position + 1) : words, isInvocation };
}
