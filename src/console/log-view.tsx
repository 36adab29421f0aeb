import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDownToLine } from "lucide-react";
import { memo, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { useRun } from "../run/store.ts";
import { download } from "../ui/download.ts";
import { viewFile } from "../workspace/opening.ts";
import { useWorkspace } from "../workspace/store.ts";
import { useLog, type LogLine } from "./store.ts";

const LINE_PIXELS = 19;
const SPARE_LINES = 40;
/** A reader this close to the end counts as being there. */
const TAIL_PIXELS = 8;
const MESSAGE_CODE = /^[A-Z][a-z]{2,3}\d{4}[IWE] /;
const INCUMBENT_LINE = /^Cbc00(04|12|16)I/;
const RESULT_LINE = /^(Result - |Objective value:|Optimal objective )/;

function WrittenFile({ name }: { name: string }): ReactNode {
  const file = useWorkspace((state) => state.files.get(name));
  if (!file) return `Wrote ${name}`;
  return (
    <>
      Wrote {name}
      {"  "}
      <button className="link" onClick={() => viewFile(name)}>
        View<span className="visually-hidden"> {name}</span>
      </button>
      {"  "}
      <button className="link" onClick={() => download(name, file.text)}>
        Download<span className="visually-hidden"> {name}</span>
      </button>
    </>
  );
}

const LineText = memo(function LineText({ kind, text }: LogLine): ReactNode {
  if (kind === "file") return <WrittenFile name={text} />;
  const lead = kind === "command" ? "Coin: " : (MESSAGE_CODE.exec(text)?.[0] ?? "");
  const emphasis = INCUMBENT_LINE.test(text) ? "incumbent" : RESULT_LINE.test(text) ? "result" : undefined;
  return (
    <>
      <span className="log-lead">{lead}</span>
      <span className={emphasis}>{kind === "command" ? text : text.slice(lead.length)}</span>
    </>
  );
});

/** Only the lines in view are in the document. It follows the tail until the reader scrolls up. */
export function LogView(): ReactNode {
  const { lines, dropped } = useLog();
  const idle = useRun((state) => state.activity === "idle");
  const scroller = useRef<HTMLDivElement>(null);
  const previous = useRef({ top: 0, dropped });
  const [following, setFollowing] = useState(true);
  const rows = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_PIXELS,
    overscan: SPARE_LINES,
  });

  const latestCommand = lines.findLast(({ kind }) => kind === "command");
  useLayoutEffect(() => setFollowing(true), [latestCommand]);

  const viewHeight = rows.scrollRect?.height;
  useLayoutEffect(() => {
    const element = scroller.current!;
    if (following) element.scrollTop = element.scrollHeight;
    else element.scrollTop -= (dropped - previous.current.dropped) * LINE_PIXELS;
    previous.current = { top: element.scrollTop, dropped };
  }, [lines, dropped, following, viewHeight]);

  function onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = scroller.current!;
    if (scrollHeight - scrollTop - clientHeight <= TAIL_PIXELS) setFollowing(true);
    else if (scrollTop < previous.current.top) setFollowing(false);
    previous.current.top = scrollTop;
  }

  const items = rows.getVirtualItems();
  return (
    <div className="log-frame">
      <div
        ref={scroller}
        className="log"
        role="log"
        aria-label="Log"
        aria-live={idle && following ? "polite" : "off"}
        tabIndex={0}
        onScroll={onScroll}
      >
        <div className="log-lines" style={{ height: rows.getTotalSize(), paddingTop: items.at(0)?.start }}>
          {items.map(({ index }) => (
            <div key={dropped + index} className={`log-line ${lines[index].kind}`} style={{ height: LINE_PIXELS }}>
              <LineText {...lines[index]} />
              {"\n"}
            </div>
          ))}
        </div>
      </div>
      {lines.length === 0 && (
        <p className="log-hint">
          The solver's log appears here. The prompt takes CBC's commands: try <code>cuts off solve</code>, type{" "}
          <code>?</code> for a list, or paste a whole <code>cbc …</code> line.
        </p>
      )}
      {!following && (
        <button className="button log-follow" onClick={() => setFollowing(true)}>
          <ArrowDownToLine />
          Follow
        </button>
      )}
    </div>
  );
}
