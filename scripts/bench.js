/** Bundles solver/bench/compare into dist/bench and runs it. The command in dist/node has to be built first. */
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { findChromium } from "./setup/chromium.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SOURCES = join(ROOT, "solver/bench/compare");
const TARGET = join(ROOT, "dist/bench");
const require = createRequire(import.meta.url);

await build({
  entryPoints: { compare: join(SOURCES, "main.ts"), "highs-command": join(SOURCES, "highs-command.ts") },
  outdir: TARGET,
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  packages: "external",
});
if (process.argv.includes("--chromium")) {
  await build({
    entryPoints: {
      "fathom-worker": join(SOURCES, "fathom-worker.ts"),
      "highs-worker": join(SOURCES, "highs-worker.ts"),
      thread: join(ROOT, "solver/worker.ts"),
    },
    outdir: join(TARGET, "browser"),
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    external: ["node:*"],
  });
  copyFileSync(require.resolve("highs/runtime"), join(TARGET, "browser/highs.wasm"));
}
require(join(TARGET, "compare.cjs")).main(findChromium);
