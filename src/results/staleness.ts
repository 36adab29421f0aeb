/** Whether the results on show still belong to what Solve would solve. */
import { useRun } from "../run/store.ts";
import { useWorkspace } from "../workspace/store.ts";
import { useResults } from "./store.ts";

/** A sentence that says what has changed since the solve. Undefined while nothing has. */
export function useStaleness(): string | undefined {
  const source = useRun((state) => state.source);
  const inputs = useResults((state) => state.outline?.inputs);
  return useWorkspace(({ modelName, files }) => {
    if (!source) return undefined;
    const subject = `These results are for ${source.name}`;
    if (modelName !== source.name) return `${subject}.`;
    if (files.get(source.name)?.text !== source.text) return `${subject} as it was before your changes.`;
    const changed = inputs?.files.find(({ name, text }) => files.get(name)?.text !== text);
    return changed && `${subject} with ${changed.name} as it was before your changes.`;
  });
}
