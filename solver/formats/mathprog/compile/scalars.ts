/** Compiles expressions whose value is a number or a string. */
import { fail } from "../places.ts";
import { checkedText, toNumber, toText } from "../runtime/atoms.ts";
import { ARITHMETIC, BUILT_INS, type BuiltIn } from "../runtime/built-ins.ts";
import {
  componentsOf,
  type Arithmetic,
  type Atom,
  type Expression,
  type ExpressionOf,
  type Link,
} from "../syntax/tree.ts";
import { newLabel, slotValue, tupleValue, type Code, type Value } from "./code.ts";
import { jumpIf } from "./conditions.ts";
import { loopOver } from "./loops.ts";
import { compileMember, compileSuffix } from "./references.ts";
import { compileSet } from "./sets.ts";

/** A longer chain is cut into steps, because its closures call one another. */
const LINKS_PER_STEP = 8;
const WORK_PER_CALL = 30;

export function compileNumber(code: Code, expression: Expression): Value<number> {
  const value = compileAtom(code, expression);
  const { type, span } = expression;
  return type === "number" ? (value as Value<number>) : (slots) => toNumber(value(slots), span);
}

export function compileText(code: Code, expression: Expression): Value<string> {
  const value = compileAtom(code, expression);
  return (slots) => toText(value(slots));
}

export function compileComponents(code: Code, expression: Expression): Value<Atom>[] {
  return componentsOf(expression).map((component) => compileAtom(code, component));
}

export function compileAtom(code: Code, expression: Expression): Value<Atom> {
  switch (expression.kind) {
    case "constant": {
      const { value } = expression;
      return () => value;
    }
    case "index":
      code.earliestDependency = Math.min(code.earliestDependency, expression.dummy.span.start);
      return slotValue(code.slotOf(expression.dummy));
    case "reference":
      return expression.suffix ? compileSuffix(code, expression, expression.suffix) : compileMember(code, expression);
    case "call":
      return compileCall(code, expression);
    case "card": {
      const set = compileSet(code, expression.operand);
      return (slots) => set(slots).size;
    }
    case "negate": {
      const operand = compileNumber(code, expression.operand);
      return (slots) => 0 - operand(slots);
    }
    case "arithmetic":
      return compileChain(code, expression.first, expression.links);
    case "concatenate": {
      const parts = expression.operands.map((operand) => compileText(code, operand));
      return (slots) => {
        const whole = parts.reduce((text, part) => checkedText(text + part(slots), expression.span), "");
        code.world.machine.meter.add(WORK_PER_CALL + whole.length);
        return whole;
      };
    }
    case "conditional": {
      const result = code.newSlot();
      compileBranches(code, expression, (branch) => code.assign(compileAtom(code, branch), result));
      return slotValue(result);
    }
    case "iterated":
      return compileIterated(code, expression);
    default:
      throw new Error(`An expression of kind ${expression.kind} has no single value.`);
  }
}

export function compileBranches(
  code: Code,
  { condition, whenTrue, whenFalse }: ExpressionOf<"conditional">,
  compileBranch: (branch: Expression) => void,
): void {
  const [otherwise, done] = [newLabel(), newLabel()];
  jumpIf(code, condition, false, otherwise);
  compileBranch(whenTrue);
  code.jump(done);
  code.place(otherwise);
  compileBranch(whenFalse);
  code.place(done);
}

export function compileChain(code: Code, first: Expression, links: readonly Link<Arithmetic>[]): Value<number> {
  return links.reduce(
    (left, { operator, operand, span }, position): Value<number> => {
      const right = compileNumber(code, operand);
      const apply = ARITHMETIC[operator];
      const result: Value<number> = (slots) => apply(left(slots), right(slots), span);
      return (position + 1) % LINKS_PER_STEP === 0 ? code.keep(result) : result;
    },
    compileNumber(code, first),
  );
}

function compileCall(code: Code, { name, operands, span }: ExpressionOf<"call">): Value<Atom> {
  const { apply, varies } = BUILT_INS.get(name) as BuiltIn;
  const { world } = code;
  const values = tupleValue(operands.map((operand) => compileAtom(code, operand)));
  const result: Value<Atom> = (slots) => {
    world.machine.meter.add(WORK_PER_CALL * operands.length);
    return apply(values(slots), span, world.random);
  };
  if (!varies) return result;
  code.earliestDependency = -1;
  return code.keep(result);
}

function compileIterated(code: Code, { operator, domain, body, span }: ExpressionOf<"iterated">): Value<number> {
  const start = operator === "sum" ? 0 : operator === "prod" ? 1 : operator === "min" ? Infinity : -Infinity;
  const extreme = operator === "min" ? Math.min : Math.max;
  const combine: (typeof ARITHMETIC)["+"] =
    operator === "sum" || operator === "prod"
      ? ARITHMETIC[operator === "sum" ? "+" : "*"]
      : (left, right) => extreme(left, right);
  const total = code.assign(() => start);
  loopOver(code, domain, () => {
    const term = compileNumber(code, body);
    code.emit((slots) => {
      slots[total] = combine(slots[total] as number, term(slots), span);
    });
  });
  return (slots) =>
    Number.isFinite(slots[total])
      ? (slots[total] as number)
      : fail(span, `${operator} over an empty set is undefined.`);
}
