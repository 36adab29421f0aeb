/** Runs other programs from the repository's root, with their output shown. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Ends this process, with the program's exit code, if the program fails. */
export function run(program, words, environment = {}) {
  const { status, signal, error } = spawnSync(program, words, {
    cwd: ROOT,
    stdio: "inherit",
    env: { ...process.env, ...environment },
  });
  if (status === 0) return;
  if (!signal) console.error(`Failed: ${[program, ...words].join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}

/** Prefers the npm that started us, which also avoids needing a shell on Windows. */
export function npm(words, environment) {
  const script = process.env.npm_execpath;
  if (script?.endsWith("npm-cli.js")) run(process.execPath, [script, ...words], environment);
  else run("npm", words, environment);
}
