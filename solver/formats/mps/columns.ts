/** The COLUMNS section: coefficients, and the markers around integer columns and special ordered sets. */
import { APOSTROPHE, NINE, PLUS } from "../characters.ts";
import type { Draft, SetDraft } from "../draft.ts";
import { NOT_FOUND } from "../name-table.ts";
import type { Card } from "./card.ts";
import { DROPPED, OBJECTIVE, type RowSections } from "./rows.ts";

const SHAPE = "A COLUMNS line has a column's name and one or two rows with values";

export class ColumnSection {
  private column = NOT_FOUND;
  private insideIntegers = false;
  private openSet: SetDraft | undefined;
  /** By row, plus one so that the objective fits: the last column that had an entry in it. */
  private readonly lastColumn: Int32Array;
  private readonly draft: Draft;
  private readonly card: Card;
  private readonly rows: RowSections;

  constructor(draft: Draft, card: Card, rows: RowSections) {
    this.draft = draft;
    this.card = card;
    this.rows = rows;
    this.lastColumn = new Int32Array(draft.rowCount + 1).fill(NOT_FOUND);
  }

  readLine(): void {
    const { card } = this;
    const { count } = card;
    if (count >= 3 && this.isMarker()) return this.readMarker();
    const first = card.repeatsName && this.column !== NOT_FOUND ? 0 : 1;
    if (count !== first + 2 && count !== first + 4) card.refuseShape(SHAPE);
    if (first === 1) {
      const known = this.column !== NOT_FOUND && this.draft.columns.matches(this.column, card.starts[0], card.ends[0]);
      if (!known) this.startColumn();
      this.draft.mentions?.add("column", this.column, card.starts[0], card.ends[0]);
    }
    for (let field = first; field < count; field += 2) this.readEntry(field);
  }

  private readEntry(field: number): void {
    const { card, draft, column } = this;
    const row = this.rows.rowAt(field);
    const value = card.number(field + 1);
    if (row === DROPPED) return;
    const start = card.starts[field + 1];
    const end = card.ends[field + 1];
    draft.checkCoefficient(value, start, end);
    if (this.lastColumn[row + 1] === column) this.warnRepeated(field);
    this.lastColumn[row + 1] = column;
    if (row === OBJECTIVE) draft.cost[column] += value;
    else draft.addEntry(row, column, value, start, end);
  }

  private warnRepeated(field: number): void {
    const { card, draft } = this;
    const message = `${draft.quoteColumn(this.column)} has a second entry in the row ${card.quote(field)}.`;
    draft.reporter.warn("repeated", `${message} The two are added.`, card.starts[field], card.ends[field]);
  }

  private startColumn(): void {
    const { card, draft } = this;
    const start = card.starts[0];
    const end = card.ends[0];
    const newColumn = draft.columns.count;
    const column = (this.column = draft.column(start, end));
    if (this.insideIntegers) draft.setInteger(column, start, end);
    if (column === newColumn) {
      if (this.openSet) draft.addMember(this.openSet, column, this.openSet.members.length + 1, start, end);
    } else {
      const message = `${card.quote(0)} comes back after other columns. All its entries go into one column.`;
      draft.reporter.warn("scattered", message, start, end);
    }
  }

  /** A marker line ends in 'MARKER' and a word; on other lines the last field is a number. */
  private isMarker(): boolean {
    const { card } = this;
    const field = card.count - 2;

    if (card.firstCode(field) === APOSTROPHE) return card.keyword(field) === "'MARKER'";
    const opening = card.firstCode(field + 1);
    if (opening >= PLUS && opening <= NINE) return false;
    return /^["“]?MARKER["”]?$/.test(card.keyword(field)) && Number.isNaN(card.tryNumber(field + 1));
  }

  private readMarker(): void {
    const { card } = this;
    const last = card.count - 1;
    const word = card.keyword(last).replace(/['"“”]/g, "");
    if (word === "INTORG" || word === "INTEND") this.insideIntegers = word === "INTORG";
    else if (word === "SOSEND") this.openSet = undefined;
    else if (word === "SOSORG") {
      const order = card.count > 3 && card.keyword(0) === "S2" ? 2 : 1;
      this.openSet = this.draft.addSet(card.text(last - 2), order, card.starts[0], card.ends[0]);
    } else card.fail(`${card.quote(last)} is not a marker. The markers are INTORG, INTEND, SOSORG and SOSEND.`, last);
    this.column = NOT_FOUND;
  }
}
