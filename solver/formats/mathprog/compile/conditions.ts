/** Compiles logical expressions and tests of membership into jumps. */
import { COMPARE } from "../runtime/atoms.ts";
import type { Label } from "../runtime/machine.ts";
import { ABSENT, type Members } from "../runtime/tuples.ts";
import type { Atom, Domain, Expression, ExpressionOf } from "../syntax/tree.ts";
import { newLabel, slotValue, tupleValue, type Code, type Value } from "./code.ts";
import { loopOver, loopOverMembers } from "./loops.ts";
import { compileAtom, compileBranches, compileComponents, compileNumber } from "./scalars.ts";
import { compileSet } from "./sets.ts";

/** Emits the jump to a label if a tuple is not in some set. */
export type MemberTest = (tuple: readonly Value<Atom>[], absent: Label) => void;

/** `compileTest` jumps to its label on the outcome `jumpsOn`. This jumps to `target` on the outcome `wanted`. */
function jumpOn(
  code: Code,
  wanted: boolean,
  target: Label,
  jumpsOn: boolean,
  compileTest: (label: Label) => void,
): void {
  if (wanted === jumpsOn) return compileTest(target);
  const skip = newLabel();
  compileTest(skip);
  code.jump(target);
  code.place(skip);
}

/** Jumps to `target` if the expression comes out as `wanted`. */
export function jumpIf(code: Code, expression: Expression, wanted: boolean, target: Label): void {
  if (expression.type !== "logical") {
    const value = compileNumber(code, expression);
    return code.emit((slots) => ((value(slots) !== 0) === wanted ? target : undefined));
  }
  switch (expression.kind) {
    case "not":
      return jumpIf(code, expression.operand, !wanted, target);
    case "compare": {
      const { left, right, operator } = expression;
      const [first, second] = [compileAtom(code, left), compileAtom(code, right)];
      const holds = COMPARE[operator];
      return code.emit((slots) => (holds(first(slots), second(slots)) === wanted ? target : undefined));
    }
    case "and":
    case "or": {
      const decisive = expression.kind === "or";
      return jumpOn(code, wanted, target, decisive, (label) => {
        for (const operand of expression.operands) jumpIf(code, operand, decisive, label);
      });
    }
    case "iterated": {
      const decisive = expression.operator === "exists";
      return jumpOn(code, wanted, target, decisive, (label) =>
        loopOver(code, expression.domain, () => jumpIf(code, expression.body, decisive, label)),
      );
    }
    case "in": {
      const tuple = compileComponents(code, expression.left);
      return jumpOn(code, wanted, target, false, (label) => jumpUnlessMember(code, tuple, expression.right, label));
    }
    case "within": {
      const subset = compileSet(code, expression.left);
      const test = repeatedTest(code, expression.right);
      return jumpOn(code, wanted, target, false, (label) =>
        loopOverMembers(code, subset, expression.left.dimension, (tuple) => test(tuple, label)),
      );
    }
    default:
      throw new Error(`An expression of kind ${expression.kind} is not a condition.`);
  }
}

/** Sets `slot` to whether `compileTest` gets through without jumping. */
function recordOutcome(code: Code, slot: number, compileTest: (failed: Label) => void): void {
  const failed = newLabel();
  code.assign(() => false, slot);
  compileTest(failed);
  code.assign(() => true, slot);
  code.place(failed);
}

export function compileTruth(code: Code, expression: Expression): Value<boolean> {
  const slot = code.newSlot();
  recordOutcome(code, slot, (failed) => jumpIf(code, expression, false, failed));
  return slotValue(slot);
}

export function lookUpTest(code: Code, set: Value<Members>): MemberTest {
  return (components, absent) => {
    const tuple = tupleValue(components);
    code.emit((slots) => (set(slots).find(tuple(slots)) === ABSENT ? absent : undefined));
  };
}

/** Whether a tuple can be tested without building any set. */
function isTestedDirectly(set: Expression): boolean {
  if (set.kind === "cross") return set.operands.every(isTestedDirectly);
  return set.kind === "reference" || set.kind === "range";
}

/** For many tuples against one set. If the set has to be built, that happens here, once. */
export function repeatedTest(code: Code, set: Expression): MemberTest {
  if (set.kind !== "cross" || !isTestedDirectly(set)) return lookUpTest(code, compileSet(code, set));
  return (tuple, absent) => jumpUnlessMember(code, tuple, set, absent);
}

/** Follows the structure of the set, so that a product or a filtered set is not built for the sake of one tuple. */
export function jumpUnlessMember(code: Code, tuple: readonly Value<Atom>[], set: Expression, absent: Label): void {
  if (set.kind === "domainSet") return jumpUnlessInDomain(code, tuple, set.domain, absent);
  if (set.kind === "setChain") return jumpUnlessInChain(code, tuple, set, absent);
  if (set.kind === "conditional") {
    return compileBranches(code, set, (branch) => jumpUnlessMember(code, tuple, branch, absent));
  }
  if (set.kind !== "cross") return lookUpTest(code, compileSet(code, set))(tuple, absent);
  let used = 0;
  for (const factor of set.operands)
    jumpUnlessMember(code, tuple.slice(used, (used += factor.dimension)), factor, absent);
}

function jumpUnlessInChain(
  code: Code,
  tuple: readonly Value<Atom>[],
  chain: ExpressionOf<"setChain">,
  absent: Label,
): void {
  const [inChain, inOperand] = [code.newSlot(), code.newSlot()];
  recordOutcome(code, inChain, (failed) => jumpUnlessMember(code, tuple, chain.first, failed));
  for (const { operator, operand } of chain.links) {
    const settled = newLabel();
    if (operator !== "symdiff") code.emit((slots) => (slots[inChain] === (operator === "union") ? settled : undefined));
    recordOutcome(code, inOperand, (failed) => jumpUnlessMember(code, tuple, operand, failed));
    const toggles = operator === "diff" || operator === "symdiff";
    code.assign((slots) => (toggles ? slots[inChain] !== slots[inOperand] : slots[inOperand]), inChain);
    code.place(settled);
  }
  code.emit((slots) => (slots[inChain] ? undefined : absent));
}

/** Gives the domain's dummies the values of the tuple on the way. */
export function jumpUnlessInDomain(code: Code, tuple: readonly Value<Atom>[], domain: Domain, absent: Label): void {
  const values = new Map(domain.dummies.map((dummy, position) => [dummy, tuple[position]]));
  for (const [dummy, value] of values) if (dummy.name) code.assign(value, code.slotOf(dummy));
  for (const { pattern, set } of domain.entries) {
    const member = pattern.map((part) =>
      part.kind === "dummy" ? (values.get(part) as Value<Atom>) : compileAtom(code, part),
    );
    jumpUnlessMember(code, member, set, absent);
  }
  if (domain.condition) jumpIf(code, domain.condition, false, absent);
}
