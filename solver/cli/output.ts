/** Writes straight to the standard streams. Node's stream objects would cost milliseconds at every start. */
import { writeSync } from "node:fs";

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;
const FULL_PIPE_MILLISECONDS = 1;

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A reader that has gone away, as `head` does, is no reason to stop: the solution file is still wanted. */
export function writeTo(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_MILLISECONDS);
    }
  }
}

export function printLines(...lines: readonly string[]): void {
  writeTo(STANDARD_OUTPUT, `${lines.join("\n")}\n`);
}
