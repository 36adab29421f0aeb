/** Restores files, options and command history when the page opens, and saves each change to them as it is made. */
import { useHistory } from "../console/history.ts";
import { startOffline } from "../offline/start.ts";
import { changedValues, restoreOptions, useOptions } from "../options/store.ts";
import { followAddress } from "../share/address.ts";
import { messageOf } from "../ui/format.ts";
import { load, openDatabase, saveChanges, type Database, type Stored } from "./database.ts";
import { openFirstExample } from "./opening.ts";
import { useWorkspace } from "./store.ts";

const STORAGE_PROBLEMS: Readonly<Record<string, string>> = {
  QuotaExceededError: "the browser's storage is full",
  SecurityError: "the browser blocks storage for this page",
  VersionError: "the stored workspace belongs to a newer version of Fathom",
};

function reportProblem(error: unknown): void {
  const known = error instanceof Error ? STORAGE_PROBLEMS[error.name] : undefined;
  useWorkspace.setState({ storageProblem: known ?? `the browser's storage failed (${messageOf(error)})` });
}

function snapshot(): Required<Stored> {
  const { files, modelName } = useWorkspace.getState();
  return { files, settings: { modelName, options: changedValues(), history: useHistory.getState().lines } };
}

function keepSaving(database: Database, stored: Stored): void {
  let saved = stored;
  async function save(): Promise<void> {
    const [before, after] = [saved, snapshot()];
    saved = after;
    try {
      await saveChanges(database, before, after);
      if (saved === after) useWorkspace.setState({ storageProblem: undefined });
    } catch (error) {
      // The next change tries these files again.
      saved = before;
      reportProblem(error);
    }
  }
  useWorkspace.subscribe((now, previous) => {
    if (now.files !== previous.files || now.modelName !== previous.modelName) void save();
  });
  useOptions.subscribe(() => void save());
  useHistory.subscribe(() => void save());
  if (useWorkspace.getState().files.size > stored.files.size) void save();
}

/** A file that was opened while the database was still being read wins over the stored one. */
function adopt({ files: storedFiles, settings }: Stored): void {
  const current = useWorkspace.getState();
  const files = new Map([...storedFiles, ...current.files]);
  const candidates = [current.modelName, settings?.modelName, ...files.keys()];
  const modelName = candidates.find((name) => name !== undefined && files.get(name)?.isModel);
  useWorkspace.setState({ files, modelName, shownName: modelName });
  if (!settings) return;
  restoreOptions(settings.options);
  useHistory.setState({ lines: settings.history });
}

export async function restoreWorkspace(): Promise<void> {
  try {
    const database = await openDatabase();
    const stored = await load(database);
    adopt(stored);
    keepSaving(database, stored);
  } catch (error) {
    reportProblem(error);
  }
  await followAddress();
  if (useWorkspace.getState().files.size === 0) await openFirstExample();
  useWorkspace.setState({ restored: true });
  startOffline();
}
