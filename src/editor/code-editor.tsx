/** Monaco as a React component. This file brings Monaco in, so it is loaded late. */
import { useEffect, useImperativeHandle, useRef, type ReactNode, type Ref } from "react";
import type { Diagnostic } from "../../solver/playground.ts";
import { narrow } from "../app/narrow.ts";
import { editFile, useWorkspace } from "../workspace/store.ts";
import { linkLines } from "./link-lines.ts";
import { designToken, editor, KeyCode, MarkerSeverity } from "./monaco.ts";

export interface EditorHandle {
  reveal(place: Diagnostic): void;
}

interface CodeEditorProps {
  readonly name: string;
  readonly text: string;
  readonly language: string;
  readonly readOnly: boolean;
  readonly findings: readonly Diagnostic[];
  /** Escape leaves the editor, where Tab indents. */
  readonly onEscape: () => void;
  readonly ref: Ref<EditorHandle>;
}

/** A file as Monaco holds it, with its undo history and its place. */
interface Document {
  readonly model: editor.ITextModel;
  /** The text that the workspace and the model last agreed on. */
  text: string;
  view: editor.ICodeEditorViewState | null;
}

const EDITOR_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: "Editor. Press Escape to leave it.",
  automaticLayout: true,
  editContext: false,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  folding: false,
  guides: { indentation: false },
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  padding: { top: 12, bottom: 12 },
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, alwaysConsumeMouseWheel: false },
  tabSize: 2,
};
const NOTHING_ELSE_TO_ESCAPE =
  "!findWidgetVisible && !markersNavigationVisible && !editorHasSelection && !editorHasMultipleSelections";

const documents = new Map<string, Document>();

function forget(name: string): void {
  documents.get(name)?.model.dispose();
  documents.delete(name);
}

useWorkspace.subscribe(({ files }) => {
  for (const name of documents.keys()) if (!files.has(name)) forget(name);
});

/** Text that changed outside the editor makes a new document. */
function documentFor(name: string, text: string): Document {
  const known = documents.get(name);
  if (known?.text === text) return known;
  forget(name);
  const document: Document = { model: editor.createModel(text), text, view: null };
  document.model.onDidChangeContent(() => {
    document.text = document.model.getValue();
    editFile(name, document.text);
  });
  documents.set(name, document);
  return document;
}

function markerFor({ severity, message, line, column, length }: Diagnostic): editor.IMarkerData {
  const place = { startLineNumber: line, endLineNumber: line, startColumn: column, endColumn: column + length };
  return { ...place, message, severity: severity === "error" ? MarkerSeverity.Error : MarkerSeverity.Warning };
}

export default function CodeEditor({
  name,
  text,
  language,
  readOnly,
  findings,
  onEscape,
  ref,
}: CodeEditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const instance = useRef<editor.IStandaloneCodeEditor>(null);

  useEffect(() => {
    const created = editor.create(host.current!, {
      ...EDITOR_OPTIONS,
      fontFamily: designToken("--font-code"),
      wordWrap: narrow.matches ? "on" : "off",
    });
    created.addCommand(KeyCode.Escape, onEscape, NOTHING_ELSE_TO_ESCAPE);
    instance.current = created;
    const unlink = linkLines(created);
    return () => {
      unlink();
      created.dispose();
    };
  }, [onEscape]);

  useEffect(() => {
    const view = instance.current!;
    // Keys may have been typed since this render, and the workspace is never behind them.
    const next = documentFor(name, readOnly ? text : (useWorkspace.getState().files.get(name)?.text ?? text));
    editor.setModelLanguage(next.model, language);
    if (view.getModel() === next.model) return;
    for (const document of documents.values())
      if (document.model === view.getModel()) document.view = view.saveViewState();
    view.setModel(next.model);
    view.restoreViewState(next.view);
    view.updateOptions({ readOnly });
  }, [name, text, language, readOnly, onEscape]);

  useEffect(() => {
    editor.setModelMarkers(instance.current!.getModel()!, "fathom", readOnly ? [] : findings.map(markerFor));
  }, [findings, name, readOnly]);

  useImperativeHandle(ref, () => ({
    reveal({ line, column }) {
      const position = { lineNumber: line, column };
      instance.current?.setPosition(position);
      instance.current?.revealPositionInCenter(position);
      instance.current?.focus();
    },
  }));

  return <div ref={host} className="code-editor" />;
}
