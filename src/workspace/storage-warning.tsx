import type { ReactNode } from "react";
import { retrySaving } from "./persistence.ts";
import { useWorkspace } from "./store.ts";
import { exportWorkspace } from "./transfer.ts";

export function StorageWarning(): ReactNode {
  const problem = useWorkspace((state) => state.storageProblem);
  if (problem === undefined) return null;
  return (
    <p className="banner" role="alert">
      Your work is not being saved: {problem}.{" "}
      <button className="link" onClick={exportWorkspace}>
        Download your files
      </button>{" "}
      before you leave, or{" "}
      <button className="link" onClick={retrySaving}>
        try again
      </button>
      .
    </p>
  );
}
