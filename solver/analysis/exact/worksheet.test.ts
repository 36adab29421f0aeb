import { expect, test } from "vitest";
import { Random } from "../../model/random.ts";
import { complete } from "../../model/task.ts";
import { feasiblePoints } from "../../testing/enumerate.ts";
import { loadOracle } from "../../testing/highs-oracle.ts";
import { modelOf, problemFrom, randomLp } from "../../testing/random-problems.ts";
import { worksheetFor } from "./worksheet.ts";

const rows = [
  [-Infinity, [1, 1], 6],
  [-Infinity, [5, 9], 45],
];
const workshop = { ...modelOf(problemFrom({ cost: [5, 8], rows, integer: true })), sense: "maximize" };
const sheetOf = (model, more = {}) => complete(worksheetFor({ model, bounds: [], added: [], ...more }));
const valueOf = (text) =>
  text
    .replace("−", "-")
    .split("/")
    .reduce((top, bottom) => top / bottom) * 1;
const activity = (coefficients, point) => coefficients.reduce((sum, value, column) => sum + value * point[column], 0);

test("the workshop's tableau and cuts are those on paper", () => {
  const { tableau, derivation } = sheetOf(workshop, { chosen: { row: "x1", method: "fractional" } });
  expect([...tableau.rows, tableau.objective].map(({ entries, value }) => [...entries, value].join(" "))).toEqual([
    "1 0 9/4 −1/4 9/4",
    "0 1 −5/4 1/4 15/4",
    "0 0 5/4 3/4 165/4",
  ]);
  expect([...derivation.terms.map(({ weight }) => weight), derivation.least]).toEqual(["3/4", "1/4", "3/4"]);
  expect(derivation.cut).toEqual({ coefficients: [2, 3], upper: 15 });
  expect(derivation.restated.atVertex).toBe("63/4");
  const cutFromFirstRow = (method) => sheetOf(workshop, { chosen: { row: "x0", method } }).derivation.cut;
  expect(cutFromFirstRow("fractional")).toEqual({ coefficients: [4, 7], upper: 35 });
  expect(cutFromFirstRow("mixed")).toEqual({ coefficients: [2, 3], upper: 15 });
  const after = sheetOf(workshop, { added: [{ row: "x1", method: "fractional" }] }).tableau;
  expect([after.objective.value, after.isWhole]).toEqual(["40", true]);
});

test("a node's tableau has its bounds", () => {
  const valueWith = (isUpper, value) => sheetOf(workshop, { bounds: [{ column: 1, isUpper, value }] });
  expect([valueWith(true, 3), valueWith(false, 4)].map(({ tableau }) => tableau.objective.value)).toEqual(["39", "41"]);
  expect(valueWith(false, 6).status).toBe("infeasible");
});

test("of two optimal vertices, the tableau is at the solver's", () => {
  const model = { ...workshop, cost: Float64Array.of(1, 1) };
  for (const preferred of [Float64Array.of(6, 0), Float64Array.of(2.25, 3.75)]) {
    expect(sheetOf(model, { preferred }).tableau.point).toEqual(preferred);
  }
});

test("status and optimum agree with HiGHS", async () => {
  const oracle = await loadOracle();
  const seen = new Set();
  for (let seed = 0; seed < 140; seed++) {
    const problem = randomLp(seed, ["degenerate", "boxed", "arbitrary", "unbounded"][seed % 4], {
      columns: 6,
      rows: 5,
    });
    const [sheet, expected] = [sheetOf(modelOf(problem)), oracle(problem)];
    expect(sheet.status, `seed ${seed}`).toBe(expected.status);
    if (sheet.tableau) expect(valueOf(sheet.tableau.objective.value)).toBeCloseTo(expected.objective, 6);
    seen.add(sheet.status);
  }
  expect(seen.size).toBe(3);
});

function randomProblem(random, integer) {
  const numbers = (lowest, highest) => integer.map(() => random.integer(lowest, highest));
  const rows = Array.from({ length: 3 }, () => {
    const [unit, side, kind] = [random.integer(0, 3) ? 1 : 0.5, random.integer(0, 14), random.integer(0, 7)];
    const sides = [
      [side, side],
      [side - 6, side],
      [-side, Infinity],
    ][kind] ?? [-Infinity, side];
    return [sides[0] * unit, numbers(-4, 7).map((value) => value * unit), sides[1] * unit];
  });
  const lower = numbers(-2, 3).map((value) => (value > 1 ? 0 : value));
  return problemFrom({ cost: numbers(-9, 4), rows, lower, upper: numbers(2, 4), integer });
}

/** Derives every cut of each of three rounds, and gives each to `check`. */
function eachCut(problem, check) {
  const [model, added] = [modelOf(problem), []];
  for (let round = 0; round < 3; round++) {
    const { tableau } = sheetOf(model, { added });
    const choices =
      tableau?.rows.flatMap(({ name, methods }) => methods.map((method) => ({ row: name, method }))) ?? [];
    for (const chosen of choices) {
      const { derivation } = sheetOf(model, { added, chosen });
      expect(activity(derivation.cut.coefficients, tableau.point)).toBeGreaterThan(derivation.cut.upper);
      check(derivation);
    }
    if (choices.length === 0) return expect(tableau?.isWhole ?? true).toBe(true);
    added.push(choices[0]);
  }
}

test("every cut removes its vertex and no integer point", () => {
  const methods = new Set();
  for (let seed = 0; seed < 120; seed++) {
    const problem = randomProblem(new Random(seed), [1, 1, 1]);
    const points = feasiblePoints(problem);
    eachCut(problem, ({ cut, method }) => {
      expect(
        points.filter((point) => activity(cut.coefficients, point) > cut.upper),
        `seed ${seed}`,
      ).toEqual([]);
      methods.add(method);
    });
  }
  expect(methods.size).toBe(2);
});

test("with continuous variables, HiGHS finds no solution beyond a cut", async () => {
  const oracle = await loadOracle();
  const rules = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const problem = randomProblem(new Random(seed), [1, 1, 0, seed % 2]);
    eachCut(problem, ({ cut, terms }) => {
      const scale = Math.max(1, ...cut.coefficients.map(Math.abs));
      const { objective = Infinity } = oracle({
        ...problem,
        cost: Float64Array.from(cut.coefficients, (value) => -value / scale),
      });
      expect(-objective, `seed ${seed}`).toBeLessThan(cut.upper / scale + 1e-6);
      for (const { rule } of terms) rules.add(rule);
    });
  }
  expect(rules.size).toBe(5);
});
