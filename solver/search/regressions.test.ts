/** Faults that `npm run differential` found, shrunk. */
import { describe, expect, test } from "vitest";
import { readModel } from "../formats/read.ts";
import { Random } from "../model/random.ts";
import { PLAIN, watch } from "../testing/solving.ts";

/** `expected` is the optimum or a status. The settings are tried beside the defaults. */
function expectAnswer(text: string, expected: number | string, options = {}) {
  const { model } = readModel(text);
  for (const settings of [options, {}]) {
    const { status, solution } = watch(model, { maxNodes: 1000, ...settings });
    if (typeof expected === "string") expect(status.replace("integerInfeasible", "infeasible")).toBe(expected);
    else {
      expect(status).toBe("optimal");
      expect(Math.abs(solution.objective - expected)).toBeLessThan(1e-6 * Math.max(1, Math.abs(expected)));
    }
  }
}

describe("preprocessing", () => {
  test("a row that is the sum of two others fixes nothing, however its entries cancel", () => {
    const text = `
      maximize
        0 x0 + 0 x1 - 3 x2 + 0 x3
      subject to
        151 x2 + 911 x3 = -696.75
        0.00023 x1 - 0.00392 x3 = -0.0010498902305159
        0.00023 x1 + 151 x2 + 910.99608 x3 = -696.75104989023
      bounds
        -9 <= x0 <= 1
        -5 <= x1 <= 5
        -8 <= x2 <= 2
        x3 <= 2
      generals
        x0
      end`;
    expectAnswer(text, 24, { ...PLAIN, preprocess: "on" });
  });

  test("equations do not scale up their unbounded integers for ever", () => {
    for (let seed = 1; seed <= 300; seed++) {
      const random = new Random(seed);
      const point = Array.from({ length: random.integer(3, 5) }, () => random.integer(0, 1) * random.integer(1, 3));
      const names = point.map((_, column) => `x${column}`);
      const equations = point.map(() => {
        const weights = point.map(() => random.integer(-1, 1) * random.integer(2, 999));
        const terms = weights.map((weight, column) => `${weight < 0 ? "-" : "+"} ${Math.abs(weight)} x${column}`);
        return `${terms.join(" ")} = ${weights.reduce((sum, weight, column) => sum + weight * point[column], 0)}`;
      });
      // The row of u and v makes the relaxation fractional.
      const text = `
        minimize
          ${names.join(" + ")} - 3 u - 2 v
        subject to
          ${equations.join("\n")}
          4 u + 3 v <= 9
        generals
          ${names.join(" ")} u v
        end`;
      const { status, solution } = watch(readModel(text).model, { seconds: 10 });
      expect(status, text).toBe("optimal");
      expect(solution.objective, text).toBeLessThanOrEqual(point.reduce((sum, value) => sum + value) - 6);
    }
  });
});

describe("the LP", () => {
  test("an unbounded LP's point is not the last one of the dual's first phase", () => {
    const text = `
      minimize
        0 x0 - 0.002 x1 + 0 x2 - 20000 x3
      subject to
        0.001 x0 - 10000 x3 <= 2
        0.002 x1 + 0.2 x2 + 20000 x3 = 1007998
      bounds
        x0 free
        x1 free
        x2 free
        x3 free
      end`;
    expectAnswer(text, "unbounded", PLAIN);
  });

  test("without scaling, the tiny dual of a large row still counts", () => {
    const text = `
      minimize
        - 0.0002 x0 - 0.0004 x1
      subject to
        1500000 x0 <= 623676.47058832
        140000 x0 + 70000 x1 <= 419999.99999997
      bounds
        x0 <= 1000
        4 <= x1 <= 6
      end`;
    expectAnswer(text, -0.0024, { ...PLAIN, scaling: "off" });
  });
});

describe("the search", () => {
  test("a set prunes before the integers are whole", () => {
    const names = Array.from({ length: 25 }, (_, item) => `z${item}`);
    const text = `
      minimize
        x + y
      subject to
        x + y >= 1.5
        2 ${names.join(" + 2 ")} = 25
      bounds
        x <= 1
        y <= 1
      binaries
        ${names.join(" ")}
      sos
        s: S1:: x:1 y:2
      end`;
    expectAnswer(text, "infeasible", PLAIN);
  });

  test("a big M at zero does not hide the rest of its row", () => {
    const text = `
      maximize
        0 x0 + 0 x1 - x2
      subject to
        0.0032040000000002 <= 5000000 x0 + 0.0008 x1 <= 7000.003204
        17 x0 + x1 - x2 <= 5500352.998872
      bounds
        x0 <= 1
        -1.25 <= x1 <= 999
        x2 free
      generals
        x0 x2
      end`;
    expectAnswer(text, 5500348, PLAIN);
  });

  test("a gap that is only rounding is closed", () => {
    const text = `
      maximize
        0 x0 + x1 - 11.01 x2 - 20 x3 + 0 x4
      subject to
        - 0.0007 x0 - x1 + 9 x2 + 4 x3 + 8 x4 >= 39.995
        x0 + x1 + x2 >= 2
        x0 + x1 + x2 <= 2
        8 x0 + 7 x3 >= 27.991
        - 0.005 x2 - 6 x3 + 4 x4 = -16.005
      bounds
        3 <= x3 <= 13
        x4 <= 10
      generals
        x3 x4
      binaries
        x0 x1 x2
      end`;
    expectAnswer(text, -90.01, { ...PLAIN, propagation: "on", reducedCostFixing: "on", DivingPseudoCost: "both" });
  });

  test("strong branching does not push open integers along for ever at one node", () => {
    const { model } = readModel("minimize\n x\nsubject to\n 2 x - 2 y = 1\ngenerals\n x y\nend");
    const options = { ...PLAIN, strongBranching: 5, trustPseudoCosts: 0, maxNodes: 3, seconds: 10 };
    expect(watch(model, options).status).toBe("nodeLimit");
  });
});

describe("infeasibility", () => {
  test.each([
    ["y = 1 -> 5 <= x <= 3", "- y", 0],
    ["y = 0 -> 5 <= x <= 3", "+ y", 1],
  ])("the indicator row %s, which can never hold, is switched off", (row, term, optimum) => {
    expectAnswer(`minimize\n x ${term}\nsubject to\n a: ${row}\nbinaries\n y\nend`, optimum, PLAIN);
  });

  test.each(["dualSimplex", "primalSimplex"])("the %s finds points that are only far away", (rootMethod) => {
    const text = `minimize\n y\nsubject to\n x - y >= 1\n x - ${1 + 2 ** -31} y <= 0\nend`;
    expectAnswer(text, 2 ** 31, { presolve: "off", rootMethod });
  });
});
