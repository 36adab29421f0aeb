import { useLineLink } from "./line-link.ts";
import type { editor } from "./monaco.ts";

/** Connects an editor with `useLineLink`, until the returned function is called. */
export function linkLines(view: editor.IStandaloneCodeEditor): () => void {
  const marks = view.createDecorationsCollection();
  const noteCaret = (): void =>
    useLineLink.setState({ caret: view.hasTextFocus() ? view.getPosition()?.lineNumber : undefined });
  view.onMouseMove(({ target }) => useLineLink.setState({ hovered: target.position?.lineNumber }));
  view.onMouseLeave(() => useLineLink.setState({ hovered: undefined }));
  view.onKeyDown(() => useLineLink.setState({ hovered: undefined }));
  view.onDidChangeCursorPosition(noteCaret);
  view.onDidFocusEditorText(noteCaret);
  view.onDidBlurEditorText(noteCaret);
  return useLineLink.subscribe(({ marked, revealed }, before) => {
    if (revealed && revealed !== before.revealed) view.revealLineInCenterIfOutsideViewport(revealed.line);
    if (marked === before.marked) return;
    marks.set(
      marked.map(({ first, last }) => ({
        range: { startLineNumber: first, startColumn: 1, endLineNumber: last, endColumn: 1 },
        options: { isWholeLine: true, className: "linked-line" },
      })),
    );
  });
}
