/** Compiles `display`, whose lines have the shapes of glpsol's. */
import type { Task } from "../../../model/task.ts";
import { positionOf, type Span } from "../places.ts";
import { memberName, showAtom, showTuple } from "../runtime/atoms.ts";
import type { Stored } from "../runtime/store.ts";
import { tupleAt, type Members } from "../runtime/tuples.ts";
import type { World } from "../runtime/world.ts";
import type { Declaration, Expression, StatementOf, Suffix } from "../syntax/tree.ts";
import { tupleValue, type Code, type Value } from "./code.ts";
import { compileTruth } from "./conditions.ts";
import { loopOver } from "./loops.ts";
import { checkData, compileKey, compileLookUp, suffixValue } from "./references.ts";
import { compileComponents } from "./scalars.ts";
import { compileSet } from "./sets.ts";

const WORK_PER_LINE = 1000;

type Lines = Iterable<string>;

function* setLines(members: Members): Lines {
  for (let position = 0; position < members.size; position++) yield `   ${showTuple(tupleAt(members, position))}`;
}

function* memberLines(
  world: World,
  declaration: Declaration,
  name: string,
  value: Stored,
  suffix: Suffix = "val",
): Lines {
  if (typeof value === "object") {
    yield value.size === 0 ? `${name} is empty` : `${name}:`;
    yield* setLines(value);
  } else if (declaration.kind === "parameter") yield `${name} = ${showAtom(value)}`;
  else yield `${name}.${suffix} = ${showAtom(suffixValue(world, declaration, value as number, suffix))}`;
}

function* familyLines(world: World, declaration: Declaration): Lines {
  const { keys, values } = world.storeOf(declaration);
  if (keys.size === 0) yield `${declaration.name} has empty content`;
  for (let position = 0; position < keys.size; position++) {
    yield* memberLines(world, declaration, memberName(declaration.name, tupleAt(keys, position)), values[position]);
  }
}

function* printLines({ output, machine }: World, lines: Lines, span: Span): Task<void> {
  for (const line of lines) {
    output.write(`${line}\n`, span);
    if (machine.meter.spend(WORK_PER_LINE)) yield;
  }
}

/** Shows the members that exist. Those of a definition with := are all computed first, and so is a lone default. */
function compileFamily(code: Code, declaration: Declaration, span: Span): Value<Lines> {
  const { world } = code;
  const store = world.storeOf(declaration);
  const { domain } = declaration;
  const takesData = declaration.kind === "set" || declaration.kind === "parameter";
  const isComputed = takesData
    ? (declaration.value ?? (!domain && (declaration.fallback ?? store.givenDefault)))
    : !domain;
  if (isComputed)
    loopOver(code, domain, (subscripts) => compileLookUp(code, declaration, tupleValue(subscripts), span));
  code.emit(() => checkData(world, store, span));
  return () => familyLines(world, declaration);
}

function compileItem(code: Code, item: Expression): Value<Lines> {
  if (item.kind === "reference") {
    const { declaration, suffix, span } = item;
    const key = compileKey(code, item);
    const value = compileLookUp(code, declaration, key, span);
    return (slots) =>
      memberLines(code.world, declaration, memberName(declaration.name, key(slots)), value(slots), suffix);
  }
  if (item.type === "set") {
    const set = compileSet(code, item);
    return (slots) => (set(slots).size === 0 ? ["set is empty"] : setLines(set(slots)));
  }
  if (item.type === "logical") {
    const truth = compileTruth(code, item);
    return (slots) => [String(truth(slots))];
  }
  const tuple = tupleValue(compileComponents(code, item));
  const label = item.kind === "index" ? `${item.dummy.name} = ` : "";
  return (slots) => [label + showTuple(tuple(slots))];
}

export function compileDisplay(code: Code, { items, domain, span }: StatementOf<"display">): void {
  const { world } = code;
  const heading = `Display statement at line ${positionOf(span).line}\n`;
  code.emit(() => world.output.write(heading, span));
  loopOver(code, domain, () => {
    for (const item of items) {
      const lines = item.kind === "whole" ? compileFamily(code, item.declaration, item.span) : compileItem(code, item);
      code.emit((slots) => world.machine.wait(printLines(world, lines(slots), item.span)));
    }
  });
}
