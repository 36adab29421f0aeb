import { expect, it } from "vitest";
import { readModel, solve } from "../index.ts";
import { marketSplit, MIX } from "./testing/bench.ts";

const mix = readModel(MIX).model;
const split = readModel(marketSplit(5)).model;

it("solves, with events from start to finish and no ticks", async () => {
  const types = [];
  const result = await solve(mix, { cutsOnOff: "off" }, { onEvent: ({ type }) => types.push(type) });
  expect([result.status, result.solution.objective]).toEqual(["optimal", expect.closeTo(13.75)]);
  expect([types[0], types.at(-1), types.includes("tick")]).toEqual(["start", "finish", false]);
});

it("lets a timer abort it, and keeps the best solution", async () => {
  const controller = new AbortController();
  const onEvent = ({ type }) => type === "incumbent" && setTimeout(() => controller.abort());
  const result = await solve(split, {}, { onEvent, signal: controller.signal });
  expect(result.status).toBe("stopped");
  expect(result.solution.objective).toBeGreaterThanOrEqual(result.bound);
  expect((await solve(split, {}, { signal: controller.signal })).nodes).toBe(0);
});

it("ends when a listener throws", async () => {
  const onEvent = ({ type }) => {
    if (type === "incumbent") throw new Error("enough");
  };
  await expect(solve(split, {}, { onEvent })).rejects.toThrow("enough");
});

it("rejects mistaken arguments", async () => {
  await expect(solve(readModel(MIX))).rejects.toThrow("readModel(text).model");
  await expect(solve(mix, { second: 1 })).rejects.toThrow("Did you mean seconds?");
  await expect(solve(mix, {}, { seconds: 1 })).rejects.toThrow("but not seconds");
  await expect(solve(mix, {}, { start: Float64Array.of(1) })).rejects.toThrow("each of the model's 3 columns");
});
