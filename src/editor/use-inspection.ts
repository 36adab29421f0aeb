import { useEffect, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Inspection } from "../../solver/playground.ts";
import { messageOf } from "../ui/format.ts";
import type { Subject } from "../worker/reader-protocol.ts";
import { useWorkspace } from "../workspace/store.ts";
import { askAbout, filesOf } from "./subject.ts";

const TYPING_PAUSE_MILLISECONDS = 250;

function failedInspection(file: string, error: unknown): Inspection {
  const finding = { severity: "error", message: messageOf(error), file, line: 1, column: 1, length: 1 } as const;
  return { format: "lp", findings: [finding], inputs: [] };
}

/** Checks a model off the main thread whenever typing pauses. The next key cancels that, and the last answer stands. */
export function useInspection(subject: Subject | undefined): Inspection | undefined {
  const { modelName, chosenData } = subject ?? {};
  const files = useWorkspace(useShallow((state) => (subject ? filesOf(subject, state.files) : [])));
  const [latest, setLatest] = useState<Subject & { inspection: Inspection }>();
  useEffect(() => {
    if (modelName === undefined) return;
    const cancellation = new AbortController();
    const timer = setTimeout(async () => {
      const inspection = await askAbout("check", { modelName, chosenData }, cancellation.signal).catch((error) =>
        failedInspection(modelName, error),
      );
      if (!cancellation.signal.aborted) setLatest({ modelName, chosenData, inspection });
    }, TYPING_PAUSE_MILLISECONDS);
    return () => {
      cancellation.abort();
      clearTimeout(timer);
    };
  }, [modelName, chosenData, files]);
  return latest?.modelName === modelName && latest?.chosenData === chosenData ? latest?.inspection : undefined;
}
