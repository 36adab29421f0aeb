/** Ties a file on show to the model that it is read with, and puts questions about that model to the reader. */
import { askReader, shareWithReader } from "../worker/reader-client.ts";
import type { InputOf, OutputOf, ReaderService, Subject } from "../worker/reader-protocol.ts";
import { dataNameOf, isDataName, isDataSectionName } from "../workspace/data-files.ts";
import { useWorkspace, type WorkspaceFile } from "../workspace/store.ts";

type Files = ReadonlyMap<string, WorkspaceFile>;

const NEVER_READS_DATA = /\.(lp|mps)$/i;

/** NAME.dat belongs to NAME.mod, and other data to the current model. */
export function subjectOf(name: string, files: Files, currentModel: string | undefined): Subject | undefined {
  if (files.get(name)?.isModel) return { modelName: name };
  if (!isDataName(name)) return undefined;
  const models = [...files.values()].filter((file) => file.isModel && !NEVER_READS_DATA.test(file.name));
  const owner = models.find((model) => dataNameOf(model.name) === name);
  if (owner) return { modelName: owner.name };
  const modelName = models.find((model) => model.name === currentModel)?.name;
  if (modelName === undefined) return undefined;
  return isDataSectionName(name) ? { modelName, chosenData: name } : { modelName };
}

/** The model, and every file that it could read. */
export function filesOf({ modelName }: Subject, files: Files): WorkspaceFile[] {
  const readsData = !NEVER_READS_DATA.test(modelName);
  return [...files.values()].filter(({ name, isModel }) => name === modelName || (readsData && !isModel));
}

/** Asks about the workspace as it is now. */
export function askAbout<Service extends ReaderService>(
  service: Service,
  input: InputOf<Service> & Subject,
  signal?: AbortSignal,
): Promise<OutputOf<Service>> {
  shareWithReader(new Map(filesOf(input, useWorkspace.getState().files).map(({ name, text }) => [name, text])));
  return askReader(service, input, signal);
}
