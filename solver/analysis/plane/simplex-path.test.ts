import { expect, test } from "vitest";
import { modelOf, problemFrom, randomLp } from "../../testing/random-problems.ts";
import { PLAIN, watch } from "../../testing/solving.ts";
import { denseRows } from "../exact/constraints.ts";
import { simplexPath } from "./simplex-path.ts";

const rounded = (point) => Array.from(point, (value) => +value.toFixed(6) + 0);

test("a pivot of the dual method's first phase is drawn where its basis is", () => {
  const rows = [
    [-Infinity, [1, 1], 6],
    [-Infinity, [5, 9], 45],
  ];
  const pivots = [
    { entering: 1, leaving: 2, point: Float64Array.of(0, 0) },
    { entering: 0, leaving: 3, point: Float64Array.of(2.25, 3.75) },
  ];
  const model = modelOf(problemFrom({ cost: [-5, -8], rows }));
  expect(simplexPath(model, pivots, false).map(rounded).join(" ")).toBe("0,0 0,6 2.25,3.75");
  const warmStart = [{ ...pivots[1], entering: 2 }];
  expect(simplexPath(model, warmStart, false)).toEqual([pivots[1].point]);
});

test.each(["primalSimplex", "dualSimplex"])(
  "each pivot of the %s moves to a bound of the variable that leaves",
  (rootMethod) => {
    let paths = 0;
    for (let seed = 0; seed < 60; seed++) {
      const model = modelOf(randomLp(seed, ["boxed", "arbitrary", "degenerate"][seed % 3], { columns: 4, rows: 4 }));
      const run = watch(model, { ...PLAIN, rootMethod }, { detail: { nodes: 1 } });
      const pivots = run.of("pivot");
      if (run.status !== "optimal" || pivots.length === 0) continue;
      const path = simplexPath(model, pivots, rootMethod === "primalSimplex");
      expect(path, `seed ${seed}`).toHaveLength(pivots.length + 1);
      const rows = denseRows(model);
      path.slice(1).forEach((point, step) => {
        const { leaving } = pivots[step];
        const row = leaving - model.columnCount;
        const value =
          row < 0 ? point[leaving] : rows[row].reduce((sum, entry, column) => sum + entry * point[column], 0);
        const sides =
          row < 0
            ? [model.columnLower[leaving], model.columnUpper[leaving]]
            : [model.rowLower[row], model.rowUpper[row]];
        expect(Math.min(...sides.map((side) => Math.abs(side - value))), `seed ${seed}`).toBeLessThan(1e-6);
      });
      paths++;
    }
    expect(paths).toBeGreaterThan(20);
  },
);
