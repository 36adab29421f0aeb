/** The console's lines. Past MOST_LINES the oldest are dropped, so that a long solve does not fill the memory. */
import { create } from "zustand";

export interface LogLine {
  /** For "file", `text` is the name of a file that a command wrote. */
  readonly kind: "output" | "command" | "warning" | "error" | "file";
  readonly text: string;
  /** That of the event which the line tells of. */
  readonly sequence?: number;
}

export const MOST_LINES = 20_000;

export const useLog = create<{ lines: readonly LogLine[]; dropped: number }>(() => ({ lines: [], dropped: 0 }));

export function appendLines(added: readonly LogLine[]): void {
  if (added.length === 0) return;
  useLog.setState(({ lines, dropped }) => {
    const excess = Math.max(0, lines.length + added.length - MOST_LINES);
    return { lines: lines.concat(added).slice(excess), dropped: dropped + excess };
  });
}

export function clearLog(): void {
  useLog.setState({ lines: [], dropped: 0 });
}

export function logText(): string {
  const spelled = useLog.getState().lines.filter(({ kind }) => kind !== "file");
  return spelled.map(({ kind, text }) => `${kind === "command" ? "Coin: " : ""}${text}\n`).join("");
}
