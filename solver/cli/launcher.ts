#!/usr/bin/env node
/** The file that `fathom` runs. It is built as CommonJS, which Node starts sooner than a module. */
import { join } from "node:path";
import { loadCommand } from "./code-cache.ts";
import { tuneEngine } from "./engine.ts";

const { command } = loadCommand(__dirname, require);
// V8 accepts saved bytecode only under the flags that it was saved with, so this comes second.
tuneEngine();
void command.main(process.argv.slice(2), join(__dirname, "..")).then((exitCode) => (process.exitCode = exitCode));
