/**
 * Loads the bundled command with the bytecode that the build saved, which spares each start the parsing and
 * compiling. V8 ignores bytecode from another version of itself.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Command from "./main.ts";

const BUNDLE_FILE = "command.js";
export const CACHE_FILE = "command.cache";

export function loadCommand(folder: string, load: NodeJS.Require): { command: typeof Command; script: Script } {
  const [filename, cacheFile] = [join(folder, BUNDLE_FILE), join(folder, CACHE_FILE)];
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  // The bundle is a function expression in ASCII, and Latin-1 is the quickest way to read that.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, load);
  return { command: bundle.exports as typeof Command, script };
}
