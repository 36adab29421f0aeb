/** Run by the build: runs the command on its arguments, and saves the bytecode of all that this compiled. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CACHE_FILE, loadCommand } from "./code-cache.ts";

const { command, script } = loadCommand(__dirname, require);
void command.main(process.argv.slice(2), "").then((exitCode) => {
  writeFileSync(join(__dirname, CACHE_FILE), script.createCachedData());
  process.exitCode = exitCode;
});
