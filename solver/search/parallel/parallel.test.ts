import { expect, test } from "vitest";
import { marketSplit } from "../../testing/hard-problems.ts";
import { inProcessWorkers } from "../../testing/in-process-workers.ts";
import { randomMip } from "../../testing/random-problems.ts";
import { PLAIN, watch } from "../../testing/solving.ts";
import { Pseudocosts } from "../pseudocosts.ts";
import { SharedHistory } from "./shared-history.ts";

const workerNodes = (host) => host.received.reduce((sum, { nodes }) => sum + nodes, 0);

test.each([1, 5, 40])("threads reach the serial optimum with workers of speed %i, and no bound passes it", (speed) => {
  let shared = 0;
  for (const problem of [marketSplit(speed, 3), randomMip(speed, "knapsack", { columns: 45, rows: 6 })]) {
    const serial = watch(problem);
    const host = inProcessWorkers(speed);
    const result = watch(problem, { ...(speed === 5 && PLAIN), threads: 3 }, {}, host);
    expect(result.status).toBe("optimal");
    expect(result.solution.objective).toBeCloseTo(serial.solution.objective, 6);
    expect(Math.max(...result.of("progress").map(({ bound }) => bound))).toBeLessThan(serial.solution.objective + 1e-6);
    expect(host.open).toBe(0);
    shared += workerNodes(host);
  }
  expect(shared).toBeGreaterThan(0);
});

test("a restart takes the workers along, and keeps the optimum", () => {
  // Without heuristics the good solutions, and so the fixings, come when the workers are already at it.
  const options = { cutsOnOff: "off", heuristicsOnOff: "off" };
  let abandoned = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const problem = randomMip(seed, "knapsack", { columns: 60, rows: 5 });
    const host = inProcessWorkers(seed);
    const result = watch(problem, { ...options, threads: seed % 2 ? 3 : 102 }, {}, host);
    expect(result.status).toBe("optimal");
    expect(result.solution.objective).toBeCloseTo(
      watch(problem, { ...options, restarts: "off" }).solution.objective,
      6,
    );
    const types = host.sent.map(({ type }) => type);
    if (types.includes("abandon") && types.lastIndexOf("tree") > types.indexOf("abandon")) abandoned++;
  }
  expect(abandoned).toBeGreaterThan(0);
});

test("what one thread observes reaches the others once, and does not come back", () => {
  const [leader, first, second] = Array.from({ length: 3 }, () => new Pseudocosts(2));
  const lines = [first, second].map((worker) => [new SharedHistory(leader), new SharedHistory(worker)]);
  leader.noteGain(1, true, 1);
  first.noteGain(1, true, 2);
  second.noteGain(1, true, 6);
  for (let round = 0; round < 3; round++) {
    for (const [near, far] of lines) {
      near.learn(far.takeNews());
      far.learn(near.takeNews());
    }
  }
  for (const pseudocosts of [leader, first, second]) {
    expect(pseudocosts.cost(1, true)).toBe(3);
    expect([...pseudocosts.data().counts]).toEqual([0, 0, 0, 3]);
  }
});

test("threads 102 searches the same nodes however fast the worker is", () => {
  const [slow, fast] = [1, 30].map((speed) =>
    watch(marketSplit(1, 4), { threads: 102, maxNodes: 3000 }, {}, inProcessWorkers(speed)),
  );
  expect([slow.nodes, slow.iterations, slow.solution.objective]).toEqual([
    fast.nodes,
    fast.iterations,
    fast.solution.objective,
  ]);
});

test("a worker that fails ends the solve with an error, never with an answer", () => {
  const spawnWorker = () => ({ post() {}, poll: () => ({ type: "failure", message: "gone" }), close() {} });
  expect(() => watch(marketSplit(1, 4), { threads: 2 }, {}, { spawnWorker })).toThrow("A worker failed: gone");
});

test("without workers, threads warns and goes on", () => {
  const result = watch(marketSplit(1, 3), { threads: 2 });
  expect(result.status).toBe("optimal");
  expect(result.of("message").filter(({ level }) => level === "warning")).toHaveLength(1);
});

test("copies of the root are dealt out to the workers, for as many rounds as asked", () => {
  const problem = randomMip(1, "knapsack", { columns: 45, rows: 6 });
  const rootJobs = (options) => {
    const host = inProcessWorkers();
    const result = watch(problem, { restarts: "off", ...options }, {}, host);
    expect(result.solution.objective).toBe(watch(problem).solution.objective);
    return host.sent.filter(({ type }) => type === "root").length;
  };
  expect([4, 404, 204, 10404].map((multipleRootPasses) => rootJobs({ multipleRootPasses }))).toEqual([0, 3, 2, 6]);
  expect([3, 203].map((threads) => rootJobs({ threads }))).toEqual([0, 2]);
});
