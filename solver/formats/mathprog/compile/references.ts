/** Compiles references to declared names. A member is computed when it is first asked for, and then kept. */
import { fail, type Span } from "../places.ts";
import type { Label } from "../runtime/machine.ts";
import type { Store, Stored } from "../runtime/store.ts";
import { ABSENT } from "../runtime/tuples.ts";
import type { World } from "../runtime/world.ts";
import type { Atom, Declaration, ExpressionOf, Suffix } from "../syntax/tree.ts";
import { slotValue, tupleValue, type Code, type Value } from "./code.ts";
import { compileDataCheck, compileMemberRoutine, outsideDomain } from "./members.ts";
import { compileAtom } from "./scalars.ts";

/** Starts the check of the store's data, if some is unchecked. The step has to return the label. */
export function checkData(world: World, store: Store, site: Span): Label | undefined {
  const first = store.checkedCount;
  if (first === store.givenSpans.length) return undefined;
  // Counted now, because a condition may refer to other members.
  store.checkedCount = store.givenSpans.length;
  return world.machine.call((store.checkRoutine ??= compileDataCheck(world, store)), [first], site);
}

export function compileLookUp<Result extends Stored>(
  code: Code,
  declaration: Declaration,
  key: Value<readonly Atom[]>,
  span: Span,
): Value<Result> {
  const { world } = code;
  const store = world.storeOf(declaration);
  const { keys, values, givenSpans } = store;
  const slot = code.newSlot();
  code.emit((slots) => {
    if (store.checkedCount < givenSpans.length) return checkData(world, store, span);
    const tuple = key(slots);
    const position = keys.find(tuple);
    if (position !== ABSENT) return void (slots[slot] = values[position]);
    if (declaration.kind === "constraint" || declaration.kind === "objective") {
      fail(span, outsideDomain(declaration, tuple));
    }
    return world.machine.call((store.memberRoutine ??= compileMemberRoutine(world, store)), tuple, span);
  });
  return slotValue(slot);
}

export function compileKey(code: Code, reference: ExpressionOf<"reference">): Value<readonly Atom[]> {
  return tupleValue(reference.subscripts.map((subscript) => compileAtom(code, subscript)));
}

export function compileMember<Result extends Stored>(code: Code, reference: ExpressionOf<"reference">): Value<Result> {
  return compileLookUp(code, reference.declaration, compileKey(code, reference), reference.span);
}

/** `item` is the number of a variable or row. The parser allows the suffixes of a solution only after `solve`. */
export function suffixValue(world: World, declaration: Declaration, item: number, suffix: Suffix): number {
  const side = declaration.kind === "variable" ? "variables" : "rows";
  if (suffix === "lb") return Math.max(world.expansion[side].lower[item], -Number.MAX_VALUE);
  if (suffix === "ub") return Math.min(world.expansion[side].upper[item], Number.MAX_VALUE);
  if (!world.solved) throw new Error(`There is no solution to take .${suffix} from.`);
  return world.solved[side][suffix](item);
}

export function compileSuffix(code: Code, reference: ExpressionOf<"reference">, suffix: Suffix): Value<number> {
  const item = compileMember<number>(code, reference);
  return (slots) => suffixValue(code.world, reference.declaration, item(slots), suffix);
}
