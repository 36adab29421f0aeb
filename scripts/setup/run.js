/** Runs other programs from the repository's root, with their output shown. */
import { spawn, spawnSync } from "node:child_process";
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
function npmCommand(words) {
  const script = process.env.npm_execpath;
  return script?.endsWith("npm-cli.js") ? [process.execPath, [script, ...words]] : ["npm", words];
}

export function npm(words, environment) {
  run(...npmCommand(words), environment);
}

/** Shows the script's output in one piece when it ends, so that several can run at once. Tells whether it passed. */
export function npmScriptAside(name) {
  const child = spawn(...npmCommand(["run", name]), { cwd: ROOT, stdio: ["ignore", "pipe", "pipe"] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  child.on("error", (error) => output.push(Buffer.from(`${error.message}\n`)));
  return new Promise((resolve) => {
    child.on("close", (status) => {
      process.stdout.write(Buffer.concat(output));
      if (status !== 0) console.error(`Failed: npm run ${name}`);
      resolve(status === 0);
    });
  });
}
