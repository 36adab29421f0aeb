/** The package as users get it, built from a copy of the sources and installed outside the checkout. */
import { execFileSync, spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { findChromium } from "../scripts/setup/chromium.js";
import { MIX } from "../solver/shell/testing/bench.ts";
import { ROOT, scratchFolder, untilPrinted } from "./testing/programs.ts";

const { folder } = scratchFolder();
const sources = join(folder, "sources");
const output = (cwd, program, ...words) => execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe" });
/** The first example of the library's manual, so that it cannot go stale. */
const EXAMPLE = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, "docs/library.md"), "utf8"))[1];
const WRONG_TYPES = '// @ts-expect-error\nconst wrong: import("fathom-mip").Options["gomoryCuts"] = "often";\n';

beforeAll(() => {
  const paths = output(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const path of paths) if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(sources, path));
  output(sources, "git", "init");
  output(sources, "git", "add", ".");
  output(sources, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy");
});

function packed() {
  symlinkSync(join(ROOT, "node_modules"), join(sources, "node_modules"));
  output(sources, "npm", "pack");
  return join(
    sources,
    readdirSync(sources).find((name) => name.endsWith(".tgz")),
  );
}

describe.each([
  ["pack", packed],
  ["git", () => `git+file://${sources}`],
])("installed from %s", (name, specifier) => {
  const project = join(folder, name);
  const command = join(project, "node_modules/.bin/fathom");

  beforeAll(() => {
    mkdirSync(project);
    const files = {
      "package.json": '{ "type": "module" }',
      "mix.lp": MIX,
      "use.js": EXAMPLE,
      "typed.ts": EXAMPLE + WRONG_TYPES,
    };
    for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
    output(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier());
  });

  it("brings no other package", () => {
    expect(readdirSync(join(project, "node_modules")).filter((entry) => !entry.startsWith("."))).toEqual([
      "fathom-mip",
    ]);
  });

  it("solves by the command", () => {
    expect(output(project, command, "mix.lp", "solve", "solu", "-")).toContain("Optimal - objective value 13.75");
  });

  it("imports in Node and in a browser bundle, with its types", () => {
    buildSync({ absWorkingDir: project, entryPoints: ["use.js"], outfile: "bundled.js", bundle: true, format: "esm" });
    for (const file of ["use.js", "bundled.js"])
      expect(output(project, process.execPath, file)).toContain("optimal 26");
    const settings = ["--noEmit", "--strict", "--skipDefaultLibCheck", "--module", "nodenext", "--target", "es2022"];
    expect(output(project, join(ROOT, "node_modules/.bin/tsc"), ...settings, "typed.ts")).toBe("");
  });

  it("serves a playground that solves", async () => {
    const server = spawn(command, ["playground", "--port", "0"]);
    onTestFinished(() => void server.kill());
    const [address] = await untilPrinted(server.stdout, /http:\/\/127\.0\.0\.1:\d+\//);
    const browser = await chromium.launch({ executablePath: await findChromium() });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(address);
    await page.getByRole("button", { name: "Solve", exact: true }).click();
    const status = page.getByRole("status", { name: "Run status" });
    await expect.poll(() => status.textContent(), { timeout: 30_000 }).toMatch(/Optimal/);
  });
});
