/** The ways in which a file comes into the workspace. */
import { showInput } from "../app/views.ts";
import { messageOf } from "../ui/format.ts";
import { notify } from "../ui/notices.tsx";
import { askReader } from "../worker/reader-client.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import { freeName, hasModelExtension, unpackedName } from "./file-names.ts";
import { addFile, showFile, useWorkspace } from "./store.ts";

const NEW_MODEL = `Maximize
  value: 3 x + 2 y

Subject To
  limit: 2 x + y <= 7

Bounds
  y <= 4

General
  x y
End
`;

export function viewFile(name: string): void {
  showFile(name);
  showInput("Model");
}

async function openFile(file: File): Promise<void> {
  const name = unpackedName(file.name);
  const text = await askReader("decode", file);
  const problem = hasModelExtension(name) ? undefined : (await askReader("inspect", { name, text })).error;
  addFile(name, text, problem === undefined);
  if (!problem) return viewFile(name);
  notify({ text: `${name} is now under Files, for commands to use. It does not read as a model: ${problem.message}` });
}

export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      await openFile(file);
    } catch (error) {
      notify({ text: `${file.name} could not be opened. ${messageOf(error)}`, error: true });
    }
  }
}

/** Says whether the example arrived. */
async function fetchExample({ file }: Example): Promise<boolean> {
  try {
    const response = await fetch(`${import.meta.env.BASE_URL}examples/${file}`);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    addFile(file, await response.text());
    return true;
  } catch (error) {
    notify({ text: `The example ${file} could not be fetched. ${messageOf(error)}`, error: true });
    return false;
  }
}

export async function openExample(example: Example): Promise<void> {
  if (await fetchExample(example)) viewFile(example.file);
}

/** Gives way to a model that the visitor opens in the meantime. */
export async function openFirstExample(): Promise<void> {
  const [first] = EXAMPLES;
  if ((await fetchExample(first)) && useWorkspace.getState().modelName === undefined) showFile(first.file);
}

export function createModel(): void {
  const name = freeName("model.lp", "new", useWorkspace.getState().files);
  addFile(name, NEW_MODEL);
  viewFile(name);
}
