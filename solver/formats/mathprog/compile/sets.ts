/** Compiles expressions whose value is a set. A set never changes once its expression has been evaluated. */
import { fail, type Span } from "../places.ts";
import { showTuple } from "../runtime/atoms.ts";
import { Progression, TupleSet, type Members } from "../runtime/tuples.ts";
import type { Atom, Expression, ExpressionOf } from "../syntax/tree.ts";
import { newLabel, slotValue, tupleValue, type Code, type Value } from "./code.ts";
import { lookUpTest, repeatedTest, type MemberTest } from "./conditions.ts";
import { loopOver, loopOverMembers } from "./loops.ts";
import { compileMember } from "./references.ts";
import { compileBranches, compileComponents, compileNumber } from "./scalars.ts";

const WORK_PER_NEW_SET = 100;
const WORK_PER_INSERTION = 20;

/** Emits the steps that fill a new set. */
class SetBuilder {
  readonly result: Value<Members>;
  private readonly code: Code;
  private readonly slot: number;
  private readonly span: Span;
  private readonly dimension: number;

  constructor(code: Code, { dimension, span }: Expression) {
    const { machine } = code.world;
    const slot = code.newSlot();
    code.emit((slots) => {
      const set = new TupleSet(dimension);
      machine.meter.add(WORK_PER_NEW_SET);
      machine.holdInFrame(set.weight - ((slots[slot] as Members | undefined)?.weight ?? 0), span);
      slots[slot] = set;
    });
    this.result = slotValue(slot);
    this.code = code;
    this.slot = slot;
    this.span = span;
    this.dimension = dimension;
  }

  /** With `uniqueAt`, a repeated member is an error at that place. */
  add(components: readonly Value<Atom>[], uniqueAt?: Span): void {
    const { code, slot, span } = this;
    const { machine } = code.world;
    const tuple = tupleValue(components);
    code.emit((slots) => {
      const set = slots[slot] as TupleSet;
      const before = set.weight;
      if (!set.add(tuple(slots)) && uniqueAt) fail(uniqueAt, `The set lists ${showTuple(tuple(slots))} twice.`);
      machine.meter.add(WORK_PER_INSERTION);
      machine.holdInFrame(set.weight - before, span);
    });
  }

  addAll(source: Value<Members>): void {
    loopOverMembers(this.code, source, this.dimension, (tuple) => this.add(tuple));
  }

  addThoseIn(source: Value<Members>, test: MemberTest): void {
    loopOverMembers(this.code, source, this.dimension, (tuple, next) => {
      test(tuple, next);
      this.add(tuple);
    });
  }

  addThoseNotIn(source: Value<Members>, test: MemberTest): void {
    loopOverMembers(this.code, source, this.dimension, (tuple, next) => {
      const absent = newLabel();
      test(tuple, absent);
      this.code.jump(next);
      this.code.place(absent);
      this.add(tuple);
    });
  }
}

/** The result reads a slot, so it is cheap to evaluate again. */
export function compileSet(code: Code, expression: Expression): Value<Members> {
  if (expression.kind === "reference") return compileMember(code, expression);
  if (expression.kind === "range") return compileRange(code, expression);
  const result = code.newSlot();
  if (expression.kind === "conditional") {
    compileBranches(code, expression, (branch) => code.assign(compileSet(code, branch), result));
  } else buildUnlessKnown(code, expression, result);
  return slotValue(result);
}

/** A set that depends on no outer dummy is built once, however often a loop or a domain check comes by. */
function buildUnlessKnown(code: Code, expression: Expression, result: number): void {
  const { constantSets, machine } = code.world;
  const [key, done] = [{}, newLabel()];
  code.emit((slots) => {
    slots[result] = constantSets.get(key);
    return slots[result] ? done : undefined;
  });
  const outerDependency = code.earliestDependency;
  code.earliestDependency = Infinity;
  const built = build(code, expression);
  const isConstant = code.earliestDependency >= expression.span.start;
  code.earliestDependency = Math.min(outerDependency, code.earliestDependency);
  code.emit((slots) => {
    const set = (slots[result] = built(slots));
    if (!isConstant) return;
    constantSets.set(key, set);
    // The frame's share becomes permanent.
    machine.holdInFrame(-set.weight, expression.span);
    machine.hold(set.weight, expression.span);
  });
  code.place(done);
}

function compileRange(code: Code, range: ExpressionOf<"range">): Value<Members> {
  const [from, to] = [compileNumber(code, range.from), compileNumber(code, range.to)];
  const step: Value<number> = range.step ? compileNumber(code, range.step) : () => 1;
  return code.keep((slots) => {
    if (step(slots) === 0) fail(range.span, "The step of a range cannot be zero.");
    const members = new Progression(from(slots), to(slots), step(slots));
    return Number.isSafeInteger(members.size) ? members : fail(range.span, "This range has too many members to count.");
  });
}

function build(code: Code, expression: Expression): Value<Members> {
  if (expression.kind === "setChain") return buildChain(code, expression);
  const builder = new SetBuilder(code, expression);
  if (expression.kind === "literalSet") {
    for (const member of expression.operands) builder.add(compileComponents(code, member), member.span);
  } else if (expression.kind === "domainSet") {
    loopOver(code, expression.domain, (tuple) => builder.add(tuple));
  } else if (expression.kind === "iterated") {
    loopOver(code, expression.domain, () => builder.add(compileComponents(code, expression.body)));
  } else if (expression.kind === "cross") {
    const { operands } = expression;
    const factors = operands.map((operand) => compileSet(code, operand));
    const extend = (prefix: readonly Value<Atom>[], factor: number): void => {
      if (factor === factors.length) return builder.add(prefix);
      loopOverMembers(code, factors[factor], operands[factor].dimension, (tuple) =>
        extend([...prefix, ...tuple], factor + 1),
      );
    };
    extend([], 0);
  } else throw new Error(`An expression of kind ${expression.kind} is not a set.`);
  return builder.result;
}

function buildChain(code: Code, chain: ExpressionOf<"setChain">): Value<Members> {
  let left = compileSet(code, chain.first);
  let builder: SetBuilder | undefined;
  for (const { operator, operand } of chain.links) {
    if (operator === "union") {
      if (!builder) (builder = new SetBuilder(code, chain)).addAll(left);
      builder.addAll(compileSet(code, operand));
    } else if (operator === "symdiff") {
      const right = compileSet(code, operand);
      builder = new SetBuilder(code, chain);
      builder.addThoseNotIn(left, lookUpTest(code, right));
      builder.addThoseNotIn(right, lookUpTest(code, left));
    } else {
      const test = repeatedTest(code, operand);
      builder = new SetBuilder(code, chain);
      if (operator === "inter") builder.addThoseIn(left, test);
      else builder.addThoseNotIn(left, test);
    }
    left = builder.result;
  }
  return left;
}
