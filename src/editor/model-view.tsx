import { CircleAlert, Download, FileCode2, TriangleAlert } from "lucide-react";
import { lazy, useCallback, useMemo, useRef, useState, type ReactNode } from "react";
import type { FileDiagnostic, Inspection } from "../../solver/playground.ts";
import { IconButton } from "../ui/controls.tsx";
import { Deferred } from "../ui/deferred.tsx";
import { download } from "../ui/download.ts";
import { EmptyState } from "../ui/empty-state.tsx";
import { formatCount, formatCounted, formatSize } from "../ui/format.ts";
import { isDataSectionName } from "../workspace/data-files.ts";
import { viewFile } from "../workspace/opening.ts";
import { useWorkspace, type WorkspaceFile } from "../workspace/store.ts";
import type { EditorHandle } from "./code-editor.tsx";
import "./editor.css";
import { subjectOf } from "./subject.ts";
import { useInspection } from "./use-inspection.ts";

const CodeEditor = lazy(() => import("./code-editor.tsx"));

/** Monaco splits a file into lines on the main thread. Beyond this many characters, that would be felt. */
const LARGEST_OPENED_WHOLE = 4_000_000;
const PREVIEW_CHARACTERS = 100_000;
const PLACEHOLDER_CHARACTERS = 4000;

function languageOf({ name, isModel }: WorkspaceFile, inspection?: Inspection): string {
  if (!isModel) return isDataSectionName(name) ? "mathprog-data" : "plaintext";
  return inspection?.format ?? (/\.mod$/i.test(name) ? "mathprog" : /\.mps$/i.test(name) ? "mps" : "lp");
}

function Findings({
  inspection,
  onReveal,
}: {
  inspection: Inspection;
  onReveal: (place: FileDiagnostic) => void;
}): ReactNode {
  const { findings, size } = inspection;
  const error = findings.find(({ severity }) => severity === "error");
  const first = error ?? findings.at(0);
  return (
    <div className="findings">
      {first && (
        <button className={error ? "finding error" : "finding"} onClick={() => onReveal(first)}>
          {error ? <CircleAlert /> : <TriangleAlert />}
          <span>
            Line {first.line}, column {first.column}: {first.message}
            {findings.length > 1 && ` (and ${findings.length - 1} more)`}
          </span>
        </button>
      )}
      {size && (
        <p>
          {formatCounted(size.rows, "row")} · {formatCounted(size.columns, "variable")} ({formatCount(size.integers)}{" "}
          integer) · {formatCounted(size.elements, "nonzero")}
        </p>
      )}
    </div>
  );
}

function FileEditor({ file }: { file: WorkspaceFile }): ReactNode {
  const modelName = useWorkspace((state) => state.modelName);
  const inspection = useInspection(subjectOf(file.name, useWorkspace.getState().files, modelName));
  const findings = useMemo(
    () => inspection?.findings.filter((finding) => finding.file === file.name) ?? [],
    [inspection, file.name],
  );
  const [openedWhole, setOpenedWhole] = useState<string>();
  const handle = useRef<EditorHandle>(null);
  const footer = useRef<HTMLDivElement>(null);
  const leaveEditor = useCallback(() => footer.current?.querySelector("button")?.focus(), []);
  const { name, text } = file;
  const preview = text.length > LARGEST_OPENED_WHOLE && openedWhole !== name;
  return (
    <>
      {preview && (
        <p className="banner">
          This file has {formatSize(text.length)}, so only its beginning is shown. Solve uses all of it.{" "}
          <button className="link" onClick={() => setOpenedWhole(name)}>
            Edit the whole file
          </button>
        </p>
      )}
      {!file.isModel && modelName !== undefined && (
        <p className="banner">
          You are viewing {name}.{" "}
          <button className="link" onClick={() => viewFile(modelName)}>
            Back to {modelName}
          </button>
        </p>
      )}
      <Deferred
        name="The editor"
        placeholder={<pre className="editor-placeholder">{text.slice(0, PLACEHOLDER_CHARACTERS)}</pre>}
      >
        <CodeEditor
          ref={handle}
          name={name}
          text={preview ? text.slice(0, PREVIEW_CHARACTERS) : text}
          language={languageOf(file, inspection)}
          readOnly={preview}
          findings={findings}
          onEscape={leaveEditor}
        />
      </Deferred>
      <div ref={footer} className="editor-footer">
        {inspection && (
          <Findings
            inspection={inspection}
            onReveal={(place) => (place.file === name ? handle.current?.reveal(place) : viewFile(place.file))}
          />
        )}
        <IconButton icon={Download} label={`Download ${name}`} onClick={() => download(name, text)} />
      </div>
    </>
  );
}

export function ModelView(): ReactNode {
  const file = useWorkspace(({ files, shownName }) => (shownName === undefined ? undefined : files.get(shownName)));
  const restored = useWorkspace((state) => state.restored);
  if (file) return <FileEditor file={file} />;
  if (!restored) return null;
  return (
    <EmptyState icon={FileCode2} title="No model is open">
      Choose an example, drop an LP, MPS or MathProg file on the page, or start a new model under Files.
    </EmptyState>
  );
}
