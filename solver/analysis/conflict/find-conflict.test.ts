import { describe, expect, it } from "vitest";
import { readModel } from "../../formats/read.ts";
import { ModelBuilder } from "../../model/builder.ts";
import { problemOf } from "../../model/lowering.ts";
import { Random } from "../../model/random.ts";
import { complete, WorkMeter } from "../../model/task.ts";
import { loadOracle } from "../../testing/highs-oracle.ts";
import { modelOf, randomLp } from "../../testing/random-problems.ts";
import { findConflict } from "./find-conflict.ts";
import { requirementsOf } from "./requirements.ts";

const oracle = await loadOracle();
const conflictOf = (model, settings = {}) => complete(findConflict(model, { work: 1e9, ...settings }, new WorkMeter()));
const modelFrom = (text) => readModel(text).model;
const listed = (model, { members }) =>
  members.map(({ kind, index }) => {
    const names =
      kind === "set" ? model.sets.map((set) => set.name) : /^row/.test(kind) ? model.rowNames : model.columnNames;
    return `${names[index]} ${kind}`;
  });

/** Whether the members have a point, by HiGHS on every case of their conditions. It shares no code with the finder. */
function hasPoint(model, members) {
  const has = (kind, index) => members.some((member) => member.kind === kind && member.index === index);
  const kept = (values, kind, otherwise) => values.map((value, index) => (has(kind, index) ? value : otherwise));
  // HiGHS too can search for ever among unbounded integers.
  const boxed = (bound, column) => (has("integer", column) ? Math.max(-100, Math.min(bound, 100)) : bound);
  const base = {
    ...model,
    cost: model.cost.map(() => 0),
    conditions: [],
    integer: kept(model.integer, "integer", 0),
    columnLower: kept(model.columnLower, "lowerBound", -Infinity).map(boxed),
    columnUpper: kept(model.columnUpper, "upperBound", Infinity).map(boxed),
    rowLower: kept(model.rowLower, "rowLower", -Infinity),
    rowUpper: kept(model.rowUpper, "rowUpper", Infinity),
  };
  // A case is a list of [column, lower, upper], and perhaps a row that it switches off.
  const choices = [];
  for (const { kind, index } of members) {
    if (kind === "semiContinuous") {
      choices.push([
        { within: [[index, 0, 0]] },
        { within: [[index, model.columnLower[index], model.columnUpper[index]]] },
      ]);
    } else if (kind === "set") {
      const { order, columns } = model.sets[index];
      const zeroOutside = (first) => [...columns].filter((_, rank) => rank < first || rank >= first + order);
      choices.push([...columns].map((_, first) => ({ within: zeroOutside(first).map((column) => [column, 0, 0]) })));
    }
  }
  for (const { row, column, activeValue } of model.indicators) {
    if (!has("rowLower", row) && !has("rowUpper", row)) continue;
    choices.push([0, 1].map((value) => ({ within: [[column, value, value]], off: value === activeValue ? -1 : row })));
  }
  const visit = (problem, depth) => {
    if (problem.columnLower.some((lower, column) => lower > problem.columnUpper[column])) return false;
    if (depth === choices.length) return oracle(problem).status === "optimal";
    return choices[depth].some(({ within, off }) => {
      const [columnLower, columnUpper] = [problem.columnLower.slice(), problem.columnUpper.slice()];
      for (const [column, lower, upper] of within) {
        columnLower[column] = Math.max(columnLower[column], lower);
        columnUpper[column] = Math.min(columnUpper[column], upper);
      }
      const rowLower = problem.rowLower.map((side, row) => (row === off ? -Infinity : side));
      const rowUpper = problem.rowUpper.map((side, row) => (row === off ? Infinity : side));
      return visit({ ...problem, columnLower, columnUpper, rowLower, rowUpper }, depth + 1);
    });
  };
  return visit(base, 0);
}

function expectIrreducible(model, conflict, label) {
  expect(conflict, label).toMatchObject({ kind: "conflict", doubt: undefined });
  expectTruthful(model, conflict, label);
}

function expectTruthful(model, conflict, label) {
  expect(hasPoint(model, conflict.members), label).toBe(false);
  const settled = conflict.members.filter(({ necessary }) => necessary);
  expect(conflict.doubt === undefined, label).toBe(settled.length === conflict.members.length);
  for (const dropped of settled) {
    const others = conflict.members.filter((member) => member !== dropped);
    expect(hasPoint(model, others), `${label} without ${dropped.kind} ${dropped.index}`).toBe(true);
  }
}

/** The rows are tight around a fractional point, so the relaxation mostly has points and the model often none. */
function discreteModel(random, withConditions) {
  const builder = new ModelBuilder();
  const chance = (share) => random.next() < share;
  const point = Array.from({ length: random.integer(3, 5) }, (_, column) => {
    const name = `x${column}`;
    if (column === 0 || chance(0.25)) builder.addVariable(name, { type: "binary" });
    else if (withConditions && chance(0.3)) builder.addVariable(name, { lower: 2, upper: 4, semiContinuous: true });
    else builder.addVariable(name, { type: chance(withConditions ? 0.2 : 0.7) ? "integer" : "continuous", upper: 3 });
    return random.integer(1, 3) / 4;
  });
  for (let row = random.integer(2, 5); row > 0; row--) {
    const terms = point.map((_, column) => [column, random.integer(-3, 3)]).filter(([, value]) => value && chance(0.7));
    const isSwitched = withConditions && chance(0.35);
    const shift = isSwitched || chance(0.1) ? random.integer(-4, 4) : 0;
    const side = terms.reduce((sum, [column, value]) => sum + value * point[column], shift);
    const sides = [{ lower: side }, { upper: side }, { equal: side }, { lower: side, upper: side + 1 }];
    const when = isSwitched ? { variable: 0, equals: random.integer(0, 1) } : undefined;
    builder.addConstraint(terms, { ...sides[random.integer(0, 3)], when });
  }
  if (withConditions && chance(0.6)) builder.addSet(random.integer(1, 2), [...point.keys()].slice(-3));
  return builder.build();
}

describe("a conflict is infeasible, and feasible without any one member", () => {
  it("in LPs, where easing any member by the stated amount is just enough", () => {
    for (let seed = 0; seed < 15; seed++) {
      const model = modelOf(randomLp(seed, "infeasible"));
      const conflict = conflictOf(model);
      expectIrreducible(model, conflict, `seed ${seed}`);
      const { kind, index, easing } = conflict.members[seed % conflict.members.length];
      const key = { lowerBound: "columnLower", upperBound: "columnUpper" }[kind] ?? kind;
      const step = key.endsWith("Lower") ? -easing : easing;
      const eased = (share) => ({ ...model, [key]: model[key].with(index, model[key][index] + share * step) });
      expect([0.99, 1.01].map((share) => hasPoint(eased(share), conflict.members))).toEqual([false, true]);
    }
  });

  it.each([
    ["with integers", false, ["integer"]],
    ["with sets, semi-continuous columns and indicators", true, ["set", "semiContinuous", "indicator"]],
  ])("in models %s", (_, withConditions, wanted) => {
    const seen = new Set();
    let open = 0;
    for (let seed = 0; seed < 30; seed++) {
      const model = discreteModel(new Random(seed), withConditions);
      const outcome = conflictOf(model);
      seen.add(outcome.kind);
      if (outcome.kind === "feasible") expect(hasPoint(model, requirementsOf(model)), `seed ${seed}`).toBe(true);
      else expectTruthful(model, outcome, `seed ${seed}`);
      if (outcome.doubt) open++;
      for (const { kind, index } of outcome.members ?? []) {
        seen.add(/^row/.test(kind) && model.indicators.some(({ row }) => row === index) ? "indicator" : kind);
      }
    }
    expect([...seen]).toEqual(expect.arrayContaining([...wanted, "feasible"]));
    // Branching cannot always refute a system whose integers have lost their bounds.
    expect(open).toBeLessThanOrEqual(2);
  });
});

describe("small cases", () => {
  it.each([
    ["a: x + y >= 1\nbounds\n 3 <= y <= 2", ["y upperBound", "y lowerBound"]],
    ["a: x >= 1\n b: 0 x >= 1", ["b rowLower"]],
    ["a: x >= 1\nbounds\n 0.2 <= y <= 0.8\ngeneral\n y", ["y integer", "y upperBound", "y lowerBound"]],
    ["a: x >= 1\n b: 2 x - 2 y = 1\ngeneral\n x y", ["b rowLower", "b rowUpper", "x integer", "y integer"]],
    [
      "a: x >= 1\n b: x <= 2\nbounds\n 3 <= x <= 9\nsemi-continuous\n x",
      ["a rowLower", "b rowUpper", "x semiContinuous"],
    ],
    ["a: x >= 1\n b: y >= 1\nsos\n one: S1:: x:1 y:2", ["a rowLower", "b rowLower", "one set"]],
    ["a: y = 0 -> x <= -1\n b: y = 1 -> x <= -2\nbinary\n y", ["a rowUpper", "b rowUpper", "x lowerBound"]],
  ])("%j", (text, members) => {
    const model = modelFrom(`min\n x + y\nst\n ${text}\nend`);
    const conflict = conflictOf(model);
    expect(listed(model, conflict)).toEqual(members);
    expect(conflict.doubt).toBeUndefined();
  });

  it("keeps a bound without which the only points are very far away", () => {
    const model = modelFrom("min\n x\nst\n a: x + y >= 1\n b: x + 1.0000000001 y <= 0\nbounds\n x free\n y >= -5\nend");
    const conflict = conflictOf(model);
    expect(listed(model, conflict)).toEqual(["a rowLower", "b rowUpper", "y lowerBound"]);
  });
});

describe("a search that is cut short", () => {
  /** Five pairs in a ring, one of each pair chosen, among rows that do no harm. */
  const pairs = [0, 1, 2, 3, 4].map(
    (at) => ` pair${at}: x${at} + x${(at + 1) % 5} = 1\n spare${at}: x${at} + y${at} <= 1`,
  );
  const model = modelFrom(`min\n x0\nst\n${pairs.join("\n")}\nbinary\n x0 x1 x2 x3 x4 y0 y1 y2 y3 y4\nend`);

  it("claims nothing before its first proof", () => {
    expect(conflictOf(model, { work: 0 })).toEqual({ kind: "unknown", doubt: "limit" });
  });

  it("gives an infeasible set that it does not call irreducible, and can go on from there", () => {
    const partial = conflictOf(model, { mayGoOn: (progress) => !(progress?.necessary >= 2) });
    expect(partial.doubt).toBe("limit");
    expectTruthful(model, partial, "cut short");
    const finished = conflictOf(model, { from: partial });
    expectIrreducible(model, finished, "resumed");
    expect(listed(model, partial)).toEqual(expect.arrayContaining(listed(model, finished)));
  });
});

it("finds no conflict in an LP that has points", () => {
  const model = modelOf(randomLp(1, "boxed"));
  expect(oracle(problemOf(model)).status).toBe("optimal");
  expect(conflictOf(model)).toEqual({ kind: "feasible" });
});
