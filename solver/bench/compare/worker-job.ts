/** What the benchmark's two browser workers share: one command line in, a log and a solution file out. */
import type { CommandFiles } from "./highs-as-cbc.ts";

export interface WorkerJob {
  readonly words: string[];
  readonly model: Uint8Array;
}

export interface WorkerAnswer {
  readonly log: string;
  readonly solution?: string;
}

export function serveJob(run: (words: string[], files: CommandFiles) => Promise<unknown>): void {
  onmessage = async ({ data: { words, model } }: MessageEvent<WorkerJob>): Promise<void> => {
    const lines: string[] = [];
    let solution: string | undefined;
    try {
      await run(words, { read: () => model, write: (_, text) => (solution = text), print: (line) => lines.push(line) });
    } catch (error) {
      lines.push(String(error));
    }
    postMessage({ log: lines.join("\n"), solution } satisfies WorkerAnswer);
  };
}
