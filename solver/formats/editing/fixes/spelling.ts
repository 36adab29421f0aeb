/** Finds the words that a misspelt one may have been meant as. */

const MOST_SUGGESTIONS = 3;
/** One slip is allowed in any word, and one more for each so many letters. */
const LETTERS_PER_SLIP = 6;
const LONGEST_WORD = 100;

/** The fewest insertions, deletions, replacements and swaps of neighbours (optimal string alignment). */
export function slipsBetween(first: string, second: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: second.length + 1 }, (_, length) => length);
  for (let row = 1; row <= first.length; row++) {
    const current = [row];
    for (let column = 1; column <= second.length; column++) {
      const replaced = previous[column - 1] + Number(first[row - 1] !== second[column - 1]);
      const isSwap =
        row > 1 && column > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      const swapped = isSwap ? twoBack[column - 2] + 1 : Infinity;
      current[column] = Math.min(replaced, swapped, previous[column] + 1, current[column - 1] + 1);
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[second.length];
}

/** Case counts for nothing, and a word must keep at least one of its letters. */
export function nearestWords(written: string, words: Iterable<string>): string[] {
  if (written.length > LONGEST_WORD) return [];
  const allowed = Math.min(1 + Math.floor(written.length / LETTERS_PER_SLIP), written.length - 1);
  const lower = written.toLowerCase();
  return [...new Set(words)]
    .filter((word) => word !== written && Math.abs(word.length - written.length) <= allowed)
    .map((word) => ({ word, slips: slipsBetween(lower, word.toLowerCase()) }))
    .filter(({ slips }) => slips <= allowed)
    .sort((first, second) => first.slips - second.slips)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ word }) => word);
}
