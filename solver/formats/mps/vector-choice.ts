import type { Draft } from "../draft.ts";
import { NameTable, NOT_FOUND } from "../name-table.ts";
import type { Card } from "./card.ts";

/** RHS, RANGES and BOUNDS may each hold several named vectors. The first one belongs to the model. */
export class VectorChoice {
  private readonly names: NameTable;
  private readonly draft: Draft;
  private readonly section: string;

  constructor(draft: Draft, section: string) {
    this.names = new NameTable(draft.source.codes);
    this.draft = draft;
    this.section = section;
  }

  /** Whether the vector named in this field is the first. */
  accepts(card: Card, field: number): boolean {
    const { names } = this;
    const start = card.starts[field];
    const end = card.ends[field];
    const known = names.find(start, end);
    if (known !== NOT_FOUND) return known === 0;
    if (names.addMissed(start, end) === 0) return true;
    const first = this.draft.source.quote(names.starts[0], names.ends[0]);
    const message = `Only the first ${this.section} vector, ${first}, is used: the lines of ${card.quote(field)} are ignored.`;
    this.draft.reporter.warn("vector", `${message} Give them all one name if they belong together.`, start, end);
    return false;
  }
}
