/** The three panes of the screen. They resize; at phone width they stack. */
import { Maximize2, Minimize2 } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { ConsolePane } from "../console/console-pane.tsx";
import { ModelView } from "../editor/model-view.tsx";
import { GeometryTab } from "../geometry/geometry-tab.tsx";
import { CommandBar } from "../options/command-bar.tsx";
import { OptionsView } from "../options/options-view.tsx";
import { useChangedCount } from "../options/store.ts";
import { ProgressView } from "../progress/progress-view.tsx";
import { SolutionView } from "../results/solution-view.tsx";
import { StatusStrip } from "../run/status-strip.tsx";
import { CompareTab } from "../runs/compare-tab.tsx";
import { Timeline } from "../stepping/timeline.tsx";
import { TreeTab } from "../tree/tree-tab.tsx";
import { IconButton } from "../ui/controls.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { FilesView } from "../workspace/files-view.tsx";
import { narrow } from "./narrow.ts";
import "./panes.css";
import { showInput, showOutput, useViews } from "./views.ts";

function onWidthChange(listener: () => void): () => void {
  narrow.addEventListener("change", listener);
  return () => narrow.removeEventListener("change", listener);
}

export function InputPane({ lesson }: { readonly lesson?: ReactNode }): ReactNode {
  const selected = useViews((state) => state.input);
  const changedCount = useChangedCount();
  return (
    <section className="pane input-pane" aria-label="Input">
      <Tabs
        label="Input"
        selected={selected}
        onSelect={showInput}
        tabs={[
          ...(lesson ? [{ name: "Lesson" as const, content: lesson, persistent: true }] : []),
          { name: "Model", content: <ModelView />, persistent: true },
          { name: "Options", content: <OptionsView />, count: changedCount },
          { name: "Files", content: <FilesView /> },
        ]}
      />
      <CommandBar />
    </section>
  );
}

export function OutputPane(): ReactNode {
  const selected = useViews((state) => state.output);
  const isEnlarged = useViews((state) => state.isEnlarged);
  return (
    <section className={isEnlarged ? "pane output-pane enlarged" : "pane output-pane"} aria-label="Results">
      <StatusStrip />
      <div className="results-tabs">
        <Tabs
          label="Results"
          selected={selected}
          onSelect={showOutput}
          tabs={[
            { name: "Progress", content: <ProgressView /> },
            { name: "Tree", content: <TreeTab /> },
            { name: "Geometry", content: <GeometryTab /> },
            { name: "Solution", content: <SolutionView /> },
            { name: "Compare", content: <CompareTab /> },
          ]}
        />
        <IconButton
          icon={isEnlarged ? Minimize2 : Maximize2}
          label={isEnlarged ? "Shrink the results" : "Enlarge the results"}
          onClick={() => useViews.setState({ isEnlarged: !isEnlarged })}
        />
      </div>
      <Timeline />
    </section>
  );
}

export function Panes(): ReactNode {
  if (useSyncExternalStore(onWidthChange, () => narrow.matches)) {
    return (
      <main className="panes stacked">
        <InputPane />
        <OutputPane />
        <ConsolePane />
      </main>
    );
  }
  return (
    <main className="panes">
      <Group orientation="horizontal">
        <Panel defaultSize="41%" minSize={320}>
          <InputPane />
        </Panel>
        <Separator className="separator" aria-label="Resize the input pane" />
        <Panel minSize={400}>
          <Group orientation="vertical">
            <Panel defaultSize="66%" minSize={200}>
              <OutputPane />
            </Panel>
            <Separator className="separator" aria-label="Resize the console" />
            <Panel minSize={120}>
              <ConsolePane />
            </Panel>
          </Group>
        </Panel>
      </Group>
    </main>
  );
}
