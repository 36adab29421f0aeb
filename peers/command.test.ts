/** The built command as a process: exit codes, streams and signals. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it, onTestFinished } from "vitest";
import { marketSplit, MIX } from "../solver/shell/testing/bench.ts";
import { FATHOM, scratchFolder, untilPrinted } from "./testing/programs.ts";

const { folder, run, read } = scratchFolder({
  "mix.lp": MIX,
  "split.lp": marketSplit(5),
  "bad.lp": "min\n x >= \nend",
});
const OPTIMUM = "Optimal - objective value 13.75000000";

function start(words) {
  const child = spawn(FATHOM, words.split(" "), { cwd: folder });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

it.each([
  ["mix.lp cuto 99 solve", 0, /Result - Problem proven infeasible|Pre-processing says infeasible/],
  ["mix.lp strong -1 solve", 0, /valid range is 0 to[^]*Result - Optimal/],
  ["mix.lp cust off solve solu never.txt", 1, /No match for cust.*\nDid you mean/],
  ["bad.lp solve solu never.txt", 1, /Unable to read bad.lp: Line 2/],
  ["missing.lp solve solu never.txt", 1, /Unable to open file missing.lp/],
  ["mix.lp solve solu nowhere/sol.txt", 1, /nowhere\/sol.txt for writing: its folder does not exist/],
  ["playground --port many", 1, /Usage: fathom playground/],
])("fathom %s exits with %d", (words, status, message) => {
  expect(run(FATHOM, words)).toMatchObject({ status, log: expect.stringMatching(message), stderr: "" });
  expect(existsSync(join(folder, "never.txt"))).toBe(false);
});

it("reads a gzipped model, and one from standard input", () => {
  writeFileSync(join(folder, "packed.lp.gz"), gzipSync(MIX));
  expect(run(FATHOM, "packed.lp solve solu stderr").stderr).toContain(OPTIMUM);
  expect(run(FATHOM, "-import stdin_lp solve solu stdout", MIX).log).toContain(OPTIMUM);
});

it("prompts without arguments and after a dash, and goes on after a mistake", () => {
  const { status, log } = run(FATHOM, "", "import mix.lp\nslove\nsolve\nsolu typed.txt\nquit\nsec 5\n");
  expect([status, log.match(/^Coin:/gm).length, read("typed.txt").split("\n")[0]]).toEqual([0, 5, OPTIMUM]);
  expect(run(FATHOM, "mix.lp - min", "solve solu -").log).toContain(OPTIMUM);
});

it("keeps the best solution at Ctrl-C, even if the signal comes twice, and runs the later commands", async () => {
  // The prompt keeps the process alive until the second signal has come.
  const child = start("split.lp solve solu kept.txt -");
  await untilPrinted(child.stdout, /Cbc0012I/);
  const ending = untilPrinted(child.stdout, /Result - User ctrl-c\n\nObjective value: +(\S+)\n/);
  child.kill("SIGINT");
  await untilPrinted(child.stdout, /Interrupted/);
  child.kill("SIGINT");
  child.stdin.end();
  expect((await once(child, "close"))[0]).toBe(0);
  expect(read("kept.txt")).toContain(`Stopped on ctrl-c - objective value ${(await ending)[1]}`);
});

it("writes its solution file after the log's reader has gone", async () => {
  const child = start("mix.lp solve solu unread.txt");
  child.stdout.destroy();
  expect((await once(child, "close"))[0]).toBe(0);
  expect(read("unread.txt")).toContain(OPTIMUM);
});
