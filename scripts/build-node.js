/** Bundles the command into dist/node and the library into dist/library. The kernels have to be built first. */
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const COMMAND_FOLDER = join(ROOT, "dist/node");
const EXAMPLES_FOLDER = join(ROOT, "public/examples");
const WARM_UP_LIMITS = ["maxNodes", "50", "seconds", "1"];
const EXECUTABLE = 0o755;
/** Keeps the lines of a stack trace readable. Names are kept too, for profiles. */
const LINE_LENGTH = 200;

/** fflate fills its tables as it loads, which would cost every run more than all our own modules together. */
const lazyGunzip = {
  name: "lazy-gunzip",
  setup(bundler) {
    const modules = {
      fflate: 'module.exports = { get Gunzip() { return require("gunzip").Gunzip; } };',
      gunzip: 'export { Gunzip } from "fflate/browser";',
    };
    bundler.onResolve({ filter: /^(fflate|gunzip)$/ }, ({ path }) => ({ path, namespace: "lazy" }));
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({ contents: modules[path], resolveDir: ROOT }));
  },
};

async function bundleForNode(source, settings = {}) {
  const entryPoints = [join(ROOT, "solver/cli", source)];
  const forNode = { bundle: true, platform: "node", format: "cjs", target: "node20", write: false };
  return (await build({ entryPoints, ...forNode, ...settings })).outputFiles[0].text;
}

/** The form that solver/cli/code-cache.ts loads: one function expression, in ASCII, with no import(). */
async function bundleCommand() {
  const code = await bundleForNode("main.ts", {
    plugins: [lazyGunzip],
    supported: { "dynamic-import": false },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: LINE_LENGTH,
  });
  // esbuild escapes strings, but not regular expressions.
  const ascii = code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(function (module, require) { "use strict"; ${ascii}})\n`;
}

function bundleLibrary() {
  const entryPoints = ["index.ts", "worker.ts"].map((file) => join(ROOT, "solver", file));
  return build({ entryPoints, outdir: join(ROOT, "dist/library"), bundle: true, format: "esm", target: "es2022" });
}

/** Solves the page's examples and reads them back as MPS, so that the cache holds what a usual run compiles. */
async function saveCodeCache() {
  const [saver, scratch] = ["save-code-cache.js", "warm-up.mps"].map((name) => join(COMMAND_FOLDER, name));
  writeFileSync(saver, await bundleForNode("save-code-cache.ts"));
  const commands = readdirSync(EXAMPLES_FOLDER)
    .filter((name) => /\.(lp|mps)$/.test(name))
    .flatMap((name) => [
      ...["import", join(EXAMPLES_FOLDER, name), "export", scratch, "solve", "solution", "stdout"],
      ...["import", scratch, "initialSolve"],
    ]);
  const stdio = ["ignore", "ignore", "inherit"];
  const { status } = spawnSync(process.execPath, [saver, ...WARM_UP_LIMITS, ...commands], { stdio });
  for (const file of [saver, scratch]) rmSync(file, { force: true });
  if (status !== 0) console.warn("The command failed on the examples, so it may start more slowly.");
}

const [command, launcher] = await Promise.all([bundleCommand(), bundleForNode("launcher.ts"), bundleLibrary()]);
// V8 checks only the length of the source against a cache, so an old one must never outlive its bundle.
rmSync(join(COMMAND_FOLDER, "command.cache"), { force: true });
mkdirSync(COMMAND_FOLDER, { recursive: true });
writeFileSync(join(COMMAND_FOLDER, "package.json"), '{ "type": "commonjs" }\n');
writeFileSync(join(COMMAND_FOLDER, "command.js"), command);
writeFileSync(join(COMMAND_FOLDER, "fathom.js"), launcher, { mode: EXECUTABLE });
await saveCodeCache();
