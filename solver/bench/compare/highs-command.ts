/** The npm package `highs` as a command with CBC's words: node dist/bench/highs-command.cjs MODEL solve solu FILE */
import { readFileSync, writeFileSync } from "node:fs";
import loadHighs from "highs";
import { runHighs } from "./highs-as-cbc.ts";

function read(name: string): Uint8Array {
  const bytes = readFileSync(name);
  return name.endsWith(".gz") ? process.getBuiltinModule("node:zlib").gunzipSync(bytes) : bytes;
}

loadHighs()
  .then((highs) => {
    runHighs(highs, process.argv.slice(2), { read, write: writeFileSync, print: console.log }, process.uptime);
  })
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
