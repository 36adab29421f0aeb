/** Sends what Pyomo's CBC driver sends, and reads the answers by word position as it does. */
import { expect, it } from "vitest";
import { marketSplit, MIX } from "../solver/shell/testing/bench.ts";
import { FATHOM, scratchFolder } from "./testing/programs.ts";

const { run, read } = scratchFolder({
  "mix.lp": MIX,
  "linear.lp": MIX.replace("General\n x y\n", ""),
  "split.lp": marketSplit(5),
  "start.soln": "0 x 1\n1 z 2.75\n",
});

function solve(model, before = "", after = "") {
  const { status, log } = run(
    FATHOM,
    `${before} -printingOptions all -import ${model} ${after} -stat=1 -solve -solu out.soln`,
  );
  expect(status).toBe(0);
  const wordsAfter = (start) =>
    log
      .split("\n")
      .findLast((line) => line.trim().startsWith(start))
      ?.trim()
      .split(/\s+/);
  const [header, ...lines] = read("out.soln").trimEnd().split("\n");
  return { wordsAfter, header, fields: lines.map((line) => line.trim().split(/\s+/)) };
}

it("finds the version, and no AMPL support", () => {
  const { status, log } = run(FATHOM, "-stop");
  expect([status, /\d+(\.\d+)+/.exec(log)[0]]).toEqual([0, "2.10.8"]);
  expect(run(FATHOM, "dummy -AMPL -stop").log).toContain("No match for AMPL");
});

it("reads a maximised MIP with a warm start", () => {
  const { wordsAfter, header, fields } = solve(
    "mix.lp",
    "-sec 30 -timeMode elapsed -log 5 -ratio 0",
    "-mipstart start.soln",
  );
  expect(wordsAfter("CoinLpIO::readLp():").join(" ")).toContain("Maximization problem reformulated as minimization");
  expect(wordsAfter("Presolve ").join(" ")).toMatch(
    /^Presolve \d+ \(-?\d+\) rows, \d+ \(-?\d+\) columns and \d+ \(-?\d+\) elements$/,
  );
  expect(wordsAfter("Original problem").join(" ")).toBe("Original problem has 2 integers (0 of which binary)");
  expect(wordsAfter("Problem has").join(" ")).toMatch(
    /^Problem has \d+ rows, \d+ columns \(\d+ with objective\) and \d+ elements$/,
  );
  expect(wordsAfter("Continuous objective")[4]).toBe("14");
  expect(wordsAfter("Cbc0012I")[4]).toBe("-13.75");
  expect(wordsAfter("Cbc0001I")[6]).toBe("-13.75,");
  expect(wordsAfter("Objective value:")[2]).toBe("13.75000000");
  expect(wordsAfter("Total time").map(Number).filter(Number.isFinite)).toHaveLength(2);
  expect(header).toBe("Optimal - objective value 13.75000000");
  expect(fields.map((line) => `${line[0]} ${line[1]} ${line.length}`)).toEqual([
    "0 wood 4",
    "1 time 4",
    "2 paint 4",
    "0 x 4",
    "1 y 4",
    "2 z 4",
  ]);
});

it("reads an LP", () => {
  const { wordsAfter } = solve("linear.lp");
  expect(wordsAfter("Optimal objective").join(" ")).toMatch(/^Optimal objective 14 - \d+ iterations time [\d.]+$/);
  expect(wordsAfter("Optimal - objective value")[4]).toBe("14");
});

it("reads a search that was cut short", () => {
  const { wordsAfter, header } = solve("split.lp", "-maxNodes 20");
  expect(wordsAfter("Cbc0003I").slice(1, 4).join(" ")).toBe("Exiting on maximum");
  expect(wordsAfter("Cbc0010I").slice(10, 12).join(" ")).toBe("best possible");
  expect(Number(wordsAfter("Cbc0005I")[6])).toBe(Number(header.split(" ").at(-1)));
  expect(Number(wordsAfter("Lower bound:")[2])).toBeLessThan(Number(wordsAfter("Objective value:")[2]));
  expect(header).toMatch(/^Stopped on iterations - objective value/);
});
