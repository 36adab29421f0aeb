/** The pieces that the blocks of a data section are made of: symbols, slices and tables. */
import { counted, fail, type Span } from "../places.ts";
import type { Cursor } from "../syntax/cursor.ts";
import type { Atom } from "../syntax/tree.ts";

/** A tuple in which undefined stands for an asterisk, a component that the records supply. */
export type Slice = readonly (Atom | undefined)[];

const BLOCK_WORDS = ["set", "param"];

export function seesSymbol({ token }: Cursor): boolean {
  return token.kind === "name" || token.kind === "number" || token.kind === "string";
}

export function readSymbol(cursor: Cursor, wanted: string): Atom {
  if (!seesSymbol(cursor)) cursor.expected(wanted);
  const { kind, text } = cursor.advance();
  return kind === "number" ? Number(text) : text;
}

/** `set` and `param` are legal symbols. Followed by a name and :=, they show that the block before was not closed. */
export function checkBlockIsOpen(cursor: Cursor): void {
  if (cursor.token.kind !== "name" || !BLOCK_WORDS.includes(cursor.token.text)) return;
  if (cursor.sees(":=", 2) || cursor.sees(":", 2) || cursor.sees(":", 1) || cursor.sees("default", 2)) {
    fail(cursor.previous, 'A ";" is missing after this block of data.');
  }
}

export function openSlice(dimension: number): Slice {
  return new Array<undefined>(dimension).fill(undefined);
}

export function asteriskCount(slice: Slice): number {
  return slice.filter((component) => component === undefined).length;
}

/** Reads from an opening bracket to `closing`. */
export function readSlice(cursor: Cursor, closing: string, dimension: number, name: string): Slice {
  const opening = cursor.advance();
  const slice: (Atom | undefined)[] = [];
  do slice.push(cursor.accept("*") ? undefined : readSymbol(cursor, 'a symbol or "*"'));
  while (cursor.accept(",") || seesSymbol(cursor));
  cursor.expect(closing);
  if (slice.length === dimension) return slice;
  fail(cursor.spanFrom(opening), `This has ${counted(slice.length, "component")}, but ${name} needs ${dimension}.`);
}

/** Reads a symbol for each asterisk. */
export function readTuple(cursor: Cursor, slice: Slice, name: string): Atom[] {
  return slice.map((component) => {
    if (component !== undefined) return component;
    const symbol = seesSymbol(cursor)
      ? readSymbol(cursor, "")
      : cursor.expected(
          `the rest of a record of ${name}, which starts with ${counted(asteriskCount(slice), "symbol")}`,
        );
    cursor.accept(",");
    return symbol;
  });
}

/** Passes `(tr)`, if it stands here. */
export function acceptTransposition(cursor: Cursor): boolean {
  if (!cursor.sees("(") || !cursor.sees("tr", 1) || !cursor.sees(")", 2)) return false;
  for (const piece of ["(", "tr", ")"]) cursor.expect(piece);
  return true;
}

/** Reads `: columns := rows`. It yields each cell's tuple with the cursor on the cell, which the caller passes. */
export function* tableCells(cursor: Cursor, slice: Slice, transposed: boolean, opening: Span): Iterable<Atom[]> {
  const open = asteriskCount(slice);
  if (open !== 2) fail(opening, `A table fills 2 components, but ${open} are open here. A slice can fix the others.`);
  const [first, second] = [slice.indexOf(undefined), slice.lastIndexOf(undefined)];
  const columns: Atom[] = [];
  while (!cursor.accept(":=")) columns.push(readSymbol(cursor, 'the heading of a column, or ":="'));
  while (seesSymbol(cursor)) {
    checkBlockIsOpen(cursor);
    const row = readSymbol(cursor, "");
    for (const column of columns) {
      if (!seesSymbol(cursor)) {
        cursor.expected(`an entry for row ${row} and column ${column}`, `Each row needs ${columns.length}.`);
      }
      const tuple = [...slice] as Atom[];
      [tuple[first], tuple[second]] = transposed ? [column, row] : [row, column];
      yield tuple;
    }
  }
}
