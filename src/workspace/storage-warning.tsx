import type { ReactNode } from "react";
import { showInput } from "../app/views.ts";
import { useWorkspace } from "./store.ts";

export function StorageWarning(): ReactNode {
  const problem = useWorkspace((state) => state.storageProblem);
  if (problem === undefined) return null;
  return (
    <p className="banner" role="alert">
      Your work is not being saved: {problem}. Before you leave,{" "}
      <button className="link" onClick={() => showInput("Files")}>
        download your files
      </button>
      .
    </p>
  );
}
