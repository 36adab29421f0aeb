import { describe, expect, it } from "vitest";
import { readModel } from "../formats/read.ts";
import { Simplex } from "../lp/simplex.ts";
import { ModelBuilder } from "../model/builder.ts";
import { problemOf } from "../model/lowering.ts";
import { Random } from "../model/random.ts";
import { complete, WorkMeter } from "../model/task.ts";
import { loadOracle } from "../testing/highs-oracle.ts";
import { analyzeRanges } from "./ranging.ts";

const rangesOf = (model, subject, anchor = {}) => complete(analyzeRanges(model, subject, anchor, new WorkMeter()));
const amounts = (ranges) =>
  ranges.map(({ increase, decrease }) => [increase.amount, decrease.amount].map((amount) => +amount.toFixed(6)));

/** Solves from scratch. */
function optimumOf(model) {
  const simplex = new Simplex(problemOf(model), new WorkMeter());
  const solution = complete(simplex.solve()) === "optimal" ? simplex.solution() : undefined;
  simplex.dispose();
  return solution;
}

/** Generic data, so that the optimal basis is unique. */
function genericModel(random) {
  const number = (size) => (random.next() - 0.5) * size;
  const builder = new ModelBuilder();
  const point = Array.from({ length: 5 }, () => number(6));
  point.forEach((value, column) =>
    builder.addVariable(`x${column}`, {
      lower: value - 4 * random.next(),
      upper: value + 4 * random.next(),
      cost: number(10),
    }),
  );
  for (let row = 0; row < 4; row++) {
    const terms = point.map((_, column) => [column, number(20)]);
    const activity = terms.reduce((sum, [column, coefficient]) => sum + coefficient * point[column], 0);
    const [lower, upper] = [activity - 5 * random.next(), activity + 5 * random.next()];
    builder.addConstraint(terms, [{ lower }, { upper }, { lower, upper }, { equal: activity }][random.integer(0, 3)]);
  }
  return (random.next() < 0.5 ? builder.maximize() : builder).build();
}

function moved(model, subject, position, step, optimum) {
  const shifted = (key) => ({ [key]: model[key].map((value, other) => (other === position ? value + step : value)) });
  if (subject === "costs") return { ...model, ...shifted("cost") };
  const [lowerKey, upperKey, valueKey] =
    subject === "bounds" ? ["columnLower", "columnUpper", "values"] : ["rowLower", "rowUpper", "activities"];
  const [lower, upper, value] = [model[lowerKey], model[upperKey], optimum[valueKey]].map((values) => values[position]);
  if (lower === upper) return { ...model, ...shifted(lowerKey), ...shifted(upperKey) };
  return { ...model, ...shifted(value - lower < upper - value ? lowerKey : upperKey) };
}

describe.each(["costs", "bounds", "rightHandSides"])("ranging of %s", (subject) => {
  it("agrees with solving again just inside and just outside each range", () => {
    for (let seed = 0; seed < 25; seed++) {
      const model = genericModel(new Random(seed));
      const optimum = optimumOf(model);
      // A cost leaves the point alone within its range, and a bound leaves the prices alone.
      const steady = (solution) =>
        subject === "costs" ? [...solution.values] : [...solution.duals, ...solution.reducedCosts];
      const isSame = (other) =>
        !!other && steady(other).every((value, at) => Math.abs(value - steady(optimum)[at]) < 1e-7);
      rangesOf(model, subject).forEach(({ increase, decrease }, position) => {
        for (const [sign, { amount }] of [
          [1, increase],
          [-1, decrease],
        ]) {
          const holdsAt = (step) => isSame(optimumOf(moved(model, subject, position, sign * step, optimum)));
          expect(holdsAt(Math.min(0.99 * amount, 1000)), `seed ${seed}`).toBe(true);
          if (amount < Infinity) expect(holdsAt(1.01 * amount + 1e-4), `seed ${seed}`).toBe(false);
        }
      });
    }
  });
});

describe.each(["costs", "rightHandSides"])("ranging of %s with integers fixed", (subject) => {
  it("predicts the objective that HiGHS finds up to each end of a range, and not beyond", async () => {
    const oracle = await loadOracle();
    let ends = 0;
    for (let seed = 0; seed < 10; seed++) {
      const model = { ...genericModel(new Random(seed)), integer: Uint8Array.of(1, 0, 0, 0, 0) };
      const best = oracle(problemOf(model));
      if (best.status !== "optimal") continue;
      const whole = Math.round(best.values[0]);
      const [columnLower, columnUpper] = [model.columnLower, model.columnUpper].map((bounds) => bounds.with(0, whole));
      const fixed = { ...model, columnLower, columnUpper, integer: new Uint8Array(5) };
      const optimum = optimumOf(fixed);
      const base = oracle(problemOf(fixed)).objective;
      const sign = model.sense === "maximize" ? -1 : 1;
      rangesOf(model, subject, { fixedAt: best.values }).forEach(({ increase, decrease, present, rate }, position) => {
        const written = subject === "costs" ? [model.cost] : [model.rowLower, model.rowUpper];
        expect(written.map((values) => values[position])).toContain(present);
        const holdsAt = (step) => {
          const { objective } = oracle(problemOf(moved(fixed, subject, position, step, optimum)));
          return Math.abs(objective - base - sign * rate * step) < 1e-6;
        };
        for (const step of [increase.amount, -decrease.amount]) {
          expect(holdsAt(Math.sign(step) * Math.min(0.99 * Math.abs(step), 100)), `seed ${seed}`).toBe(true);
          if (!Number.isFinite(step)) continue;
          expect(holdsAt(1.1 * step + 0.01 * Math.sign(step)), `seed ${seed}`).toBe(false);
          ends++;
        }
      });
    }
    expect(ends).toBeGreaterThan(30);
  });
});

describe("a product mix", () => {
  const text = "max\n 3 x + 5 y\nst\n a: x <= 4\n b: 2 y <= 12\n c: 3 x + 2 y <= 18\nend";
  const { model } = readModel(text);

  it("has the ranges worked out by hand", () => {
    expect(amounts(rangesOf(model, "costs"))).toEqual([
      [4.5, 3],
      [Infinity, 3],
    ]);
    expect(amounts(rangesOf(model, "rightHandSides"))).toEqual([
      [Infinity, 2],
      [6, 6],
      [6, 6],
    ]);
  });

  it("keeps the integers fixed", () => {
    const mixed = readModel(text.replace("end", "general\n y\nend")).model;
    const ranges = rangesOf(mixed, "rightHandSides", { fixedAt: Float64Array.of(2, 6) });
    expect(amounts(ranges)).toEqual([
      [Infinity, 2],
      [Infinity, 0],
      [6, 6],
    ]);
  });

  it("has none without an optimum", () => {
    expect(rangesOf(readModel("max\n x\nst\n a: x >= 4\nend").model, "costs")).toBeUndefined();
  });
});
