/** The files besides its own text that a MathProg model can depend on. */
import type { WorkspaceFile } from "./store.ts";

const DATA_EXTENSION = /\.(dat|csv)$/i;

export type DataFiles = readonly Pick<WorkspaceFile, "name" | "text">[];

export function dataFilesOf(files: ReadonlyMap<string, WorkspaceFile>): DataFiles {
  return [...files.values()].filter(({ name }) => DATA_EXTENSION.test(name));
}

/** Files that have come since, such as a run's own reports, change nothing. */
export function areUnchanged(earlier: DataFiles, later: DataFiles): boolean {
  return earlier.every(({ name, text }) => later.some((file) => file.name === name && file.text === text));
}
