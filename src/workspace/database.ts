/** The workspace in IndexedDB: a record per file, so that tabs working on different files leave each other alone. */
import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import type { WorkspaceFile } from "./store.ts";

/** The version of the stored format. A browser refuses to open a newer database, so an old page cannot damage it. */
const FORMAT_VERSION = 1;
const DATABASE_NAME = "fathom";
const SETTINGS_KEY = "current";

export interface StoredSettings {
  readonly modelName?: string;
  /** The options that differ from their defaults. */
  readonly options: Readonly<Record<string, string | number>>;
  readonly history: readonly string[];
}

interface Schema extends DBSchema {
  files: { key: string; value: WorkspaceFile };
  settings: { key: string; value: StoredSettings };
}

export interface Stored {
  readonly files: ReadonlyMap<string, WorkspaceFile>;
  readonly settings?: StoredSettings;
}

export type Database = IDBPDatabase<Schema>;

export async function openDatabase(): Promise<Database> {
  const database = await openDB<Schema>(DATABASE_NAME, FORMAT_VERSION, {
    upgrade(fresh) {
      fresh.createObjectStore("files", { keyPath: "name" });
      fresh.createObjectStore("settings");
    },
    // Lets a newer page in another tab upgrade the format. Our next write then fails, and is reported.
    blocking: () => database.close(),
  });
  return database;
}

export async function load(database: Database): Promise<Stored> {
  const [files, settings] = await Promise.all([database.getAll("files"), database.get("settings", SETTINGS_KEY)]);
  return { files: new Map(files.map((file) => [file.name, file])), settings };
}

/** Writes what differs between two states, all or nothing. */
export async function saveChanges(database: Database, before: Stored, after: Required<Stored>): Promise<void> {
  const transaction = database.transaction(["files", "settings"], "readwrite");
  const files = transaction.objectStore("files");
  const requests = [
    ...[...after.files.values()].filter((file) => file !== before.files.get(file.name)).map((file) => files.put(file)),
    ...[...before.files.keys()].filter((name) => !after.files.has(name)).map((name) => files.delete(name)),
    transaction.objectStore("settings").put(after.settings, SETTINGS_KEY),
  ];
  // Committing at once lets the write finish even if the page is closed in the next moment.
  transaction.commit();
  await Promise.all([...requests, transaction.done]);
}
