/** The BOUNDS section, and the defaults that MPS gives to the columns that it leaves out. */
import type { Draft } from "../draft.ts";
import { NOT_FOUND } from "../name-table.ts";
import { typeCode, type Card } from "./card.ts";
import { VectorChoice } from "./vector-choice.ts";

interface BoundType {
  readonly needsValue: boolean;
  /** A number, or "value" for the line's own. */
  readonly lower?: number | "value";
  readonly upper?: number | "value";
  readonly integer?: boolean;
  readonly semiContinuous?: boolean;
}

const TYPES: Readonly<Record<string, BoundType>> = {
  UP: { needsValue: true, upper: "value" },
  LO: { needsValue: true, lower: "value" },
  FX: { needsValue: true, lower: "value", upper: "value" },
  FR: { needsValue: false, lower: -Infinity, upper: Infinity },
  MI: { needsValue: false, lower: -Infinity },
  PL: { needsValue: false, upper: Infinity },
  BV: { needsValue: false, lower: 0, upper: 1, integer: true },
  LI: { needsValue: true, lower: "value", integer: true },
  UI: { needsValue: true, upper: "value", integer: true },
  SC: { needsValue: false, upper: "value", semiContinuous: true },
  SI: { needsValue: false, upper: "value", semiContinuous: true, integer: true },
};
const TYPES_BY_CODE = new Map(Object.entries(TYPES).map(([letters, type]) => [typeCode(letters), type]));

export class BoundSection {
  private readonly choice: VectorChoice;
  private readonly draft: Draft;
  private readonly card: Card;
  /** Bounds mostly come in the order of the columns, so the next one is tried before the hash table. */
  private expected = 0;

  constructor(draft: Draft, card: Card) {
    this.draft = draft;
    this.card = card;
    this.choice = new VectorChoice(draft, "BOUNDS");
  }

  readLine(): void {
    const { card, draft } = this;
    if (card.count < 2 || card.count > 4) {
      card.refuseShape("A BOUNDS line has a type, a vector's name, a column and a value");
    }
    const type = TYPES_BY_CODE.get(card.type(0));
    if (!type) {
      const message = `${card.quote(0)} is not a bound type. The types are ${Object.keys(TYPES).join(", ")}.`;
      return draft.reporter.recover(message, "The line is ignored.", card.starts[0], card.ends[0]);
    }
    const field = this.columnField(type);
    const hasValue = field + 1 < card.count;
    if (type.needsValue && !hasValue)
      card.fail(`The ${card.keyword(0)} bound of ${card.quote(field)} has no value.`, 0);
    const given = hasValue ? card.number(field + 1) : 0;
    if (field === 2 && !this.choice.accepts(card, 1)) return;
    // A semi-continuous bound that is zero or missing means no upper limit.
    const value = type.semiContinuous && given === 0 ? Infinity : given;
    const start = card.starts[field];
    const end = card.ends[field];
    const column = this.columnAt(start, end);
    if (type.lower !== undefined) draft.setLower(column, type.lower === "value" ? value : type.lower, start, end);
    if (type.upper !== undefined) draft.setUpper(column, type.upper === "value" ? value : type.upper, start, end);
    if (type.integer) draft.setInteger(column, start, end);
    if (type.semiContinuous) draft.setSemiContinuous(column, start, end);
  }

  finish(): void {
    const { draft } = this;
    const { columns, integer, stated } = draft;
    let first = NOT_FOUND;
    for (let column = columns.count - 1; column >= 0; column--) {
      if (!integer[column] || stated[column]) continue;
      draft.columnUpper[column] = 1;
      first = column;
    }
    if (first !== NOT_FOUND) {
      const message =
        `Integer columns with no line under BOUNDS, such as ${draft.quoteColumn(first)}, lie between 0 and 1. ` +
        "A PL bound lifts the upper limit.";
      draft.reporter.warn("integer default", message, columns.starts[first], columns.ends[first]);
    }
    for (const [column, { start, end }] of draft.loneNegativeUppers()) {
      draft.columnLower[column] = -Infinity;

      const message =
        `${draft.quoteColumn(column)} has a negative upper bound and no lower bound, so its lower bound becomes ` +
        "-infinity. Solvers differ on this: add an MI or LO bound.";
      draft.reporter.warn("negative upper", message, start, end);
    }
  }

  /** The vector's name may be left out, and so may the value of some types. */
  private columnField(type: BoundType): number {
    const { card } = this;
    if (card.count !== 3) return card.count === 2 ? 1 : 2;
    const isColumn = (field: number): boolean =>
      this.draft.columns.find(card.starts[field], card.ends[field]) !== NOT_FOUND;
    if (type.needsValue) return !isColumn(1) && isColumn(2) ? 2 : 1;
    return !isColumn(2) && !Number.isNaN(card.tryNumber(2)) && isColumn(1) ? 1 : 2;
  }

  private columnAt(start: number, end: number): number {
    const { draft, expected } = this;
    const { count } = draft.columns;
    const column =
      expected < count && draft.columns.matches(expected, start, end) ? expected : draft.column(start, end);
    if (column === count) draft.warnUnused(column, "BOUNDS");
    draft.mentions?.add("column", column, start, end);
    this.expected = column + 1;
    return column;
  }
}
