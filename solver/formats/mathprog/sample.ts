/** A glimpse of a set's or a parameter's data, in the spelling of a data section. */
import { shortened } from "./places.ts";
import { memberName, showAtom, showTuple } from "./runtime/atoms.ts";
import type { Store, Stored } from "./runtime/store.ts";
import { tupleAt, type Members } from "./runtime/tuples.ts";

export interface Sample {
  /** The members of a plain set, or else the subscripts that have a value. */
  readonly count: number;
  readonly members: readonly string[];
}

function firstTuples(members: Members, most: number): string[] {
  return Array.from({ length: Math.min(most, members.size) }, (_, position) => showTuple(tupleAt(members, position)));
}

function shown(value: Stored, most: number): string {
  if (typeof value !== "object") return showAtom(value);
  return `{${firstTuples(value, most).join(", ")}${value.size > most ? ", …" : ""}}`;
}

export function sampleOf(store: Store | undefined, most: number): Sample | undefined {
  if (store?.declaration.kind !== "set" && store?.declaration.kind !== "parameter") return undefined;
  const { declaration, keys, values } = store;
  if (values.length === 0) return undefined;
  const [first] = values;
  if (keys.dimension === 0 && typeof first === "object")
    return { count: first.size, members: firstTuples(first, most).map(shortened) };
  const members = values
    .slice(0, most)
    .map((value, position) =>
      shortened(`${memberName(declaration.name, tupleAt(keys, position))} = ${shown(value, most)}`),
    );
  return { count: values.length, members };
}
