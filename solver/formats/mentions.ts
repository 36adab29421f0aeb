/** Every place where a reader met a name, for an editor. Kept as numbers, since a large file has millions. */
import { grown, INITIAL_CAPACITY } from "./growth.ts";

/** A "statement" is the whole text of a row in LP format. */
const KINDS = ["column", "row", "statement", "heading"] as const;
type MentionKind = (typeof KINDS)[number];
const NUMBERS_PER_MENTION = 4;

export class Mentions {
  private numbers = new Int32Array(NUMBERS_PER_MENTION * INITIAL_CAPACITY);
  private length = 0;

  /** `index` is that of the column or row in the model. The objective is row −1. */
  add(kind: MentionKind, index: number, start: number, end: number): void {
    if (this.length === this.numbers.length) this.numbers = grown(this.numbers, 2 * this.length);
    this.numbers[this.length++] = KINDS.indexOf(kind);
    this.numbers[this.length++] = index;
    this.numbers[this.length++] = start;
    this.numbers[this.length++] = end;
  }

  /** In the order of reading. */
  forEach(kind: MentionKind, visit: (index: number, start: number, end: number) => void): void {
    const { numbers, length } = this;
    const code = KINDS.indexOf(kind);
    for (let at = 0; at < length; at += NUMBERS_PER_MENTION) {
      if (numbers[at] === code) visit(numbers[at + 1], numbers[at + 2], numbers[at + 3]);
    }
  }
}
