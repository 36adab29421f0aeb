/** Reads a data section into the stores. Domains and conditions are checked later, when a name is first used. */
import type { Task } from "../../../model/task.ts";
import { fail, shortened, type NamedText, type Span } from "../places.ts";
import { memberName, showAtom, showTuple } from "../runtime/atoms.ts";
import type { Store } from "../runtime/store.ts";
import { TupleSet } from "../runtime/tuples.ts";
import type { World } from "../runtime/world.ts";
import { Cursor } from "../syntax/cursor.ts";
import { Lexer } from "../syntax/lexer.ts";
import { WORK_PER_TOKEN } from "../syntax/statements.ts";
import type { Atom, ParameterDeclaration, SetDeclaration } from "../syntax/tree.ts";
import { acceptTransposition, asteriskCount, checkBlockIsOpen, openSlice, readSlice } from "./records.ts";
import { readSymbol, readTuple, seesSymbol, tableCells } from "./records.ts";

/** Yields after each record. */
type Records = Iterable<void>;

function dimensionOf({ declaration }: Store): number {
  return (declaration as SetDeclaration).dimension ?? 1;
}

class DataReader {
  readonly cursor: Cursor;
  private readonly world: World;

  constructor(world: World, file: NamedText, start: number) {
    this.world = world;
    this.cursor = new Cursor(new Lexer(file, "data", start));
  }

  *blocks(): Records {
    const { cursor } = this;
    if (cursor.accept("data")) cursor.expect(";", 'after "data". A data file is named outside the model');
    while (!cursor.atEnd() && !cursor.sees("end")) {
      if (cursor.accept("set")) yield* this.setBlock();
      else if (cursor.accept("param")) {
        yield* cursor.sees(":") || cursor.sees("default") ? this.columnsBlock() : this.parameterBlock();
      } else if (!cursor.accept(";")) {
        cursor.expected("set, param or end", "Other statements belong in the model section, above the data.");
      }
      yield;
    }
  }

  private target(kind: "set" | "parameter"): Store {
    const token = this.cursor.expectName(`the name of a ${kind}`);
    const store = this.world.stores.get(token.text) ?? fail(token, `${token.text} is not declared in the model.`);
    const { declaration } = store;
    if (declaration.kind !== kind)
      fail(token, `${token.text} is not a ${kind}: the model declares it as ${declaration.kind}.`);
    if (declaration.value) fail(token, `${token.text} is defined with := in the model, so it takes no data.`);
    return store;
  }

  private newMembers(store: Store, key: readonly Atom[], span: Span): (tuple: readonly Atom[], at: Span) => void {
    const members = new TupleSet(dimensionOf(store));
    store.give(key, members, span);
    return (tuple, at) => {
      const before = members.weight;
      if (!members.add(tuple)) fail(at, `${memberName(store.declaration.name, key)} lists ${showTuple(tuple)} twice.`);
      this.world.machine.hold(members.weight - before, at);
    };
  }

  private setKey(store: Store): readonly Atom[] {
    const { cursor } = this;
    const { name } = store.declaration;
    if (store.keys.dimension === 0 && !cursor.sees("[")) return [];
    if (!cursor.sees("[")) cursor.expected(`the subscripts of ${name} in square brackets`);
    const key = readSlice(cursor, "]", store.keys.dimension, name);
    return asteriskCount(key) === 0 ? (key as Atom[]) : fail(cursor.previous, "The subscripts of a set cannot be *.");
  }

  private *setBlock(): Records {
    const { cursor } = this;
    const span = cursor.token;
    const store = this.target("set");
    const { name } = store.declaration;
    const add = this.newMembers(store, this.setKey(store), span);
    let slice = openSlice(dimensionOf(store));
    let transposed = false;
    while (!cursor.accept(";")) {
      const { token } = cursor;
      checkBlockIsOpen(cursor);
      if (seesSymbol(cursor)) add(readTuple(cursor, slice, name), token);
      else if ((slice.length > 1 && acceptTransposition(cursor)) || cursor.accept(":")) {
        transposed ||= token.text === "(";
        cursor.accept(":");
        for (const tuple of tableCells(cursor, slice, transposed, token)) {
          if (cursor.accept("+")) add(tuple, cursor.previous);
          else if (!cursor.accept("-")) cursor.expected('"+" or "-"');
          yield;
        }
      } else if (cursor.sees("(")) {
        [slice, transposed] = [readSlice(cursor, ")", slice.length, name), false];
        if (asteriskCount(slice) === 0) {
          add(slice as Atom[], cursor.spanFrom(token));
          slice = openSlice(slice.length);
        }
      } else if (!cursor.accept(",") && !cursor.accept(":=")) cursor.expected(`a member of ${name} or ";"`);
      yield;
    }
  }

  private checkedValue({ declaration }: Store, value: Atom, span: Span, key: readonly Atom[] = []): Atom {
    if (typeof value === "number" || (declaration as ParameterDeclaration).type === "symbolic") return value;
    const infinity = /^([+-]?)Infinity$/.exec(value);
    if (infinity) return infinity[1] === "-" ? -Number.MAX_VALUE : Number.MAX_VALUE;
    const name = memberName(declaration.name, key);
    const advice = "Look for a missing or extra entry before it, or declare the parameter symbolic.";
    fail(span, `${name} needs a number, but is given ${shortened(showAtom(value))}. ${advice}`);
  }

  /** A full stop leaves the member without data. */
  private giveValue(store: Store, key: readonly Atom[]): void {
    const { cursor } = this;
    if (cursor.accept(".")) return;
    checkBlockIsOpen(cursor);
    const span = cursor.token;
    if (!seesSymbol(cursor)) cursor.expected(`the value of ${memberName(store.declaration.name, key)}`);
    store.give(key, this.checkedValue(store, readSymbol(cursor, ""), span, key), span);
  }

  private readDefault(): Store["givenDefault"] {
    const { cursor } = this;
    return cursor.accept("default")
      ? { span: cursor.token, value: readSymbol(cursor, "the default value") }
      : undefined;
  }

  private setDefault(store: Store, given: Store["givenDefault"]): void {
    if (!given) return;
    const { name, fallback } = store.declaration as ParameterDeclaration;
    if (fallback ?? store.givenDefault) fail(given.span, `${name} already has a default.`);
    store.givenDefault = { span: given.span, value: this.checkedValue(store, given.value, given.span) };
  }

  private *parameterBlock(): Records {
    const { cursor } = this;
    const store = this.target("parameter");
    const { name } = store.declaration;
    this.setDefault(store, this.readDefault());
    let slice = openSlice(store.keys.dimension);
    let transposed = false;
    while (!cursor.accept(";")) {
      const { token } = cursor;
      checkBlockIsOpen(cursor);
      if (seesSymbol(cursor)) this.giveValue(store, readTuple(cursor, slice, name));
      else if (acceptTransposition(cursor) || cursor.accept(":")) {
        transposed ||= token.text === "(";
        cursor.accept(":");
        for (const key of tableCells(cursor, slice, transposed, token)) yield this.giveValue(store, key);
      } else if (cursor.sees("[")) [slice, transposed] = [readSlice(cursor, "]", slice.length, name), false];
      else if (!cursor.accept(",") && !cursor.accept(":=")) cursor.expected(`data for ${name} or ";"`);
      yield;
    }
  }

  /** `param default 0 : S : p q := …`, with a row for each key and a column for each parameter. */
  private *columnsBlock(): Records {
    const { cursor } = this;
    const givenDefault = this.readDefault();
    cursor.expect(":");
    const setSpan = cursor.token;
    const set = cursor.sees(":", 1) ? this.target("set") : undefined;
    if (set) cursor.expect(":");
    if (set?.declaration.domain) fail(setSpan, `${setSpan.text} is indexed, and this form can fill only a plain set.`);
    const stores: Store[] = [];
    let dimension = set && dimensionOf(set);
    do {
      const { token } = cursor;
      const store = this.target("parameter");
      dimension ??= store.keys.dimension;
      if (store.keys.dimension !== dimension) {
        fail(
          token,
          `The keys of this block have dimension ${dimension}, but ${token.text} needs ${store.keys.dimension}.`,
        );
      }
      this.setDefault(store, givenDefault);
      stores.push(store);
      cursor.accept(",");
    } while (!cursor.accept(":="));
    const add = set && this.newMembers(set, [], setSpan);
    const slice = openSlice(dimension);
    while (!cursor.accept(";")) {
      if (cursor.accept(",")) continue;
      const { token } = cursor;
      checkBlockIsOpen(cursor);
      const key = readTuple(cursor, slice, stores[0].declaration.name);
      add?.(key, token);
      for (const store of stores) {
        this.giveValue(store, key);
        cursor.accept(",");
      }
      yield;
    }
  }
}

/** The section begins at offset `start`, with or without the word `data`. */
export function* readData(world: World, file: NamedText, start = 0): Task<void> {
  const reader = new DataReader(world, file, start);
  const records = reader.blocks()[Symbol.iterator]();
  for (let counted = 0; !records.next().done; counted = reader.cursor.count) {
    if (world.machine.meter.spend(WORK_PER_TOKEN * (reader.cursor.count - counted))) yield;
  }
}
