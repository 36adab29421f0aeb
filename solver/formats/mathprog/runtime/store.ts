/** The members of one declaration that have been given as data or computed so far. */
import { fail, positionOf, type Span } from "../places.ts";
import { subscriptCount, type Atom, type Declaration } from "../syntax/tree.ts";
import { memberName } from "./atoms.ts";
import type { Machine, Routine } from "./machine.ts";
import { TupleSet, weightOf, type Members } from "./tuples.ts";

/** A parameter's value, a set's members, or the number of a variable or row in the `Expansion`. */
export type Stored = Atom | Members;

export class Store {
  readonly declaration: Declaration;
  readonly keys: TupleSet;
  /** By position in `keys`. */
  readonly values: Stored[] = [];
  /** The members that came as data: their positions, and where each was written. */
  readonly givenPositions: number[] = [];
  readonly givenSpans: Span[] = [];
  /** Data is checked against the declaration at first use. This many members have been taken up for that. */
  checkedCount = 0;
  /** A default from the data section. */
  givenDefault: { readonly value: Atom; readonly span: Span } | undefined;
  /** For a set that a table filled: the key cells of a member's row. */
  placeOfMember: ((member: readonly Atom[]) => Span) | undefined;
  memberRoutine: Routine | undefined;
  checkRoutine: Routine | undefined;
  private readonly machine: Machine;

  constructor(declaration: Declaration, machine: Machine) {
    this.declaration = declaration;
    this.keys = new TupleSet(subscriptCount(declaration));
    this.machine = machine;
  }

  /** Says whether the member is new. If not, nothing changes. */
  put(key: readonly Atom[], value: Stored, span: Span): boolean {
    const before = this.keys.weight;
    if (!this.keys.add(key)) return false;
    this.values.push(value);
    this.machine.hold(this.keys.weight - before + (typeof value === "object" ? value.weight : weightOf(value)), span);
    return true;
  }

  give(key: readonly Atom[], value: Stored, span: Span): void {
    if (!this.put(key, value, span)) {
      const name = memberName(this.declaration.name, key);
      const earlier = this.givenSpans[this.givenPositions.indexOf(this.keys.find(key))] as Span | undefined;
      if (!earlier) fail(span, `${name} is given after its default was used.`);
      fail(span, `${name} is given twice. The first is on line ${positionOf(earlier).line} of ${earlier.file.name}.`);
    }
    this.givenPositions.push(this.keys.size - 1);
    this.givenSpans.push(span);
  }

  /** Returns a function that takes the store back to its present state. */
  checkpoint(): () => void {
    const [size, givenCount, checkedCount] = [this.keys.size, this.givenSpans.length, this.checkedCount];
    return () => {
      this.keys.truncate(size);
      this.values.length = size;
      this.givenPositions.length = this.givenSpans.length = givenCount;
      this.checkedCount = checkedCount;
    };
  }
}
