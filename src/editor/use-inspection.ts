import { useEffect, useState } from "react";
import { messageOf } from "../ui/format.ts";
import { askReader } from "../worker/reader-client.ts";
import type { Inspection } from "../worker/reader-protocol.ts";
import type { WorkspaceFile } from "../workspace/store.ts";

const TYPING_PAUSE_MILLISECONDS = 250;

function failedInspection(error: unknown): Inspection {
  return { error: { severity: "error", message: messageOf(error), line: 1, column: 1, length: 1 }, warnings: [] };
}

/** Reads a model off the main thread whenever typing pauses. Until then, the last answer for that file stands. */
export function useInspection({ name, text, isModel }: WorkspaceFile): Inspection | undefined {
  const [latest, setLatest] = useState<{ name: string; inspection: Inspection }>();
  useEffect(() => {
    if (!isModel) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const inspection = await askReader("inspect", { name, text }).catch(failedInspection);
      if (wanted) setLatest({ name, inspection });
    }, TYPING_PAUSE_MILLISECONDS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [name, text, isModel]);
  return isModel && latest?.name === name ? latest.inspection : undefined;
}
