/** Compiles loops over domains and over the members of a set. */
import type { Task } from "../../../model/task.ts";
import type { Span } from "../places.ts";
import type { Label, Machine } from "../runtime/machine.ts";
import { ABSENT, buildIndex, type Members, type PatternIndex, type TupleSet } from "../runtime/tuples.ts";
import type { Atom, Domain, DomainEntry } from "../syntax/tree.ts";
import { newLabel, slotValue, tupleValue, type Code, type Value } from "./code.ts";
import { jumpIf, jumpUnlessMember } from "./conditions.ts";
import { compileAtom } from "./scalars.ts";
import { compileSet } from "./sets.ts";

/** Puts each member in turn into the slots `targets`. Returns the label that takes the next member. */
function openScan(code: Code, set: Value<Members>, targets: readonly number[], exit: Label): Label {
  const [setSlot, cursor] = [code.newSlot(), code.newSlot()];
  code.emit((slots) => {
    slots[setSlot] = set(slots);
    slots[cursor] = 0;
  });
  const head = code.place();
  code.emit((slots) => {
    const members = slots[setSlot] as Members;
    const position = slots[cursor] as number;
    if (position >= members.size) return exit;
    slots[cursor] = position + 1;
    for (let part = 0; part < targets.length; part++) slots[targets[part]] = members.component(position, part);
  });
  return head;
}

function* addIndex(machine: Machine, set: TupleSet, mask: number, known: readonly number[], span: Span): Task<void> {
  const index = yield* buildIndex(set, known, machine.meter);
  (set.indexes ??= new Map()).set(mask, index);
  // Counted as part of the set, so that the index of a temporary set is freed with it.
  set.weight += index.keys.weight;
  machine.holdInFrame(index.keys.weight, span);
}

/** Like `openScan`, for a pattern with some components known. Only a TupleSet has more than one component. */
function openSelection(code: Code, { pattern, set: setExpression }: DomainEntry, exit: Label): Label {
  const { machine } = code.world;
  const known = [...pattern.keys()].filter((part) => pattern[part].kind !== "dummy");
  const free = [...pattern.keys()].filter((part) => pattern[part].kind === "dummy");
  const mask = known.reduce((bits, part) => bits | (1 << part), 0);
  const key = tupleValue(pattern.flatMap((part) => (part.kind === "dummy" ? [] : [compileAtom(code, part)])));
  const targets = pattern.flatMap((part) => (part.kind === "dummy" ? [code.slotOf(part)] : []));
  const set = compileSet(code, setExpression) as Value<TupleSet>;
  const [indexSlot, cursor] = [code.newSlot(), code.newSlot()];
  code.emit((slots) => {
    const index = set(slots).indexes?.get(mask);
    if (!index) return machine.wait(addIndex(machine, set(slots), mask, known, setExpression.span), "retry");
    const list = index.keys.find(key(slots));
    slots[indexSlot] = index;
    slots[cursor] = list === ABSENT ? ABSENT : index.first[list];
  });
  const head = code.place();
  code.emit((slots) => {
    const position = slots[cursor] as number;
    if (position === ABSENT) return exit;
    slots[cursor] = (slots[indexSlot] as PatternIndex).next[position];
    const members = set(slots);
    for (let part = 0; part < free.length; part++) slots[targets[part]] = members.component(position, free[part]);
  });
  return head;
}

function openEntry(code: Code, entry: DomainEntry, exit: Label): Label {
  const { pattern, set } = entry;
  const dummies = pattern.filter((part) => part.kind === "dummy");
  if (dummies.length === pattern.length) {
    const targets = dummies.map((dummy) => code.slotOf(dummy));
    return openScan(code, compileSet(code, set), targets, exit);
  }
  if (dummies.length > 0) return openSelection(code, entry, exit);
  const tuple = pattern.flatMap((part) => (part.kind === "dummy" ? [] : [compileAtom(code, part)]));
  jumpUnlessMember(code, tuple, set, exit);
  return exit;
}

/** Without a domain the body runs once. It is given the values of the dummies. */
export function loopOver(code: Code, domain: Domain | undefined, compileBody: (tuple: Value<Atom>[]) => void): void {
  if (!domain) return compileBody([]);
  const done = newLabel();
  const next = domain.entries.reduce((outer, entry) => openEntry(code, entry, outer), done);
  if (domain.condition) jumpIf(code, domain.condition, false, next);
  compileBody(domain.dummies.map((dummy) => slotValue(code.slotOf(dummy))));
  code.jump(next);
  code.place(done);
}

/** The body may jump to `next` to go on with the next member. */
export function loopOverMembers(
  code: Code,
  set: Value<Members>,
  dimension: number,
  compileBody: (tuple: Value<Atom>[], next: Label) => void,
): void {
  const done = newLabel();
  const targets = Array.from({ length: dimension }, () => code.newSlot());
  const next = openScan(code, set, targets, done);
  compileBody(targets.map(slotValue<Atom>), next);
  code.jump(next);
  code.place(done);
}
