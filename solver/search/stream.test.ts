import { expect, test } from "vitest";
import { resolveOptions } from "../options/table.ts";
import { enumeratedOptimum } from "../testing/enumerate.ts";
import { marketSplit } from "../testing/hard-problems.ts";
import { modelOf, randomMip } from "../testing/random-problems.ts";
import { PLAIN, watch } from "../testing/solving.ts";
import { startSolve } from "./solve.ts";

const endless = modelOf(marketSplit(1, 5));

test("bounds only rise, incumbents only fall, and they meet at the end", () => {
  const result = watch(randomMip(5, "knapsack", { columns: 40, rows: 5 }));
  const bounds = result.of("progress").map(({ bound }) => bound);
  const incumbents = result.of("incumbent").map(({ objective }) => objective);
  expect(bounds).toEqual(bounds.toSorted((first, second) => first - second));
  expect(incumbents).toEqual(incumbents.toSorted((first, second) => second - first));
  expect(bounds[0]).toBe(result.relaxation.objective);
  expect([bounds.at(-1), incumbents.at(-1), result.bound]).toEqual(Array(3).fill(result.solution.objective));
  for (const { before, after, shares } of result.of("cutRound")) {
    expect(shares.reduce((sum, { movement }) => sum + movement, before)).toBeCloseTo(after, 6);
  }
});

test("the same model, options and seed give the same run", () => {
  const [first, second] = [0, 1].map(() => watch(endless, { maxNodes: 1500 }));
  expect([second.nodes, second.iterations, second.bound]).toEqual([first.nodes, first.iterations, first.bound]);
  expect(second.solution.values).toEqual(first.solution.values);
});

test("stop ends the run at once and keeps the best solution", () => {
  const run = startSolve(endless, resolveOptions());
  let best;
  const after = [];
  for (const event of run) {
    if (event.type === "incumbent") best = event.objective;
    if (event.nodes < 100) continue;
    run.stop();
    after.push(event);
  }
  expect(after.at(-1).nodes).toBe(after[0].nodes);
  expect(after.at(-1).result).toMatchObject({ status: "stopped", solution: { objective: expect.closeTo(best, 6) } });
});

test("two runs can be interleaved", () => {
  const models = [1, 2].map((seed) => modelOf(marketSplit(seed, 3)));
  const runs = models.map((model) => startSolve(model, resolveOptions()));
  let steps;
  do steps = runs.map((run) => run.next());
  while (steps.some(({ done }) => !done));
  expect(steps.map(({ value }) => value.iterations)).toEqual(models.map((model) => watch(model).iterations));
});

test("paused time is on neither clock", () => {
  let now = 0;
  const run = startSolve(endless, resolveOptions({ seconds: 50, maxNodes: 200 }), {}, { cpuSeconds: () => now });
  let step;
  do {
    run.pause();
    now += 100;
    step = run.next();
  } while (!step.done);
  expect(step.value).toMatchObject({ status: "nodeLimit", cpuSeconds: 0 });
});

test("running short of memory ends the run with its best solution and a message", () => {
  const result = watch(endless, {}, {}, { treeBytes: 20_000 });
  expect(result.status).toBe("memoryLimit");
  expect(result.solution.objective).toBe(result.of("incumbent").at(-1).objective);
  expect(result.of("message").at(-1)).toMatchObject({ level: "warning", text: expect.stringContaining("Memory") });
});

test("a planted point that the search rightly loses is reported with the step that lost it", () => {
  const problem = randomMip(0, "knapsack");
  const { objective } = enumeratedOptimum(problem);
  const tooGood = problem.cost.map((cost, column) => (cost < 0 ? problem.columnUpper : problem.columnLower)[column]);
  expect(watch(problem, PLAIN).solution.objective).toBe(objective);
  expect(() => watch(problem, PLAIN, { planted: tooGood })).toThrow(/lost to pruning by/);
  expect(() => watch(problem, { ...PLAIN, gomoryCuts: "on" }, { planted: tooGood })).toThrow(/lost to a cut of Gomory/);
});

test("a start becomes the first incumbent, and one that is no solution does no harm", () => {
  const problem = randomMip(2, "knapsack");
  const best = enumeratedOptimum(problem);
  expect(watch(problem, {}, { start: best.values }).of("incumbent")).toMatchObject([
    { finder: "MIPStart", objective: best.objective },
  ]);
  const spoiled = watch(problem, {}, { start: problem.columnUpper });
  expect(spoiled.of("mipStart")[0].objective).toBeUndefined();
  expect(spoiled.solution.objective).toBe(best.objective);
});
