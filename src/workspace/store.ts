/** The user's files. One of them is the model that Solve solves; one, usually the same, is in the editor. */
import { create } from "zustand";
import { notify } from "../ui/notices.tsx";
import { freeName, hasModelExtension } from "./file-names.ts";

export interface WorkspaceFile {
  readonly name: string;
  readonly text: string;
  /** False for solution files and the like, which can be viewed without becoming the model. */
  readonly isModel: boolean;
  /** Typed into here, so that this may be the only copy. */
  readonly edited: boolean;
}

interface WorkspaceState {
  readonly files: ReadonlyMap<string, WorkspaceFile>;
  readonly modelName?: string;
  readonly shownName?: string;
  /** False until the stored files have been read. */
  readonly restored: boolean;
  /** Why changes are not being saved. */
  readonly storageProblem?: string;
}

export const useWorkspace = create<WorkspaceState>(() => ({ files: new Map(), restored: false }));

function put(file: WorkspaceFile): void {
  useWorkspace.setState(({ files }) => ({ files: new Map(files).set(file.name, file) }));
}

/** Adds a file, or replaces the one of that name. Text that was typed here is never overwritten: it is set aside. */
export function addFile(name: string, text: string, isModel = hasModelExtension(name)): void {
  const { files } = useWorkspace.getState();
  const present = files.get(name);
  if (present?.text === text) return;
  if (present?.edited) {
    const aside = freeName(name, "edited", files);
    put({ ...present, name: aside });
    notify({ text: `Your changes to ${name} are kept as ${aside}.` });
  }
  put({ name, text, isModel, edited: false });
}

export function editFile(name: string, text: string): void {
  const file = useWorkspace.getState().files.get(name);
  if (file && file.text !== text) put({ ...file, text, edited: true });
}

export function showFile(name: string): void {
  const { files, modelName } = useWorkspace.getState();
  useWorkspace.setState({ shownName: name, modelName: files.get(name)?.isModel ? name : modelName });
}

/** Makes a file the model, whatever its name. */
export function chooseModel(name: string): void {
  const file = useWorkspace.getState().files.get(name);
  if (!file) return;
  if (!file.isModel) put({ ...file, isModel: true });
  showFile(name);
}

export function removeFile(name: string): void {
  const state = useWorkspace.getState();
  const removed = state.files.get(name);
  if (!removed) return;
  const files = new Map(state.files);
  files.delete(name);
  const modelName = state.modelName === name ? [...files.values()].find((file) => file.isModel)?.name : state.modelName;
  useWorkspace.setState({ files, modelName, shownName: state.shownName === name ? modelName : state.shownName });

  const undo = (): void => {
    const restoredName = freeName(name, "restored", useWorkspace.getState().files);
    put({ ...removed, name: restoredName });
    if (state.modelName === name) showFile(restoredName);
  };
  notify({ text: `Deleted ${name}.`, action: { label: "Undo", run: undo } });
}
