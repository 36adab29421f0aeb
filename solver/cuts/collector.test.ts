import { expect, it } from "vitest";
import { WorkMeter } from "../model/task.ts";
import { Domain } from "../propagation/domain.ts";
import { problemFrom, type DenseProblem } from "../testing/random-problems.ts";
import { CutCollector } from "./collector.ts";

/** What the collector makes of value·x ≤ upper, if it keeps it. */
function collect(columns: Partial<DenseProblem>, point: number[], value: number[], upper: number, longest?: number) {
  const problem = problemFrom({ cost: point.map(() => 0), rows: [], ...columns });
  const found = new CutCollector(new Domain(problem, new WorkMeter()), Float64Array.from(point));
  found.add([...value.keys()], value, value.length, upper, longest);
  return found.cuts.map((cut) => ({ value: [...cut.value], upper: cut.upper, integral: cut.integral })).at(0);
}

it("refuses a cut that is barely violated, too long or not a number", () => {
  expect(collect({}, [1, 1], [1, 1], 1.9)).toBeDefined();
  expect(collect({}, [1, 1], [1, 1], 2 - 1e-7)).toBeUndefined();
  expect(collect({}, [1, 1], [1, 1], 1.9, 1)).toBeUndefined();
  expect(collect({}, [1, 1], [1, NaN], 0)).toBeUndefined();
  expect(collect({}, [1, 1], [1, 1], NaN)).toBeUndefined();
});

it("drops a tiny coefficient at the side's expense", () => {
  const cut = collect({ upper: 100 }, [2, 0], [1, -1e-8], 1);
  expect(cut?.value).toEqual([1]);
  expect(cut?.upper).toBeCloseTo(1 + 1e-6, 9);
});

it("enlarges a tiny coefficient that no bound can pay for", () => {
  const cut = collect({ lower: 2 }, [5, 2], [1, -1e-9], 3);
  expect(cut?.value).toEqual([1, -1e-6]);
  expect(cut?.upper).toBeCloseTo(3 - 2 * (1e-6 - 1e-9), 9);
});

it("refuses a cut with a tiny coefficient on a free column", () => {
  expect(collect({ lower: -Infinity }, [5, 0], [1, 1e-9], 3)).toBeUndefined();
});

it("makes a cut on integers whole and rounds its side down", () => {
  expect(collect({ integer: true }, [1.5, 1], [0.2, 0.3], 0.55)).toEqual({ value: [2, 3], upper: 5, integral: true });
});

it("cuts a binary's coefficient down to what can matter", () => {
  const cut = collect({ upper: [4, 1], integer: [false, true] }, [4, 0.01], [1, -100], 0);
  expect(cut?.value).toEqual([0.25, -1]);
});
