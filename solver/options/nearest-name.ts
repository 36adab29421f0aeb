/** Guesses what a mistyped name meant, by edit distance with transpositions (Damerau, 1964). */

/** A guess may differ from the typed word in one letter out of this many. */
const LETTERS_PER_TYPO = 3;

export interface Spelling {
  readonly name: string;
  readonly shortest: string;
}

/** The distance from `typed` to each prefix of `name`, by the prefix's length. */
function distancesToPrefixes(typed: string, name: string): number[] {
  let older: number[] = [];
  let previous = Array.from({ length: name.length + 1 }, (_, length) => length);
  for (let used = 1; used <= typed.length; used++) {
    const current = [used];
    for (let length = 1; length <= name.length; length++) {
      const replaced = previous[length - 1] + (typed[used - 1] === name[length - 1] ? 0 : 1);
      const swaps =
        used > 1 && length > 1 && typed[used - 1] === name[length - 2] && typed[used - 2] === name[length - 1];
      const swapped = swaps ? older[length - 2] + 1 : Infinity;
      current.push(Math.min(previous[length] + 1, current[length - 1] + 1, replaced, swapped));
    }
    [older, previous] = [previous, current];
  }
  return previous;
}

/** The name with an accepted spelling nearest to `typed`, if any is near enough. */
export function nearestName(typed: string, spellings: readonly Spelling[]): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / LETTERS_PER_TYPO)) + 1;
  for (const { name, shortest } of spellings) {
    const distances = distancesToPrefixes(typed.toLowerCase(), name.toLowerCase());
    // Of two equally near names, the one that was typed out in full is the likelier.
    const distance = Math.min(distances[name.length] - 0.5, ...distances.slice(shortest.length)) + 0.5;
    if (distance < least && distance < typed.length) [nearest, least] = [name, distance];
  }
  return nearest;
}
