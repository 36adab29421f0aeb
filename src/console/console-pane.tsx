import { Download, Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/controls.tsx";
import { download } from "../ui/download.ts";
import { formatCounted } from "../ui/format.ts";
import "./console.css";
import { LogView } from "./log-view.tsx";
import { Prompt } from "./prompt.tsx";
import { clearLog, logText, useLog } from "./store.ts";

export function ConsolePane(): ReactNode {
  const empty = useLog((state) => state.lines.length === 0);
  const dropped = useLog((state) => state.dropped);
  return (
    <section className="pane console" aria-label="Console">
      {dropped > 0 && <p className="banner">The log is long: {formatCounted(dropped, "earlier line")} dropped.</p>}
      <LogView />
      <div className="console-bar">
        <Prompt />
        <IconButton
          icon={Download}
          label="Download log"
          disabled={empty}
          onClick={() => download("log.txt", logText())}
        />
        <IconButton icon={Eraser} label="Clear log" disabled={empty} onClick={clearLog} />
      </div>
    </section>
  );
}
