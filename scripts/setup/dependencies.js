/** Brings a checkout to the point where the page can be built. It uses Node's own modules only. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { npm, ROOT } from "./run.js";

function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), "utf8"));
}

function matchesLockFile() {
  return Object.entries(readJson("package-lock.json").packages).every(([folder, locked]) => {
    if (folder === "" || locked.optional) return true;
    const manifest = join(folder, "package.json");
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === locked.version;
  });
}

export function prepareCheckout() {
  if (!matchesLockFile()) {
    console.log("Installing the npm packages…");
    // No package needs its install script, and our own would build more than is wanted here.
    npm(["install", "--include=dev", "--no-save", "--ignore-scripts", "--no-audit", "--no-fund"]);
  }
  npm(["run", "build:kernels"]);
}
