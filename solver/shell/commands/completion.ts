/** Completion for the prompt. */
import { keywordsOf } from "../../options/definition.ts";
import { abbreviates } from "../../options/values.ts";
import { entriesStartingWith, type Entry, findEntry } from "./names.ts";
import { parseCommands } from "./parse.ts";
import { quoteWord, splitWords } from "./words.ts";

export interface Completion {
  /** A whole word. */
  readonly text: string;
  /** What it means. Empty for a file. */
  readonly description: string;
}

export interface Completions {
  /** Where in the line the unfinished word starts. A completion replaces the line from here on. */
  readonly from: number;
  readonly completions: readonly Completion[];
}

function valuesFor(entry: Entry, fileNames: readonly string[]): Completion[] {
  if (entry.type === "action") {
    return entry.definition.argument === "file" ? fileNames.map((text) => ({ text, description: "" })) : [];
  }
  const { definition } = entry;
  if (definition.kind !== "keyword") return [];
  return keywordsOf(definition).map((text) => ({ text, description: definition.keywords[text] }));
}

/** The entry whose value is due after these words. */
function awaitingValue(words: readonly string[]): Entry | undefined {
  const last = parseCommands(words, false).at(-1);
  if ((last?.type !== "option" && last?.type !== "action") || last.value !== undefined) return undefined;
  const entry = findEntry(last.name);
  return entry?.type === "option" || entry?.definition.argument ? entry : undefined;
}

/** The ways to finish the last word of `line`, the text before the cursor: a command, a keyword or a file. */
export function complete(line: string, fileNames: readonly string[] = []): Completions {
  const wordStart = line.search(/[^\s=]*$/);
  const entry = awaitingValue(splitWords(line.slice(0, wordStart).replace(/=$/, "")));
  const from = wordStart + (!entry && line[wordStart] === "-" ? 1 : 0);
  const prefix = line.slice(from);
  if (entry) {
    const matching = valuesFor(entry, fileNames).filter(({ text }) => abbreviates(prefix, text, ""));
    return { from, completions: matching.map((value) => ({ ...value, text: quoteWord(value.text) })) };
  }
  const named = entriesStartingWith(prefix).filter(({ name }) => /^\w/.test(name));
  return { from, completions: named.map(({ name, definition }) => ({ text: name, description: definition.summary })) };
}
