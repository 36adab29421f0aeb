/** What the benchmark commands share: their help, their errors and their exit codes. */

const USAGE_ERROR = 2;

export function positiveNumber(flag: string, text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new Error(`--${flag} is "${text}", but has to be a positive number.`);
}

/** `work` resolves to the exit code. */
export function runTool(usage: string, work: () => Promise<number>): void {
  if (process.argv.includes("--help")) return console.log(usage);
  work().then(
    (exitCode) => (process.exitCode = exitCode),
    (error: Error) => {
      console.error(`${error.message}\nRun with --help for the options.`);
      process.exitCode = USAGE_ERROR;
    },
  );
}
