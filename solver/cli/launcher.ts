#!/usr/bin/env node
/** The file that `fathom` runs. It is built as CommonJS, which Node starts sooner than a module. */
import { join } from "node:path";
import { loadCommand } from "./code-cache.ts";

void loadCommand(__dirname, require)
  .command.main(process.argv.slice(2), join(__dirname, ".."))
  .then((exitCode) => (process.exitCode = exitCode));
