/** The SOS and INDICATORS sections. */
import { COLON } from "../characters.ts";
import type { Draft, SetDraft } from "../draft.ts";
import { NOT_FOUND } from "../name-table.ts";
import type { Card } from "./card.ts";
import { DROPPED, OBJECTIVE, type RowSections } from "./rows.ts";

export class ConditionSections {
  private set: SetDraft | undefined;
  private headerIndentation = 0;
  private readonly switchedRows = new Set<number>();
  private readonly draft: Draft;
  private readonly card: Card;
  private readonly rows: RowSections;

  constructor(draft: Draft, card: Card, rows: RowSections) {
    this.draft = draft;
    this.card = card;
    this.rows = rows;
  }

  /** A header is `S1 [SOS] [name] [priority]`; a member is `[set] column [weight]` or `column:weight`. */
  readSetLine(): void {
    const { card, draft } = this;
    if (this.isSetHeader()) return this.startSet();
    if (!this.set) return card.fail("A set starts with a line that gives its type, S1 or S2.", 0);
    if (card.count > 3) card.refuseShape("A set member's line has a column and a weight");
    this.splitAtColon();
    const { members } = this.set;
    const weighted = card.count === 3 || (card.count === 2 && (!this.isColumn(1) || this.isColumn(0)));
    const field = card.count - (weighted ? 2 : 1);
    const weight = weighted ? card.number(field + 1) : members.length + 1;
    if (weighted) draft.checkCoefficient(weight, card.starts[field + 1], card.ends[field + 1]);
    draft.addMember(this.set, this.columnAt(field), weight, card.starts[field], card.ends[field]);
  }

  readIndicator(): void {
    const { card } = this;
    if (card.count !== 4) card.refuseShape("An INDICATORS line has IF, a row, a binary column and 0 or 1");
    if (card.keyword(0) !== "IF") card.fail(`Expected IF but found ${card.quote(0)}.`, 0);
    const row = this.rows.rowAt(1);
    if (row === DROPPED) return;
    if (row === OBJECTIVE) card.fail("The objective cannot have an indicator.", 1);
    if (this.switchedRows.has(row)) card.fail(`The row ${card.quote(1)} already has an indicator.`, 1);
    this.switchedRows.add(row);
    const column = this.columnAt(2);
    const value = card.number(3);
    if (value !== 0 && value !== 1) card.fail(`An indicator's value is 0 or 1, not ${card.quote(3)}.`, 3);
    this.draft.indicators.push({ row, column, activeValue: value ? 1 : 0, start: card.starts[2], end: card.ends[2] });
  }

  /** Where a column or the open set is itself called S1 or S2, the indentation tells a member from a header. */
  private isSetHeader(): boolean {
    const { card, set } = this;
    if (!/^S\d$/.test(card.keyword(0))) return false;
    if (!set || card.indentation <= this.headerIndentation) return true;
    return !this.isColumn(0) && set.name !== card.text(0);
  }

  private startSet(): void {
    const { card } = this;
    const type = card.keyword(0);
    if (type !== "S1" && type !== "S2") card.fail(`Sets of type ${type} are not supported, only S1 and S2.`, 0);
    const field = card.count > 2 && card.keyword(1) === "SOS" ? 2 : 1;
    const name = field < card.count ? card.text(field) : undefined;
    this.set = this.draft.addSet(name, type === "S1" ? 1 : 2, card.starts[0], card.ends[0]);
    this.headerIndentation = card.indentation;
  }

  private splitAtColon(): void {
    const { card } = this;
    const last = card.count - 1;
    const colon = this.draft.source.codes.subarray(card.starts[last], card.ends[last]).lastIndexOf(COLON);
    if (colon <= 0 || card.count > 2 || this.isColumn(last)) return;
    card.starts[last + 1] = card.starts[last] + colon + 1;
    card.ends[last + 1] = card.ends[last];
    card.ends[last] = card.starts[last] + colon;
    card.count++;
  }

  private isColumn(field: number): boolean {
    return this.draft.columns.find(this.card.starts[field], this.card.ends[field]) !== NOT_FOUND;
  }

  private columnAt(field: number): number {
    const { card } = this;
    const column = this.draft.columns.find(card.starts[field], card.ends[field]);
    if (column === NOT_FOUND) card.fail(`There is no column named ${card.quote(field)}.`, field);
    this.draft.mentions?.add("column", column, card.starts[field], card.ends[field]);
    return column;
  }
}
