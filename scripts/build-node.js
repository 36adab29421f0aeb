/** Bundles the command into dist/node and the library into dist/library. The kernels have to be built first. */
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const COMMAND_FOLDER = join(ROOT, "dist/node");
const EXAMPLES_FOLDER = join(ROOT, "public/examples");
const WARM_UP_LIMITS = ["maxNodes", "50", "seconds", "1"];

function bundleForNode(source, output) {
  return build({
    entryPoints: [join(ROOT, "solver/cli", source)],
    outfile: join(COMMAND_FOLDER, output),
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    // A script loaded through node:vm has no import().
    supported: { "dynamic-import": false },
    banner: { js: '"use strict";' },
  });
}

function bundleLibrary() {
  const [source, output] = [join(ROOT, "solver/index.ts"), join(ROOT, "dist/library/index.js")];
  return build({ entryPoints: [source], outfile: output, bundle: true, format: "esm", target: "es2022" });
}

/** Solves the page's examples and reads them back as MPS, so that the cache holds what a usual run compiles. */
async function saveCodeCache() {
  const [saver, scratch] = ["save-code-cache.js", join(COMMAND_FOLDER, "warm-up.mps")];
  await bundleForNode("save-code-cache.ts", saver);
  const commands = readdirSync(EXAMPLES_FOLDER)
    .filter((name) => /\.(lp|mps)$/.test(name))
    .flatMap((name) => [
      ...["import", join(EXAMPLES_FOLDER, name), "export", scratch, "solve", "solution", "stdout"],
      ...["import", scratch, "initialSolve"],
    ]);
  const warmUp = spawnSync(process.execPath, [join(COMMAND_FOLDER, saver), ...WARM_UP_LIMITS, ...commands], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  for (const file of [join(COMMAND_FOLDER, saver), scratch]) rmSync(file, { force: true });
  if (warmUp.status !== 0) console.warn("The command failed on the examples, so it may start more slowly.");
}

// V8 checks only the length of the source against a cache, so an old one must never outlive its bundle.
rmSync(join(COMMAND_FOLDER, "command.cache"), { force: true });
mkdirSync(COMMAND_FOLDER, { recursive: true });
writeFileSync(join(COMMAND_FOLDER, "package.json"), '{ "type": "commonjs" }\n');
await Promise.all([bundleForNode("main.ts", "command.js"), bundleForNode("launcher.ts", "fathom.js"), bundleLibrary()]);
chmodSync(join(COMMAND_FOLDER, "fathom.js"), 0o755);
await saveCodeCache();
