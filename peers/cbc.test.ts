/** What is learned in Fathom carries over to the real CBC, and back. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { definitionOf, optionNames, resolveOptions } from "../solver/options/table.ts";
import { shortestCommand } from "../solver/shell/commands/command-text.ts";
import { entries, spelling } from "../solver/shell/commands/names.ts";
import { marketSplit, MIX } from "../solver/shell/testing/bench.ts";
import { FATHOM, ROOT, scratchFolder } from "./testing/programs.ts";

const { run, read } = scratchFolder({
  "mix.lp": MIX,
  "linear.lp": MIX.replace("General\n x y\n", "").replace("5.5", "5.3"),
  "split.lp": marketSplit(5),
  "lots.lp": readFileSync(join(ROOT, "public/examples/lot-sizing.lp"), "utf8"),
});
/** A line without its numbers and the names of generators and heuristics. */
const shapeOf = (line) =>
  line
    .replace(/found by .* after/, "found by NAME after")
    .replace(/(generator \d+) \(\w+\)/, "$1")
    .replace(/ +-?\d[\d.]*(e[+-]\d+)?|\(\d[\d.]*/g, " N")
    .trimEnd();

it("abbreviates every name as CBC does", () => {
  const theirs = new Set(run("cbc", "-???").log.split(/\s+/));
  const shared = entries.filter(({ name, definition }) => definition.origin !== "fathom" && /^\w/.test(name));
  expect(shared.map(spelling).filter((spelled) => !theirs.has(spelled))).toEqual([]);
});

it("writes a shortest command that CBC takes", () => {
  const settings = {
    cutsOnOff: "off",
    gomoryCuts: "root",
    Rens: "on",
    seconds: 20,
    keepNames: "off",
    rootMethod: "primalSimplex",
  };
  const { log } = run("cbc", shortestCommand(resolveOptions(settings), "mix.lp"));
  expect(log).not.toMatch(/match for|illegal|Possible options/);
  expect(log).toMatch(/Objective value: +13.75/);
});

it("takes every keyword that CBC offers", () => {
  const names = optionNames.filter(
    (name) => definitionOf(name).kind === "keyword" && definitionOf(name).origin !== "fathom",
  );
  const { log } = run(
    "cbc",
    names.flatMap((name) => [`-${name}??`]),
  );
  const offers = [...log.matchAll(/<Possible options for (\w+) are: ([^;]*);/g)];
  expect(offers.map(([, name]) => name)).toEqual(names);
  const settings = offers.flatMap(([, name, keywords]) =>
    keywords.split(/\s+/).flatMap((keyword) => [`-${name}`, keyword.replace(/[()?]/g, "")]),
  );
  expect(run(FATHOM, settings).log.match(/<Possible.*/g)).toBeNull();
});

it.each(["mix.lp solve", "linear.lp solve printi all", "mix.lp solve printi csv"])(
  "writes CBC's file for %s",
  (words) => {
    run("cbc", `${words} solu theirs.txt`);
    run(FATHOM, `${words} solu ours.txt`);
    const tidied = (name) =>
      read(name)
        .replace(/ -0\b(?!\.)/g, "  0")
        .replace(/ +-?[\d.]+e-1\d/g, (noise) => "0".padStart(noise.length));
    expect(tidied("ours.txt")).toBe(tidied("theirs.txt"));
  },
);

it("prints its log lines in CBC's shapes", () => {
  const commands = ["lots.lp passC 1 solve", "split.lp maxN 200 solve", "lots.lp ratio 0.5 solve"];
  const parsed = /^(Cbc00(0[135]|1[0-4]|31)I|Cgl0004I|Continuous|Result|Objective|Lower|Gap|Enumerated|Total|Time)/;
  const shapesOf = (program) =>
    new Set(
      commands
        .flatMap((words) => run(program, words).log.split("\n"))
        .filter((line) => parsed.test(line))
        .map(shapeOf),
    );
  const [ours, theirs] = [FATHOM, "cbc"].map(shapesOf);
  expect(ours.size).toBeGreaterThan(15);
  expect([...ours].filter((shape) => !theirs.has(shape))).toEqual([]);
});

it("exchanges bases and starts with CBC", () => {
  for (const [writer, reader] of [
    ["cbc", FATHOM],
    [FATHOM, "cbc"],
  ]) {
    run(writer, "lots.lp presolve off initialSolve basisOut shared.bas solve solu shared.txt");
    expect(run(reader, "lots.lp presolve off basisIn shared.bas dualSimplex").log).toMatch(
      /Optimal objective \S+ - 0 iterations/,
    );
    expect(run(reader, "lots.lp mips shared.txt solve").log).toMatch(
      /read for 36 variables[^]*MIPStart provided solution/,
    );
  }
});
