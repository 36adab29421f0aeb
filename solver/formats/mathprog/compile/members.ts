/** Compiles the routines that compute one member of a set, parameter or variable, and those that check given data. */
import { excerptOf, fail, type Span } from "../places.ts";
import { COMPARE, memberName, showAtom, showTuple } from "../runtime/atoms.ts";
import { RETURN, type Label, type Routine } from "../runtime/machine.ts";
import type { Store, Stored } from "../runtime/store.ts";
import type { Members } from "../runtime/tuples.ts";
import type { World } from "../runtime/world.ts";
import type { Atom, Declaration, Expression, ParameterDeclaration } from "../syntax/tree.ts";
import type { SetDeclaration, VariableDeclaration } from "../syntax/tree.ts";
import { Code, newLabel, slotValue, tupleValue, type Value } from "./code.ts";
import { jumpUnlessInDomain, jumpUnlessMember, repeatedTest } from "./conditions.ts";
import { loopOverMembers } from "./loops.ts";
import { compileAtom, compileNumber } from "./scalars.ts";
import { compileSet } from "./sets.ts";

/** The member whose value is being checked. */
interface Subject<Content> {
  readonly name: Value<string>;
  readonly value: Value<Content>;
  /** Where the value was given as data. A computed value is reported at the condition that it breaks. */
  readonly givenAt?: Value<Span>;
}

export function outsideDomain({ name, domain }: Declaration, key: readonly Atom[]): string {
  if (!domain) return `${name} is used before it is generated.`;
  return `${memberName(name, key)} is outside the domain of ${name}, which is ${excerptOf(domain.span)}.`;
}

/** `report` throws. It runs if `compileTest` jumps to its label. */
function insist(code: Code, compileTest: (failed: Label) => void, report: Value<never>): void {
  const [failed, passed] = [newLabel(), newLabel()];
  compileTest(failed);
  code.jump(passed);
  code.place(failed);
  code.emit(report);
  code.place(passed);
}

function compileParameterValue(code: Code, parameter: ParameterDeclaration, expression: Expression): Value<Atom> {
  return (parameter.type === "symbolic" ? compileAtom : compileNumber)(code, expression);
}

function checkParameter(code: Code, parameter: ParameterDeclaration, { name, value, givenAt }: Subject<Atom>): void {
  const report =
    (span: Span, demand: Value<string>): Value<never> =>
    (slots) =>
      fail(givenAt?.(slots) ?? span, `${name(slots)} is ${showAtom(value(slots))}, but has to be ${demand(slots)}.`);
  if (parameter.type === "integer" || parameter.type === "binary") {
    const isBinary = parameter.type === "binary";
    const holds = isBinary ? (atom: Atom) => atom === 0 || atom === 1 : Number.isInteger;
    const broken = report(parameter.span, () => (isBinary ? "0 or 1" : "a whole number"));
    code.emit((slots) => (holds(value(slots)) ? undefined : broken(slots)));
  }
  for (const { operator, operand, span } of parameter.conditions) {
    if (operator === "in") {
      const broken = report(span, () => excerptOf(span));
      insist(code, (failed) => jumpUnlessMember(code, [value], operand, failed), broken);
      continue;
    }
    const limit = compileParameterValue(code, parameter, operand);
    const holds = COMPARE[operator];
    const broken = report(span, (slots) => `${operator} ${showAtom(limit(slots))}`);
    code.emit((slots) => (holds(value(slots), limit(slots)) ? undefined : broken(slots)));
  }
}

function checkSet(code: Code, set: SetDeclaration, { name, value, givenAt }: Subject<Members>): void {
  for (const superset of set.supersets) {
    const test = superset.kind === "domainSet" ? undefined : repeatedTest(code, superset);
    loopOverMembers(code, value, superset.dimension, (tuple) => {
      const member = tupleValue(tuple);
      insist(
        code,
        (failed) => (test ? test(tuple, failed) : jumpUnlessMember(code, tuple, superset, failed)),
        (slots) => {
          const cause = `${name(slots)} contains ${showTuple(member(slots))}, which is not in ${excerptOf(superset.span)}.`;
          fail(code.world.storeOf(set).placeOfMember?.(member(slots)) ?? givenAt?.(slots) ?? superset.span, cause);
        },
      );
    });
  }
}

function checkValue(code: Code, declaration: Declaration, subject: Subject<Stored>): void {
  if (declaration.kind === "parameter") checkParameter(code, declaration, subject as Subject<Atom>);
  if (declaration.kind === "set") checkSet(code, declaration, subject as Subject<Members>);
}

function compileVariable(code: Code, variable: VariableDeclaration): Value<number> {
  const bound = (expression: Expression | undefined, missing: number): Value<number> =>
    expression ? compileNumber(code, expression) : () => missing;
  const fixed = variable.fixed && compileNumber(code, variable.fixed);
  const lower = fixed ?? bound(variable.lower, -Infinity);
  const upper = fixed ?? bound(variable.upper, Infinity);
  const [least, most] = variable.type === "binary" ? [0, 1] : [-Infinity, Infinity];
  const { expansion } = code.world;
  return (slots) => expansion.addVariable(Math.max(lower(slots), least), Math.min(upper(slots), most), variable.span);
}

/** Undefined where nothing but data can give a value. */
function compileDefinition(code: Code, { declaration, givenDefault }: Store): Value<Stored> | undefined {
  if (declaration.kind === "variable") return compileVariable(code, declaration);
  if (declaration.kind !== "set" && declaration.kind !== "parameter") return undefined;
  const expression = declaration.value ?? declaration.fallback;
  if (!expression) return givenDefault && (() => givenDefault.value);
  return declaration.kind === "set"
    ? compileSet(code, expression)
    : compileParameterValue(code, declaration, expression);
}

/** The routine's arguments are the subscripts. */
export function compileMemberRoutine(world: World, store: Store): Routine {
  const { declaration, givenDefault } = store;
  const { domain, span } = declaration;
  const { machine } = world;
  const code = new Code(world, store.keys.dimension);
  const subscripts = Array.from({ length: store.keys.dimension }, (_, slot) => slotValue<Atom>(slot));
  const key = tupleValue(subscripts);
  const name: Value<string> = (slots) => memberName(declaration.name, key(slots));
  if (domain) {
    const outside: Value<never> = (slots) => machine.failAtCaller(outsideDomain(declaration, key(slots)));
    insist(code, (failed) => jumpUnlessInDomain(code, subscripts, domain, failed), outside);
  }
  const definition = compileDefinition(code, store);
  if (definition) {
    const slot = code.newSlot();
    code.emit((slots) => void store.put(key(slots), (slots[slot] = definition(slots)), span));
    checkValue(code, declaration, { name, value: slotValue(slot), givenAt: givenDefault && (() => givenDefault.span) });
  } else {
    const advice = "Give it in a data section or a data file, or declare a default.";
    code.emit((slots) => machine.failAtCaller(`${name(slots)} has no value. ${advice}`));
  }
  return code.finish(declaration.name, span);
}

/** The routine's argument is the number of given members that were checked before. */
export function compileDataCheck(world: World, store: Store): Routine {
  const { declaration, keys } = store;
  const code = new Code(world, 1);
  const [cursor, position, place] = [0, code.newSlot(), code.newSlot()];
  const head = code.place();
  code.emit((slots) => {
    const given = slots[cursor] as number;
    if (given === store.givenSpans.length) return RETURN;
    slots[cursor] = given + 1;
    slots[position] = store.givenPositions[given];
    slots[place] = store.givenSpans[given];
  });
  const subscript =
    (part: number): Value<Atom> =>
    (slots) =>
      keys.component(slots[position] as number, part);
  const subscripts = Array.from({ length: keys.dimension }, (_, part) => subscript(part));
  const key = tupleValue(subscripts);
  const givenAt = slotValue<Span>(place);
  const { domain } = declaration;
  if (domain) {
    const outside: Value<never> = (slots) => fail(givenAt(slots), outsideDomain(declaration, key(slots)));
    insist(code, (failed) => jumpUnlessInDomain(code, subscripts, domain, failed), outside);
  }
  checkValue(code, declaration, {
    name: (slots) => memberName(declaration.name, key(slots)),
    value: (slots) => store.values[slots[position] as number],
    givenAt,
  });
  code.jump(head);
  return code.finish(declaration.name, declaration.span);
}
